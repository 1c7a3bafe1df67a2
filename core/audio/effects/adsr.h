// The envelope that the level, the filters, the pitch and FM share: straight lines up to 1, down to
// a sustain, and from wherever it is when the note ends down to 0.
#pragma once

#include "audio/effects/effect.h"

#define MAX_STAGE 600 // seconds

// The control of a row for one stage's length.
#define STAGE(key)                                                                                 \
  { KEY(key), ABSENT, 0, MAX_STAGE }

typedef struct Adsr {
  double attack, decay, sustain, release;
} Adsr;

static inline bool any_is_given(const double *values, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!isnan(values[i]))
      return true;
  return false;
}

// Fills in what is ABSENT, as Strudel does: a stage is as short as it can be without a click, and
// the sustain is 0 if there is a decay, or else 1.
static inline Adsr adsr_of(double attack, double decay, double sustain, double release) {
  return (Adsr){fmax(attack, 0.001), fmax(decay, 0.001), or_else(sustain, isnan(decay) ? 1 : 0),
                fmax(release, 0.01)};
}

// While the note lasts.
static inline double adsr_held_at(const Adsr *adsr, double seconds) {
  if (seconds < adsr->attack)
    return seconds / adsr->attack;
  double decaying = seconds - adsr->attack;
  return decaying < adsr->decay ? 1 - (1 - adsr->sustain) * decaying / adsr->decay : adsr->sustain;
}

static inline double adsr_at(const Adsr *adsr, double seconds, double held) {
  if (seconds <= held)
    return adsr_held_at(adsr, seconds);
  return adsr_held_at(adsr, held) * fmax(1 - (seconds - held) / adsr->release, 0);
}
