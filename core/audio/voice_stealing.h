// Choosing the voice that is stopped when there are too many.
#pragma once

#include "audio/voice.h"

// Brings a voice's `loudness` up to date with frames that it has made, which are after its
// channel's gain and before its own level. `frame` is the mix's count of the first.
//
// It looks only at one frame in so many, by that count, so it costs little and does not depend on
// how frames are divided among calls.
static inline void voice_measure(Voice *voice, const Block *frames, int64_t frame, size_t count) {
  enum { STRIDE = 127 };
  const float decay = 0.95F, least = 1e-9F; // the second keeps it from going subnormal
  for (size_t i = STRIDE - 1 - (size_t)frame % STRIDE; i < count; i += STRIDE) {
    float heard = fabsf(frames->sides[0][i]) + fabsf(frames->sides[1][i]) + least;
    voice->loudness = heard > voice->loudness * decay ? heard : voice->loudness * decay;
  }
}

// Of voices in order of age: the oldest that is 20 dB below the loudest, or else the oldest. Those
// that are stopping are passed over, and there must be another.
Voice *voice_to_steal(Voice *const *voices, size_t count);
