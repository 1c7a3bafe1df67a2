// The frames of one round of a loop, in a temporary file, so that a long one takes no more memory.
//
// All that sounds, also before the round and after it, is added in at its place modulo the length.
// Only the sum is limited: the tails may make the start louder than it was.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { MAX_LOOP_CHUNK = 2048 }; // no call takes or gives more frames

typedef struct LoopBuffer LoopBuffer;

// `length` is at least 1. On failure, returns NULL and sets errno.
LoopBuffer *loop_buffer_new(int64_t length, int rate);
void loop_buffer_free(LoopBuffer *loop); // NULL is allowed

// These return 0 or an errno. `position` counts from the start of the round, and may be negative.
int loop_buffer_add(LoopBuffer *loop, int64_t position, const float *frames, size_t count);

// Once all is added: the next frames from the start on, limited as in the middle of many rounds.
int loop_buffer_take(LoopBuffer *loop, float *frames, size_t count);
