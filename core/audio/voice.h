// One event as it sounds: a sample, a stem or a synth, panned, through its effects, and faded.
#pragma once

#include "audio/playhead.h"

// The gains of the two sides, which follow their targets frame by frame.
typedef struct MovingGains {
  Stereo now, target;
} MovingGains;

// Times are in frames.
typedef struct Voice {
  VoiceParams params;
  Playhead playhead;
  StemPlayhead stem_playhead;
  Synth *synth;     // the voice's own memory, whatever it plays
  char *own_states; // likewise, OWN_STATE_SIZE bytes
  float pan[2];
  MovingGains bus_pan, bus_amp; // for those of the two that follow a bus
  Chain effects;                // the mixer gives it its `states`: the own ones, or from the pool
  bool is_modulated;            // something of it is renewed every CONTROL_FRAMES
  double frequency;             // of its note, in Hz
  int64_t age, length;
  int64_t max_length; // a sample whose pitch is bent runs out sooner or later, but not after this
  double played;      // the age at which it would have come as far without that
  int64_t fade_in, fade_out;
  int64_t stop_at, stop_fade;   // `stop_fade` is 0 until it is stopped
  int64_t ramp_at, ramp_length; // likewise for voice_ramp_down

  struct MixChannel *channel; // the mixer sets these two
  float loudness;             // see voice_stealing.h
} Voice;

// Returns false if there is nothing to hear. For a stem, `frame` must be the mix's next.
bool voice_start(Voice *voice, const VoiceParams *params, int64_t frame, double rate);

// A stem's voice fades out after the last part that it was given. This gives it the next, and
// returns false if that is for another voice or comes too late.
bool voice_continue(Voice *voice, const StemPart *part);

// Whether it is a stem whose recording and last part both end just now.
bool voice_has_finished_stem(const Voice *voice);

// Has it fade out now, as fast as can be done without a click.
void voice_stop(Voice *voice, double rate);

// Has its level fall in a line to nothing, unless it is falling already.
void voice_ramp_down(Voice *voice, double seconds, double rate);

static inline bool voice_is_stopping(const Voice *voice) {
  return voice->stop_fade > 0;
}

static inline int64_t voice_frames_left(const Voice *voice) {
  int64_t stop = voice->stop_at + voice->stop_fade;
  int64_t end = voice_is_stopping(voice) && stop < voice->length ? stop : voice->length;
  int64_t silent = voice->ramp_at + voice->ramp_length;
  return (voice->ramp_length > 0 && silent < end ? silent : end) - voice->age;
}

// Makes the next frames of up to SIDE_BY_SIDE voices, each in its block, before their levels are
// applied. `made` gets how many each has: fewer at its end.
//
// `frame` is the mix's count of the first. Modulation keeps to that count, so that the sound does
// not depend on how frames are divided among calls. If a voice is modulated, the frames must not
// reach past a multiple of CONTROL_FRAMES.
void voices_render(Voice *const *voices, size_t voice_count, int64_t frame, size_t count,
                   Block *blocks, size_t *made);
