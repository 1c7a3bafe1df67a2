// Reading a part of a sample, at any speed and in either direction.
#pragma once

#include "audio/voice_params.h"

// The seconds to which anything is cut that is looped, slowed or held for longer.
static const double MAX_SOUND = 600;

// Places and distances are in the sample's frames.
typedef struct Playhead {
  const Sample *sample;
  double origin, direction; // where the part starts, and 1 or -1
  double size;
  double travelled; // from the origin; it wraps at `size`
  double step, step_change;
} Playhead;

// Returns how many seconds the voice's sample plays for, which may be 0.
double playhead_start(Playhead *head, const VoiceParams *params, double rate);

void playhead_read(Playhead *head, Stereo *frames, size_t count, Stereo gains);
