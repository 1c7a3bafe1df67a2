#include "library/harmony/arpeggios.h"

#include "base/text.h"
#include "library/building.h"
#include "library/callbacks/support.h"
#include "library/harmony/by_chord.h"
#include "library/structure.h"
#include "library/support/each_note.h"
#include "library/support/subdivide.h"
#include "pattern/function.h"

// ---- Arpeggios ----

// One pass through a chord.
typedef enum Path { UP, DOWN, INWARDS, OUTWARDS, PINKY, THUMB } Path;

// Whether the pass is then played backwards, and which of its two ends sound again.
typedef enum Return { ONE_WAY, NO_ENDS, NEAR_END, BOTH_ENDS } Return;

typedef struct Arpeggio {
  const char *name;
  Path path;
  Return back;
} Arpeggio;

static const Arpeggio arpeggios[] = {
    {"up", UP, ONE_WAY},
    {"down", DOWN, ONE_WAY},
    {"updown", UP, NO_ENDS},
    {"downup", DOWN, NO_ENDS},
    {"up&down", UP, BOTH_ENDS},
    {"down&up", DOWN, BOTH_ENDS},
    {"converge", INWARDS, ONE_WAY},
    {"diverge", OUTWARDS, ONE_WAY},
    {"disconverge", INWARDS, NEAR_END},
    {"pinkyup", PINKY, ONE_WAY},
    {"pinkyupdown", PINKY, NO_ENDS},
    {"thumbup", THUMB, ONE_WAY},
    {"thumbupdown", THUMB, NO_ENDS},
};

static int64_t inwards(int64_t step, int64_t notes) {
  return step % 2 == 0 ? step / 2 : notes - 1 - step / 2;
}

static int64_t note_on_path(Path path, int64_t step, int64_t notes) {
  switch (path) {
    case DOWN: return notes - 1 - step;
    case INWARDS: return inwards(step, notes);
    case OUTWARDS: return inwards(notes - 1 - step, notes);
    case PINKY: return step % 2 == 0 ? step / 2 : notes - 1;
    case THUMB: return step % 2 == 0 ? 0 : step / 2 + 1;
    default: return step;
  }
}

static int64_t length_of_return(Return back, int64_t pass) {
  switch (back) {
    case NO_ENDS: return pass - 2;
    case NEAR_END: return pass - 1;
    case BOTH_ENDS: return pass;
    default: return 0;
  }
}

static void play_arpeggio(Work *w, const void *data, const Event *notes, int64_t count) {
  const Arpeggio *arpeggio = data;
  int64_t pass = arpeggio->path == PINKY || arpeggio->path == THUMB ? 2 * (count - 1) : count;
  int64_t length = pass + length_of_return(arpeggio->back, pass);
  if (length <= 0)
    return;
  int64_t mirror = 2 * pass - (arpeggio->back == BOTH_ENDS ? 1 : 2);
  Pieces steps = pieces_touched(w, notes, length);
  for (int64_t i = steps.first; i < steps.end; i++) {
    const Event *note = &notes[note_on_path(arpeggio->path, i < pass ? i : mirror - i, count)];
    events_add_piece(w, note, i, length, note->value);
  }
}

const Node *pat_arpeggiate(Work *w, const Node *p) {
  return pat_by_chord(w, play_arpeggio, &arpeggios[0], p);
}

static const Arpeggio *arpeggio_named(Work *w, const char *name) {
  for (size_t i = 0; i < COUNT_OF(arpeggios); i++)
    if (strcmp(arpeggios[i].name, name) == 0)
      return &arpeggios[i];
  Nearest nearest = {.wanted = name};
  for (size_t i = 0; i < COUNT_OF(arpeggios); i++)
    nearest_offer(&nearest, arpeggios[i].name);
  nearest_fail(w, &nearest, "arpeggio");
}

static Value check_name(Work *w, const void *data, Value name) {
  (void)data;
  arpeggio_named(w, name.word->text);
  return name;
}

static const Node *arp(Work *w, const Arg *a) {
  return pat_by_notes(w, play_arpeggio, arpeggio_named(w, a[0].word->text), a[1].pattern);
}

static const Node *arpeggiate(Work *w, const Arg *a) {
  return pat_arpeggiate(w, pat_split_chords(w, a[0].pattern));
}

static Value values_of(Work *w, const Event *notes, int64_t count) {
  List *chord = list_new(w, (size_t)count);
  for (int64_t i = 0; i < count; i++)
    chord->items[i] = notes[i].value;
  return value_list(chord);
}

