// Playing a sample for longer or shorter at its own pitch, from two overlapping grains.
#pragma once

#include "audio/effects/effect.h"
#include "audio/sample.h"

// The controls of `timescale_effect`, in the order of its row.
enum { STRETCH_FACTOR, STRETCH_WINDOW, STRETCH_CONTROLS };

// The frame at `place` in the stretched sample, which is STRETCH_FACTOR times as long.
Stereo stretched_frame(const Sample *sample, const double *values, double place);
