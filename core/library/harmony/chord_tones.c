// Lines that follow chords: their roots, and their notes by number.
#include "controls/keys.h"
#include "library/harmony/by_chord.h"
#include "library/harmony/chord_bass.h"
#include "library/harmony/lead_sheet.h"
#include "library/harmony/pitch.h"
#include "library/support/each_note.h"
#include "pattern/function.h"
#include "pattern/places.h"

// The root has the other controls of the chord's first note. Events without a pitch stay.
static void play_root(Work *w, const void *data, const Event *notes, int64_t count) {
  (void)data;
  ChordNotes chord = chord_notes_of(w, notes, (size_t)count);
  bool is_played = false;
  for (int64_t i = 0; i < count; i++) {
    Event event = notes[i];
    Pitch pitch;
    if (!pitch_find(w, event.value, &pitch)) {
      events_add(w, event);
    } else if (!is_played) {
      event.value = pitch_put(w, event.value, (Pitch){chord.bass});
      events_add(w, event);
      is_played = true;
    }
  }
}

static const Node *roots(Work *w, const Arg *a) {
  return pat_by_notes(w, play_root, NULL, a[0].pattern);
}

// `value` with a `note` in place of its number. An `n` beside a `note` chooses a sample, and stays.
static Value as_note(Work *w, Value value, double note) {
  if (value.type != VALUE_CONTROLS)
    return pitch_as_note(w, (Pitch){note});
  Controls *controls = controls_copy(w, value.controls, 0);
  const Key *number = controls_find(controls, KEY(note)) ? KEY(note) : KEY(n);
  for (size_t i = 0; i < controls->count; i++)
    if (key_eq(controls->items[i].key, number))
      controls->items[i] = (Control){KEY(note), value_finite(note)};
  return value_controls(controls);
}

static Value pick_tone(Work *w, const void *data, Value value) {
  if (value_chord_notes(value))
    return each_note_convert(w, pick_tone, data, value);
  const ChordNotes *chord = data;
  Pitch number;
  if (!pitch_find(w, value, &number))
    return value;
  if (number.knows_bass)
    work_fail(w, "expected numbers, got chords; write tones(chords, p) or p:tones(chords)");
  int64_t index = value_as_integer(w, value_number(number.note)), count = (int64_t)chord->count;
  int64_t place = frac_index(w, frac_int(index), count), octaves = (index - place) / count;
  return as_note(w, value, chord->notes[place] + OCTAVE * (double)octaves);
}

// Every fragment of an event looks at the start of its whole, so all get the same note.
static bool follow_chord(Work *w, const void *chords, Event *event) {
  size_t first = node_query_at(w, chords, event->whole.start);
  for (size_t i = first; w->joins_origins && i < w->count; i++)
    event_add_places(w, event, w->events[i].origin);
  ChordNotes chord = chord_notes_of(w, w->events + first, w->count - first);
  w->count = first;
  if (chord.count > 0)
    event->value = pick_tone(w, &chord, event->value);
  return chord.count > 0;
}

static const Node *tones(Work *w, const Arg *a) {
  return pat_edit(w, follow_chord, pat_split_chords(w, a[0].pattern), a[1].pattern);
}

static const Function functions[] = {
    {"roots", PARAMS(CHORDS(SHAPE_SUBJECT, "p")), roots,
     .summary = "Each chord's root, or the bass after its slash, also after `voicing`.",
     .example = "roots(chords'<Am F C/G G>'):transpose(-24):s'supersaw'"},
    {"tones", PARAMS(CHORDS(SHAPE_PATTERN, "chords"), PITCHES), tones,
     .summary = "The numbers of `p` pick the notes of the chord that sounds at each onset, from 0 "
                "at the bottom and on into other octaves. The result is `note`.",
     .example = "tones(chords'<Am F C G>', '0 1 2 3'):s'superpiano'"},
};

const Family chord_tones_family = FAMILY("Harmony", functions);
