// voicing puts each chord in close position, in the inversion whose mean is nearest to middle C.
//
// The mean of any two chords is then within a few semitones, and each has its voices spread over
// less than an octave, so those move little whatever the order of the chords. As no chord depends
// on the one before it, the result is the same in any query, and costs the same at any cycle.
#include "library/harmony/by_chord.h"
#include "library/harmony/chord_bass.h"
#include "library/harmony/lead_sheet.h"
#include "library/harmony/pitch.h"
#include "pattern/function.h"

// The lowest note of that inversion. Each inversion raises the sum of the notes by an octave.
static double lowest_voice(Work *w, ChordNotes chord) {
  for (size_t i = 0; i < chord.count; i++)
    chord.notes[i] = pitch_class(chord.notes[i] + PITCH_TOLERANCE) - PITCH_TOLERANCE;
  size_t count = notes_sort_distinct(w, chord.notes, chord.count);
  double sum = 0;
  for (size_t i = 0; i < count; i++)
    sum += chord.notes[i];
  size_t lowered = (size_t)floor(sum / OCTAVE + 0.5 + PITCH_TOLERANCE);
  return lowered == 0 ? chord.notes[0] : chord.notes[count - lowered] - OCTAVE;
}

static double note_of(Work *w, const Event *event) {
  Pitch pitch;
  return pitch_find(w, event->value, &pitch) ? pitch.note : -INFINITY;
}

// Adds a voice to those from `first`, which are in order of pitch. A note that was doubled at the
// octave is the same voice now, unless its other controls differ.
static void add_voice(Work *w, size_t first, Event voice) {
  work_spend(w, (int64_t)(w->count - first));
  for (size_t i = first; i < w->count; i++)
    if (value_eq(w, w->events[i].value, voice.value))
      return;
  events_add(w, voice);
  double note = note_of(w, &voice);
  for (size_t i = w->count - 1; i > first && note_of(w, &w->events[i - 1]) > note; i--) {
    w->events[i] = w->events[i - 1];
    w->events[i - 1] = voice;
  }
}

static void play_voiced(Work *w, const void *data, const Event *notes, int64_t count) {
  (void)data;
  ChordNotes chord = chord_notes_of(w, notes, (size_t)count);
  double lowest = chord.count > 0 ? lowest_voice(w, chord) : 0;
  size_t first = w->count;
  for (int64_t i = 0; i < count; i++) {
    Event voice = notes[i];
    Pitch pitch;
    if (!pitch_find(w, voice.value, &pitch)) {
      events_add(w, voice);
      continue;
    }
    double octaves = floor((pitch.note - lowest + PITCH_TOLERANCE) / OCTAVE);
    double note = round((pitch.note - OCTAVE * octaves) / PITCH_TOLERANCE) / (1 / PITCH_TOLERANCE);
    voice.value = pitch_put(w, voice.value, (Pitch){note, true, chord.bass});
    add_voice(w, first, voice);
  }
}

static const Node *voicing(Work *w, const Arg *a) {
  return pat_by_notes(w, play_voiced, NULL, a[0].pattern);
}

static const Function functions[] = {
    {"voicing", PARAMS(CHORDS(SHAPE_SUBJECT, "p")), voicing,
     .summary = "Places each chord's pitch classes near middle C, so that its voices move little "
                "from chord to chord.",
     .example = "voicing(chords'<Am F C G>'):s'superpiano'"},
};

const Family voicing_family = FAMILY("Harmony", functions);
