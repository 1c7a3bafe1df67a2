#include "library/harmony/pitch.h"

#include <stdlib.h>

#include "controls/keys.h"
#include "library/support/each_note.h"

Value pitch_read(Work *w, const void *data, Value value) {
  if (value_chord_notes(value))
    return each_note_convert(w, pitch_read, data, value);
  return value.type == VALUE_CONTROLS ? value : value_read(w, READ_NOTE, value);
}

static const Control *pitch_control(Work *w, const Controls *controls) {
  controls_spend(w, controls, 2);
  const Control *note = controls_entry(controls, KEY(note));
  return note ? note : controls_entry(controls, KEY(n));
}

bool pitch_find(Work *w, Value value, Pitch *pitch) {
  Control plain = {KEY(note), value};
  const Control *found = value.type == VALUE_CONTROLS ? pitch_control(w, value.controls) : &plain;
  if (!found)
    return false;
  double note = value_read(w, READ_NOTE, found->value).number;
  *pitch = (Pitch){note, found->key->knows_bass, note - found->key->above_bass};
  return true;
}

static Value with_pitch(Work *w, const Controls *controls, const Key *key, Pitch pitch) {
  if (pitch.knows_bass)
    key = WORK_NEW(w, Key, key->name, key->id, key->type, true, pitch.note - pitch.bass);
  return value_controls(controls_with(w, controls, key, value_finite(pitch.note)));
}

Value pitch_put(Work *w, Value value, Pitch pitch) {
  if (value.type != VALUE_CONTROLS)
    return value_finite(pitch.note);
  const Control *old = pitch_control(w, value.controls);
  return with_pitch(w, value.controls, old ? &control_keys[old->key->id] : KEY(note), pitch);
}

Value pitch_as_note(Work *w, Pitch pitch) {
  return with_pitch(w, NULL, KEY(note), pitch);
}

const List *notes_moved(Work *w, const List *notes, double semitones) {
  List *moved = list_new(w, notes->count);
  for (size_t i = 0; i < notes->count; i++)
    moved->items[i] = value_finite(notes->items[i].number + semitones);
  return moved;
}

static int order_upwards(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

size_t notes_sort_distinct(Work *w, double *notes, size_t count) {
  work_spend(w, (int64_t)count);
  qsort(notes, count, sizeof *notes, order_upwards);
  size_t kept = 0;
  for (size_t i = 0; i < count; i++)
    if (kept == 0 || notes[i] - notes[kept - 1] > PITCH_TOLERANCE)
      notes[kept++] = notes[i];
  return kept;
}
