// Recording the built-in sound as it is played. An output takes over the recorder that it is given.
#pragma once

#include "audio/sample_library.h"
#include "output/audio/live_recorder.h"
#include "scheduler/output.h"

// The rate of an output that plays the built-in sound on a device. It is 0 for any other output,
// and for a device that takes frames as fast as they come, which needs a moment to find out.
double audio_steady_rate(Output *output);

// For an output that has such a rate, before it is a player's.
void audio_record(Output *output, LiveRecorder *recorder);

// The built-in sound for the recorder alone. NULL when memory or threads have run out.
Output *audio_open_timed(SampleLibrary *banks, double rate, LiveRecorder *recorder);
