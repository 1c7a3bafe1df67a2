// The built-in sound, as frames that the host asks for. Asking drives the player's clock.
//
// It is an output of a player that was opened with `is_stepped` and `is_pulled`. It loads a sample
// when a pattern that names it is given, or else when it is played, and never on another thread.
#pragma once

#include "audio/sample_library.h"
#include "player/player.h"

enum { MIN_PULLED_RATE = 8000, MAX_PULLED_RATE = 192000 };

typedef enum FrameFormat { FRAMES_F32, FRAMES_S16 } FrameFormat;

static inline size_t frame_size(FrameFormat format) {
  return 2 * (format == FRAMES_S16 ? sizeof(int16_t) : sizeof(float));
}

// The banks must outlive it.
Output *pulled_open(Work *w, SampleLibrary *banks, double rate);

// Where the pulled frames will end after so many more, in seconds.
double pulled_end(const Output *output, size_t frames);

// Plays on, and writes stereo frames; while the player is paused, silence. A host whose patterns
// call it must first step the player to player_pull_goal, and feed it.
void pulled_read(Output *output, Player *player, void *out, size_t frames, FrameFormat format);
