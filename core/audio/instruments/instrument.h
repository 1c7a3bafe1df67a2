// A pitched instrument is one row, beside its code. From the row follow its names, the reading of
// its controls, their ranges, and what the built-in sound heeds. synth.c gives each its pitch and
// its envelope.
#pragma once

#include "audio/instruments.h"
#include "audio/instruments/parts.h"

// Sound is made in blocks of this many frames, whatever the caller asks for.
enum { SYNTH_BLOCK = 32 };

// What reaches full scale at the default `amp` and `pan`. In SuperDirt a louder synth is held down
// by its orbit's limiter. Here the limiter is the whole mix's, so such a note holds itself down.
static const double FULL_SCALE = 3.5;

// Where a tone has got to at the start of a block.
typedef struct Moment {
  double time, frequency, rate;
  double held;  // seconds from the start until the key is let go: SuperDirt's `sustain`
  double cycle; // at which the event began, for a row that `follows_cycle`
  bool is_gliding;
  const double *values;  // of the instrument's controls, in the order of its row
  const float *numbered; // of its numbered controls, for `start` alone; NULL for the defaults
} Moment;

// A group of controls whose names are a prefix and a digit or two, counted from 1. They have no
// functions of their own, and take room only in the events of an instrument that has them.
typedef struct NumberedControls {
  const char *prefix;
  int rows, columns; // how far each digit counts; no columns for one digit
  float defaults[6]; // for each column
  double least, most;
  const char *help;
} NumberedControls;

// `groups` ends in {0}. The values are group after group, and row after row.
void numbered_controls_read(const NumberedControls *groups, const Controls *controls,
                            float *values);

// The group that has the key, or NULL. `groups` may be NULL.
const NumberedControls *numbered_group(const NumberedControls *groups, const Key *key);

// Its functions run in the audio callback: no lock, no allocation, no I/O.
struct Instrument {
  const char *name, *help;
  double level;
  double attack, release; // in seconds
  double decay, sustain;  // it falls towards `sustain`, by 60 dB in `decay`; 0 for no fall
  const char *alias;      // a second name, or NULL
  // Its pitch, level and envelope are those of SuperDirt's synth, and are tested against that. With
  // no attack, release or decay above, `render` draws the whole envelope over `held`.
  bool is_superdirts;
  // These leave `n`, or `speed` and `accelerate`, out of its pitch, to have other meanings.
  bool n_is_no_pitch, speed_is_no_pitch;
  bool follows_cycle;
  double own_pitch; // in Hz, for an event that names no note; 0 for middle C
  EffectControl controls[MAX_INSTRUMENT_CONTROLS];
  const NumberedControls *numbered; // or NULL
  bool is_unpitched;
  const void *patch; // whatever tells it from other rows that have the same functions
  size_t state_size; // a voice has this much for it, all zeroes at first

  // May be NULL. `seed` is for whatever is noisy.
  void (*start)(void *state, const void *patch, Moment start, uint64_t seed);
  // Writes the next block, in mono.
  void (*render)(void *state, Moment now, float out[SYNTH_BLOCK]);
  // May be NULL, for never. The seconds after which it has died away, however long it is held.
  double (*length)(const void *patch, double frequency, const double *values);
  // May be NULL. What the level is multiplied by; it is drawn straight from block to block.
  double (*envelope)(Moment now);
};

// The most that any row asks for.
size_t instruments_state_size(void);

// Each is a file with an array of rows, NAME_instruments, which ends in {0}.
// clang-format off
#define INSTRUMENT_FAMILIES(X) \
  X(analog) \
  X(digital_noise) \
  X(grains) \
  X(ladder) \
  X(pulse) \
  X(ramp) \
  X(ringing) \
  X(sos_drums) \
  X(super_drums) \
  X(superpiano) \
  X(tutorial) \
  X(loops) \
  X(metal) \
  X(noises) \
  X(operators) \
  X(organ) \
  X(struck)
// clang-format on

#define DECLARE_FAMILY(name) extern const Instrument name##_instruments[];
INSTRUMENT_FAMILIES(DECLARE_FAMILY)
#undef DECLARE_FAMILY
