// An effect that belongs to a single event is one row, beside its code, and one name in EFFECTS.
// From the row follow the reading of its controls, their ranges, and what the built-in sound heeds.
#pragma once

#include "audio/vector/kernels.h"
#include "controls/keys.h"

enum { MAX_EFFECT_CONTROLS = 8 };

// Far past anything musical, yet small enough that no product of controls overflows.
#define MAX_MAGNITUDE 1e12
#define ABSENT NAN

typedef struct EffectControl {
  const Key *key;
  double otherwise;   // its value for an event that lacks it; may be ABSENT
  double least, most; // a value beyond these is held to them
  const char *help;
  const char *const *words; // or NULL. It takes one of these, and its value is the word's index
} EffectControl;

double effect_control_read(const EffectControl *control, const Controls *controls);

// What an effect knows of its voice.
typedef struct EffectInput {
  const double *values; // of its controls, in the order of its row
  double rate;
  int64_t age; // how many frames of the event have been made
} EffectInput;

// Its functions run in the audio callback: no lock, no allocation, no I/O.
typedef struct Effect {
  const char *name, *help;
  EffectControl controls[MAX_EFFECT_CONTROLS];
  size_t state_size; // a voice has this much for it, all zeroes at first

  // May be NULL: then it is on if its first control is not ABSENT.
  bool (*is_on)(const double *values);
  // May be NULL. Called before the first frame, and again whenever what it depends on may change.
  void (*tune)(void *state, const EffectInput *input);
  // May be NULL, for never. Whether `tune` depends on the age.
  bool (*varies)(const double *values);
  // May be NULL. The seconds after which it lets nothing through.
  double (*length)(const double *values);
  // NULL for a filter: its state starts with a Filter, and voices run side by side.
  void (*run)(void *state, const EffectInput *input, Block *block, size_t count);
} Effect;

// In the order in which a sound passes through them, which is SuperDirt's.
#define EFFECTS(X)                                                                                 \
  X(vowel) X(shape) X(high_pass) X(band_pass) X(crush) X(coarse) X(low_pass) X(envelope) X(tremolo)

#define DECLARE_EFFECT(name) extern const Effect name##_effect;
EFFECTS(DECLARE_EFFECT)
#undef DECLARE_EFFECT
