// Every kernel, for the file that has defined LANES.
#pragma once

#include "audio/vector/filter_kernel.h"
#include "audio/vector/gain_kernels.h"
#include "audio/vector/interpolation_kernel.h"
#include "audio/vector/ladder_kernel.h"
#include "audio/vector/oscillator_kernel.h"
#include "audio/vector/reverb_kernel.h"

#define ALL_KERNELS(title)                                                                         \
  {                                                                                                \
    .name = (title), .interpolate = interpolate, .filter = filter, .add = add, .scale = scale,     \
    .drain = drain, .spread = spread, .oscillate = oscillate, .tune_ladder = tune_ladder,          \
    .run_ladder = run_ladder, .saturate = saturate, .reverberate = reverberate                     \
  }
