#include "library/harmony/chord_bass.h"

#include "library/harmony/chord_quality.h"
#include "library/harmony/pitch.h"

#define TRIAD(third, fifth) (INTERVAL(0) | INTERVAL(third) | INTERVAL(fifth))

static bool is_root(const ChordNotes *chord, double root) {
  static const Intervals usual[] = {
      TRIAD(4, 7),
      TRIAD(3, 7),
      TRIAD(3, 6),
      TRIAD(4, 7) | INTERVAL(9),
      TRIAD(3, 7) | INTERVAL(9),
      TRIAD(4, 7) | INTERVAL(10),
      TRIAD(4, 7) | INTERVAL(11),
      TRIAD(3, 7) | INTERVAL(10),
      TRIAD(3, 6) | INTERVAL(10),
  };
  Intervals intervals = 0;
  for (size_t i = 0; i < chord->count; i++)
    intervals |=
        INTERVAL(lround(pitch_class(pitch_class(chord->notes[i]) - pitch_class(root))) % OCTAVE);
  for (size_t i = 0; i < COUNT_OF(usual); i++)
    if (intervals == usual[i])
      return true;
  return false;
}

static double find_root(Work *w, const ChordNotes *chord) {
  for (size_t i = 0; i < chord->count; i++) {
    work_spend(w, (int64_t)chord->count);
    if (is_root(chord, chord->notes[i]))
      return chord->notes[i];
  }
  return chord->notes[0];
}

ChordNotes chord_notes_of(Work *w, const Event *events, size_t count) {
  ChordNotes chord = {WORK_ARRAY(w, double, count), 0, INFINITY};
  for (size_t i = 0; i < count; i++) {
    Pitch pitch;
    if (!pitch_find(w, events[i].value, &pitch))
      continue;
    chord.notes[chord.count++] = pitch.note;
    chord.bass = pitch.knows_bass ? fmin(chord.bass, pitch.bass) : chord.bass;
  }
  chord.count = notes_sort_distinct(w, chord.notes, chord.count);
  if (chord.count > 0 && isinf(chord.bass))
    chord.bass = find_root(w, &chord);
  return chord;
}
