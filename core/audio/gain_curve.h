// A channel's gain over time: its fader, times the deepest of its ducks.
//
// The gain is a function of the frame's number alone, so it does not depend on how frames are
// divided among calls. It has no step while the channel sounds.
#pragma once

#include "audio/channel_change.h"

enum { MAX_DUCKS = 8 };

// Times are in frames. A duck falls from 1 to `floor` by `bottom`, and is back at 1 by `end`.
typedef struct Duck {
  double bottom, end, floor, fall, rise; // the last two are slopes
} Duck;

typedef struct GainCurve {
  double rate;
  double from, until, start, end; // the fader's line
  double gap;                     // from that to where the fader was, which closes in a few ms
  Duck ducks[MAX_DUCKS];
  size_t duck_count;
} GainCurve;

GainCurve gain_curve_at_rest(double rate);

// Starts a fade or a duck on `frame`. If nothing `is_sounding` there is no click to avoid, so a
// voice that starts on that frame has the new gain from its first.
void gain_curve_change(GainCurve *curve, const ChannelChange *change, int64_t frame,
                       bool is_sounding);

// Whether the gain is 1 from `frame` on.
bool gain_curve_is_unity(const GainCurve *curve, int64_t frame);

double gain_curve_at(const GainCurve *curve, int64_t frame);
void gain_curve_fill(GainCurve *curve, int64_t frame, float *gains, size_t count);
