// The built-in instruments. A drum is synthesised once, into a sample, and then plays like any
// other. A pitched instrument is synthesised as it plays.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "audio/effects/effect.h"
#include "audio/sample.h"

// ---- The kit ----

// NULL past the last.
const char *kit_name(size_t index);

// How many variants `n` chooses among, or 0 if the kit has no such drum.
int kit_variants(const char *name);

// The first of the names of the same drum, or NULL if the kit has no such drum. `first` becomes the
// variant of that name at which this one starts counting.
const char *kit_first_name(const char *name, int *first);

// The same every time. It takes some milliseconds. NULL when memory has run out.
Sample *kit_make(const char *name, int variant);

// The kit's `arpy`, for kit_make.
enum { ARPY_VARIANTS = 11 };
Sample *arpy_make(int variant);
int arpy_note(int variant); // in semitones from middle C

// ---- Pitched instruments: nothing here allocates, locks or does I/O ----

static const double MIDDLE_C = 261.6255653005986; // Hz; also the pitch of a sample as it is

typedef struct Instrument Instrument;

// Each gives NULL if there is none.
const char *instrument_name(size_t index);
const Instrument *instrument_find(const char *name);

// NULL if there is no instrument, or it has no such control.
const EffectControl *instrument_control(const Instrument *instrument, const Key *key);

// Whether any instrument has this control.
bool instruments_heed(const Key *key);

enum { MAX_INSTRUMENT_CONTROLS = 12 };

// The values of its own controls, held to their ranges. With no `controls`, their defaults.
void instrument_read(const Instrument *instrument, const Controls *controls,
                     double values[MAX_INSTRUMENT_CONTROLS]);

enum { MAX_NUMBERED_CONTROLS = 102 };

// That many values, of controls such as `ratio1`, in the Work. NULL if it has no such controls.
const float *instrument_read_numbered(Work *w, const Instrument *instrument,
                                      const Controls *controls);

typedef struct Tone {
  double frequency;      // in Hz, above 0
  double end_frequency;  // where it has glided to, in a straight line, after `held`
  double held;           // seconds until the key is let go
  uint64_t seed;         // for whatever is noisy
  double held_after;     // more seconds for which it stays down, while an envelope releases
  const double *values;  // from instrument_read, to last while it sounds; NULL for the defaults
  double cycle;          // at which the event began
  const float *numbered; // from instrument_read_numbered, or NULL; only synth_start reads it
} Tone;

// How many seconds the tone lasts, with its release.
double instrument_length(const Instrument *instrument, Tone tone);

// The whole tone, in mono. Unlike the rest, it allocates. NULL when memory has run out.
Sample *instrument_record(const Instrument *instrument, Tone tone, double rate);

// One tone as it sounds. The caller provides synth_size() bytes, aligned as malloc does.
typedef struct Synth Synth;
size_t synth_size(void);
void synth_start(Synth *synth, const Instrument *instrument, Tone tone, double rate);

// Multiplies the pitch from now on.
void synth_bend(Synth *synth, double bend);

// Writes the next frames, in mono, about as loud as a sample that peaks near 1. They do not depend
// on how the frames are divided among calls.
void synth_render(Synth *synth, float *out, size_t frames);
