// One event as it sounds: a sample or a synth, panned, through its effects, and faded.
#pragma once

#include "audio/playhead.h"

// Times are in frames.
typedef struct Voice {
  VoiceParams params;
  Playhead playhead;
  Synth *synth; // the voice's own memory, whatever it plays
  Stereo pan;
  Effects effects;
  int64_t age, length;
  int64_t fade_in, fade_out;
  int64_t stop_at, stop_fade; // `stop_fade` is 0 until it is stopped
} Voice;

// Returns false if there is nothing to hear.
bool voice_start(Voice *voice, const VoiceParams *params, int64_t frame, double rate);

// Has it fade out now, as fast as can be done without a click.
void voice_stop(Voice *voice, double rate);

static inline bool voice_is_stopping(const Voice *voice) {
  return voice->stop_fade > 0;
}

static inline int64_t voice_frames_left(const Voice *voice) {
  int64_t stop = voice->stop_at + voice->stop_fade;
  return (voice_is_stopping(voice) && stop < voice->length ? stop : voice->length) - voice->age;
}

// Writes the next frames, before the voice's level is applied. Returns how many: fewer at its end.
size_t voice_render(Voice *voice, Stereo *frames, size_t count);