static void play_rearranged(Work *w, const void *callback, const Event *notes, int64_t count) {
  Value order = callback_call(w, callback, (Value[]){values_of(w, notes, count)}, 1);
  if (order.type != VALUE_LIST)
    value_fail(w, "the function to return a list of notes", order);
  int64_t length = (int64_t)order.list->count;
  if (length == 0)
    return;
  Pieces steps = pieces_touched(w, notes, length);
  for (int64_t i = steps.first; i < steps.end; i++)
    events_add_piece(w, notes, i, length, value_retyped(w, order.list->items[i], notes->value));
}

static const Node *arp_with(Work *w, const Arg *a) {
  return pat_by_notes(w, play_rearranged, a[0].callback, pat_for_callback(w, a[1].pattern));
}

static void play_as_list(Work *w, const void *data, const Event *notes, int64_t count) {
  (void)data;
  Event chord = notes[0];
  chord.value = values_of(w, notes, count);
  events_add(w, chord);
}

static const Node *collect(Work *w, const Arg *a) {
  return pat_by_notes(w, play_as_list, NULL, a[0].pattern);
}

// ---- Rolls ----

static void play_roll(Work *w, const void *data, const Event *notes, int64_t count) {
  Frac spread = *(const Frac *)data;
  Frac length = frac_mul(w, span_length(w, notes->whole), frac_abs(w, spread));
  for (int64_t i = 0; i < count; i++) {
    Event note = notes[frac_sign(spread) < 0 ? count - 1 - i : i];
    note.whole.start = frac_add(w, note.whole.start, frac_mul(w, length, frac(i, count)));
    if (event_clip(&note, note.whole))
      events_add(w, note);
  }
}

static const Node *roll_by(Work *w, const void *p, const Event *spread) {
  return pat_by_notes(w, play_roll, spread->value.frac, p);
}

static const Node *rolled_by(Work *w, const Arg *a) {
  const Node *spread = a[0].pattern;
  if (!pat_constant(spread))
    spread = pat_segment(w, frac_int(1), spread);
  return pat_bind_inner(w, roll_by, a[1].pattern, spread);
}

static const Node *rolled(Work *w, const Arg *a) {
  return pat_by_notes(w, play_roll, WORK_NEW(w, Frac, .num = 1, .den = 4), a[0].pattern);
}

static const Function functions[] = {
    {"arp", PARAMS({SHAPE_PLAIN, "order", .reader = {READ_WORD, check_name}}, SUBJECT), arp,
     .summary =
         "Plays the notes of each chord one by one: up, down, updown, downup, up&down, down&up, converge, diverge, disconverge, pinkyup, pinkyupdown, thumbup or thumbupdown.",
     .example = "arp('<up converge>', n\"c'maj7 e'min7\"):s'superpiano'"},
    {"arpeggiate", PARAMS(SUBJECT), arpeggiate, .aliases = "arpg",
     .summary =
         "Plays the notes of each chord one by one, in the order in which they were written.",
     .example = "arpeggiate(n'[0,4,7] [2,5,9,12]'):s'superpiano'"},
    {"arpWith", PARAMS(CALLBACK("order"), SUBJECT), arp_with,
     .summary = "Plays one by one the list that `order` makes from the values of each chord.",
     .example =
         "arpWith(function(t) return {t[3], t[1], t[2], t[1]} end, n\"c'maj e'min\"):s'superpiano'"},
    {"collect", PARAMS(SUBJECT), collect,
     .summary = "Makes each chord one event, with the list of its values. `uncollect` undoes it.",
     .example = "n(uncollect(rot(1, collect'[0,4,7] [2,5]'))):s'superpiano'"},
    {"rolled", PARAMS(SUBJECT), rolled,
     .summary = "Strums each chord: its notes come in over its first quarter, and end together.",
     .example = "rolled(n\"c'maj7 e'min7\"):s'superpiano'"},
    {"rolledBy", PARAMS(PATTERN_OF("spread", READ_TIME), SUBJECT), rolled_by,
     .aliases = "rolledWith",
     .summary = "Strums each chord over that share of its length, from the last note if negative.",
     .example = "rolledBy('<0.5 -0.25>', n\"c'maj7 e'min7\"):s'superpiano'"},
};

const Family arpeggios_family = FAMILY("Harmony", functions);
