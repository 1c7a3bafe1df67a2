#include "audio/voice_stealing.h"

static const double QUIET = 0.1; // of the loudest

static double amplitude(const Voice *voice) {
  return voice->loudness * fabs(voice->params.level);
}

// A stem is nearly always the oldest, and would be missed the most.
static bool may_steal(const Voice *voice) {
  return !voice_is_stopping(voice) && !voice->params.stem.buffer;
}

Voice *voice_to_steal(Voice *const *voices, size_t count) {
  Voice *oldest = NULL;
  double loudest = 0;
  for (size_t i = count; i-- > 0;) {
    if (may_steal(voices[i]) || (!oldest && !voice_is_stopping(voices[i]))) {
      oldest = voices[i];
      loudest = amplitude(oldest) > loudest ? amplitude(oldest) : loudest;
    }
  }
  for (size_t i = 0; i < count; i++)
    if (may_steal(voices[i]) && amplitude(voices[i]) < QUIET * loudest)
      return voices[i];
  return oldest;
}
