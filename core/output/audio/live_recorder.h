// Writes sound to a .wav file as it is played. The audio thread leaves its frames in a ring, and a
// thread of the recorder's own writes them. When a file is full, or the rate changes, it goes on in
// another: set.wav, set-2.wav and so on. No file is ever overwritten.
#pragma once

#include "scheduler/message_queue.h"

typedef struct LiveRecorder LiveRecorder;

enum { RECORDER_RING_FRAMES = 1 << 19 };

// A file gets `max_frames` at most. Fails if it cannot be made.
LiveRecorder *live_recorder_open(Work *w, const char *path, int rate, int64_t max_frames);

// For the audio thread, at those platform_seconds: it takes no lock, and never waits. Frames that
// find no room become silence, as does a second or more in which none came.
void live_recorder_push(LiveRecorder *recorder, const float *frames, size_t count, double now);

// In place of that, once the audio thread has stopped: it waits for room.
void live_recorder_append(LiveRecorder *recorder, const float *frames, size_t count);

// While nothing is being pushed.
void live_recorder_set_rate(LiveRecorder *recorder, int rate);

// Posts what the user has yet to be told. It does not wait for the disk.
void live_recorder_poll(LiveRecorder *recorder, MessageQueue *messages);

// Writes what is left, or removes the first file if it is not to be kept. What there is still to
// tell goes to the console.
void live_recorder_close(LiveRecorder *recorder, bool is_kept);
