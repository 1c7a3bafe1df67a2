// An effect that belongs to a single event is one row, beside its code, and one name in EFFECTS.
// From the row follow the reading of its controls, their ranges, and what the built-in sound heeds.
#pragma once

#include "audio/effects/sliding_filter.h"
#include "controls/keys.h"

enum { MAX_EFFECT_CONTROLS = 8 };

// Far past anything musical, yet small enough that no product of controls overflows.
#define MAX_MAGNITUDE 1e12
#define ABSENT NAN

// Its help is in controls/control_table.h.
typedef struct EffectControl {
  const Key *key;
  double otherwise;         // its value for an event that lacks it; may be ABSENT
  double least, most;       // a value beyond these is held to them
  const char *const *words; // or NULL. It takes one of these, and its value is the word's index
} EffectControl;

double effect_control_read(const EffectControl *control, const Controls *controls);

typedef struct EffectNote {
  double held;      // seconds until the note ends and its releases begin
  double frequency; // in Hz, as it is now bent. A sample at its own speed counts as middle C
  double interval;  // semitones from this note to the stream's last
  uint64_t seed;    // for what is random; it depends on no other event
  double seconds;   // for which it sounds, unless an envelope or a cut ends it sooner
  int64_t frame;    // of the mix, on which it starts
} EffectNote;

// What an effect knows of its voice.
typedef struct EffectInput {
  const double *values; // of its controls, in the order of its row
  double rate;
  int64_t age; // how many frames of the event have been made
  const EffectNote *note;
} EffectInput;

// The age of a block's frame, in seconds.
static inline double effect_seconds(const EffectInput *input, size_t frame) {
  return (double)(input->age + (int64_t)frame) / input->rate;
}

static inline double or_else(double value, double otherwise) {
  return isnan(value) ? otherwise : value;
}

// A bus moves a control once in CONTROL_FRAMES. Where that would make a step in the wave, an effect
// keeps a value that goes part of the way to the control's on each frame.
static inline double smoothed(double value, double target) {
  return fabs(target - value) < 1e-9 ? target : value + (target - value) / CONTROL_FRAMES;
}

// Its functions but `load` run in the audio callback: no lock, no allocation, no I/O.
typedef struct Effect {
  const char *name, *help;
  EffectControl controls[MAX_EFFECT_CONTROLS];
  size_t state_size; // a voice has this much for it, all zeroes at first

  // May be NULL. Loads a library before the first event that needs it, on the thread that gives
  // cues. Returns NULL, or why it cannot; `run` must then leave the sound as it is.
  const char *(*load)(void);
  // May be NULL: then it is on if its first control is not ABSENT.
  bool (*is_on)(const double *values);
  // May be NULL. Called before the first frame, and again whenever what it depends on may change.
  void (*tune)(void *state, const EffectInput *input);
  // May be NULL, for never. Whether `tune` depends on the age.
  bool (*varies)(const double *values);
  // May be NULL. The seconds after which it lets nothing through.
  double (*length)(const EffectInput *input);
  // For an effect on the pitch, in place of `run`. Called once for each CONTROL_FRAMES, or for the
  // fewer `frames` with which a voice starts. Returns the semitones to add meanwhile.
  double (*bend)(void *state, const EffectInput *input, size_t frames);
  // NULL for a filter: its state is a SlidingFilter, `tune` sets the Filter at the start of that,
  // and voices run side by side.
  void (*run)(void *state, const EffectInput *input, Block *block, size_t count);
} Effect;

static inline bool effect_is_on(const Effect *effect, const double *values) {
  return effect->is_on ? effect->is_on(values) : !isnan(values[0]);
}

// An `is_on` for an effect that either of its first two controls turns on.
static inline bool effect_has_either(const double *values) {
  return !isnan(values[0]) || !isnan(values[1]);
}

// In the order in which a sound passes through them, which for SuperDirt's effects is SuperDirt's.
// clang-format off
#define EFFECTS(X) \
  X(timescale) \
  X(glide) X(pitch_envelope) X(vibrato) X(fm) X(velocity) \
  X(vowel) X(shape) X(high_pass) X(band_pass) X(crush) X(coarse) X(low_pass) \
  X(pitch_shift) \
  X(envelope) X(adsr) \
  X(grain_envelope) \
  X(tremolo) \
  X(phaser) \
  X(waveloss) \
  X(squiz) \
  X(fshift) \
  X(triode) \
  X(krush) \
  X(octer) \
  X(ring) \
  X(distort) \
  X(spectral_delay) \
  X(freeze) \
  X(comb) \
  X(smear) \
  X(scram) \
  X(binshift) \
  X(hbrick) \
  X(lbrick) \
  X(conformal_map) \
  X(enhance) \
  X(djf) \
  X(leslie) \
  X(postgain)
// clang-format on

#define DECLARE_EFFECT(name) extern const Effect name##_effect;
EFFECTS(DECLARE_EFFECT)
#undef DECLARE_EFFECT
