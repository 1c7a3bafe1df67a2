// A cue's controls as plain numbers, with the defaults filled in and the absurd brought in range.
// Only `numbered` points into a Work, and the queue to the thread that renders copies that.
#pragma once

#include "audio/buses.h"
#include "audio/delay.h"
#include "audio/effects/chain.h"
#include "audio/effects/state_pool.h"
#include "audio/effects/stretch.h"
#include "audio/sample_library.h"
#include "audio/stems/stem_playhead.h"
#include "scheduler/output.h"

enum { ORBIT_COUNT = 12 };

typedef enum Unit { UNIT_RATE, UNIT_CYCLES, UNIT_SECONDS } Unit;

// A note before its sound is known: an instrument adds `n`, in semitones, and a sample does not.
typedef struct Pitch {
  double frequency, n;
} Pitch;

// Times are in seconds.
typedef struct VoiceParams {
  const Sample *sample; // once the sound has been found, one of these two is set, or `stem.buffer`
  const Instrument *instrument;
  StemPart stem;
  double instrument_values[MAX_INSTRUMENT_CONTROLS];
  const float *numbered; // or NULL. In the Work, then in the queue, until the voice has started
  double n;

  NoteSample *font_note; // if the sample is a note of General MIDI
  int program;           // of such a note

  double frequency; // from all the controls of pitch but `n`
  bool is_tuned;    // `freq` or `midinote` gave it, so that `n` has no say
  bool has_note;    // one of those, `note` or `n` is there
  Pitch last_pitch; // of the stream's note before; all zeroes if there was none
  double speed, accelerate, begin, end, loop, cps, cycle;
  double stretch[STRETCH_CONTROLS];
  Unit unit;

  double lag;
  double fade_seconds, faded; // see Cue
  double length;              // of the event; of its `legato` or `sustain` if `is_limited`
  bool is_limited;
  double fade;
  double cut;
  bool cuts_all_orbits;

  double level, pan;
  EffectSettings effects;
  StatePool *pool; // must be set if the effects need more than OWN_STATE_SIZE
  BusLinks buses;  // `level` leaves out an `amp` that follows one

  int orbit;
  double delay, room; // how much goes to each
  bool sets_delay, sets_size;
  DelaySettings echoes;
  double size;
} VoiceParams;

static inline Pitch voice_params_pitch(const VoiceParams *params) {
  return (Pitch){params->frequency, params->is_tuned ? 0 : params->n};
}

// A bit for each effect that is on, or that a bus may turn on.
static inline uint64_t voice_params_effects(const VoiceParams *params) {
  uint64_t effects = params->effects.on;
  for (size_t i = 0; i < params->buses.count; i++)
    effects |= (uint64_t)1 << params->buses.items[i].effect;
  return effects;
}

// The most that its effects need.
static inline size_t voice_params_state_size(const VoiceParams *params) {
  return chain_size(voice_params_effects(params));
}

// A voice counts among the users of its note or buffer, in the queue and in the mixer. Neither of
// these frees or waits.
static inline void voice_params_retain(const VoiceParams *params) {
  if (params->font_note)
    params->font_note->users++;
  if (params->stem.buffer)
    params->stem.buffer->users++;
}

static inline void voice_params_release(const VoiceParams *params) {
  if (params->font_note)
    params->font_note->users--;
  if (params->stem.buffer)
    params->stem.buffer->users--;
}

// Fails on a `unit` that does not exist.
VoiceParams voice_params_read(Work *w, const Cue *cue);

// The name of the cue's sound, or NULL if it has none.
const char *voice_params_sound(Work *w, const Cue *cue);

// Loads the sound that the controls name, which may be wanted soon, unless it is to be streamed.
void voice_params_prepare(SampleLibrary *banks, const Controls *controls, bool may_wait);

// Whether the built-in sound does what the control asks: for some sound, and for every sound.
bool voice_params_heeds(const Key *key);
bool voice_params_heeds_always(const Key *key);
