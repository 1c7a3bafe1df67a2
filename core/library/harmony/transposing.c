// Moving pitches by semitones, and by the steps of a scale.
#include "controls/keys.h"
#include "library/harmony/pitch.h"
#include "library/harmony/rooted_scale.h"
#include "library/support/each_note.h"
#include "pattern/function.h"

// Controls without a pitch are at note 0, unless they have a frequency, which moves instead.
static Value by_semitones(Work *w, const void *data, Value value, Value semitones) {
  if (value_chord_notes(value))
    return each_note_combine(w, by_semitones, data, value, semitones);
  Pitch pitch = {0};
  bool has_pitch = pitch_find(w, value, &pitch);
  const Value *hertz =
      value.type == VALUE_CONTROLS ? controls_find(value.controls, KEY(freq)) : NULL;
  if (hertz) {
    Value moved = value_finite(value_as_number(w, *hertz) * exp2(semitones.number / OCTAVE));
    value = value_controls(controls_with(w, value.controls, KEY(freq), moved));
  }
  pitch.note += semitones.number;
  pitch.bass += semitones.number;
  return hertz && !has_pitch ? value : pitch_put(w, value, pitch);
}

static const Node *transpose(Work *w, const Arg *a) {
  return pat_combine(w, FROM_LEFT, by_semitones, NULL, a[1].pattern, a[0].pattern);
}

typedef struct Move {
  const List *scale;
  int64_t steps;
} Move;

// A note outside the scale keeps its distance from the scale's note below it.
static double moved_in_scale(Work *w, const Move *move, double note) {
  const Value *scale = move->scale->items;
  int64_t count = (int64_t)move->scale->count, from = 0;
  if (count < 1)
    return note;
  double folded = scale[0].number + pitch_class(note - scale[0].number + PITCH_TOLERANCE);
  while (from + 1 < count && scale[from + 1].number <= folded)
    from++;
  int64_t to = frac_index(w, frac_int(from + move->steps), count);
  int64_t octaves = (from + move->steps - to) / count;
  return note + (scale[to].number - scale[from].number) + OCTAVE * (double)octaves;
}

static Value move_value(Work *w, const void *move, Value value) {
  if (value_chord_notes(value))
    return each_note_convert(w, move_value, move, value);
  Pitch pitch;
  if (!pitch_find(w, value, &pitch))
    return value;
  pitch.note = moved_in_scale(w, move, pitch.note);
  pitch.bass = moved_in_scale(w, move, pitch.bass);
  return pitch_put(w, value, pitch);
}

static Value with_scale(Work *w, const void *data, Value value, Value scale) {
  (void)data;
  return value_pair(w, scale, value);
}

static Value by_steps(Work *w, const void *data, Value pair, Value steps) {
  (void)data;
  Move move = {pair.list->items[0].list, value_as_integer(w, steps)};
  return move_value(w, &move, pair.list->items[1]);
}

static const Node *scale_transpose(Work *w, const Arg *a) {
  const Node *pairs = pat_combine(w, FROM_LEFT, with_scale, NULL, a[2].pattern, a[0].pattern);
  return pat_combine(w, FROM_LEFT, by_steps, NULL, pairs, a[1].pattern);
}

static const Function functions[] = {
    {"transpose", PARAMS(PATTERN_OF("semitones", READ_NOTE), PITCHES), transpose,
     .summary = "Moves the pitch by semitones. Of controls it changes `note`, or else `n`.",
     .example = "note'c e g':transpose'<0 5 7>':s'superpiano'"},
    {"scaleTranspose",
     PARAMS({SHAPE_PATTERN, "scale", .reader = {READ_WORD, scale_read}},
            PATTERN_OF("steps", READ_INTEGER), PITCHES),
     scale_transpose,
     .summary = "Moves the pitch by steps of a scale. A note outside the scale keeps its distance "
                "from the scale's note below it.",
     .example = "note'a4 c e':scaleTranspose('a:minor', '<0 1 2>'):s'superpiano'"},
};

const Family transposing_family = FAMILY("Harmony", functions);
