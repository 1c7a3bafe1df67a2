// Reading a part of a sample, at any speed and in either direction.
#pragma once

#include "audio/voice_params.h"

// The seconds to which anything is cut that is looped, slowed or held for longer.
static const double MAX_SOUND = 600;

typedef struct Playhead {
  const Sample *sample;
  Place origin;          // where the part starts
  int direction;         // 1 or -1
  Place size, travelled; // of the part, and from the origin; that wraps at `size`
  Place step;
  double first_step, step_change; // in frames of the sample: at first, and more on each frame
  double changing;                // for how many frames the step changes
  double natural;        // seconds until it runs out, if nothing bends its pitch or stops it
  const double *stretch; // the values of `timescale`, or NULL
  double stretched;      // then in place of `travelled`: in frames of the stretched sample
} Playhead;

// Returns after how many seconds the voice's sample is stopped, if it has not run out; may be 0.
double playhead_start(Playhead *head, const VoiceParams *params, double rate);

// Sets the speed to what it is at an age, in frames, times `bend`.
void playhead_set_speed(Playhead *head, double age, double bend);

void playhead_read(Playhead *head, Block *out, size_t count, const float gains[2]);
