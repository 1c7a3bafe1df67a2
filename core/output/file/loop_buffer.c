#include "output/file/loop_buffer.h"

#include <errno.h>
#include <stdlib.h>

#include "audio/limiter.h"
#include "platform/platform.h"

enum { FRAME_SIZE = 2 * sizeof(float) };

// After so long, the limiter's state no longer depends on how it started.
enum { SETTLING_SECONDS = 3 };

struct LoopBuffer {
  FILE *file; // what lies beyond its end is silence
  int64_t length;
  int64_t next; // the position of the next frame for the limiter; below 0 until it has settled
  Limiter limiter;
};

LoopBuffer *loop_buffer_new(int64_t length, int rate) {
  LoopBuffer *loop = malloc(sizeof *loop);
  FILE *file = loop ? file_open_temporary() : NULL;
  if (!file) {
    free(loop);
    return NULL;
  }
  *loop = (LoopBuffer){file, length, -(int64_t)SETTLING_SECONDS * rate};
  limiter_init(&loop->limiter, rate, limiter_delay(rate));
  return loop;
}

void loop_buffer_free(LoopBuffer *loop) {
  if (loop)
    fclose(loop->file);
  free(loop);
}

static int last_error(void) {
  return errno ? errno : EIO;
}

static bool seek(LoopBuffer *loop, int64_t position) {
  return file_seek(loop->file,
                   (position % loop->length + loop->length) % loop->length * FRAME_SIZE);
}

// How many of `count` frames from `position` on lie in the same round.
static size_t in_one_round(const LoopBuffer *loop, int64_t position, size_t count) {
  int64_t left = loop->length - (position % loop->length + loop->length) % loop->length;
  return left < (int64_t)count ? (size_t)left : count;
}

// They must lie in one round.
static bool read_frames(LoopBuffer *loop, int64_t position, float *frames, size_t count) {
  if (!seek(loop, position))
    return false;
  size_t found = fread(frames, FRAME_SIZE, count, loop->file);
  memset(frames + 2 * found, 0, (count - found) * FRAME_SIZE);
  return !ferror(loop->file);
}

int loop_buffer_add(LoopBuffer *loop, int64_t position, const float *frames, size_t count) {
  float sum[2 * MAX_LOOP_CHUNK];
  while (count > 0) {
    size_t part = in_one_round(loop, position, count);
    if (!read_frames(loop, position, sum, part))
      return last_error();
    for (size_t i = 0; i < 2 * part; i++)
      sum[i] += *frames++;
    if (!seek(loop, position) || fwrite(sum, FRAME_SIZE, part, loop->file) != part)
      return last_error();
    position += (int64_t)part;
    count -= part;
  }
  return 0;
}

// Runs the next `count` frames through the limiter. With NULL, what comes out is dropped.
static int limit(LoopBuffer *loop, float *out, size_t count) {
  float frames[2 * BLOCK_FRAMES];
  Block block;
  while (count > 0) {
    size_t part = in_one_round(loop, loop->next, count < BLOCK_FRAMES ? count : BLOCK_FRAMES);
    if (!read_frames(loop, loop->next, frames, part))
      return last_error();
    for (size_t i = 0; i < part; i++)
      block_set(&block, i, (Stereo){frames[2 * i], frames[2 * i + 1]});
    limiter_run(&loop->limiter, &block, out ? out : frames, part);
    out = out ? out + 2 * part : NULL;
    loop->next += (int64_t)part;
    count -= part;
  }
  return 0;
}

// The limiter first hears the end of the round before, and gets ahead by its delay.
int loop_buffer_take(LoopBuffer *loop, float *frames, size_t count) {
  int error = loop->next < 0 ? limit(loop, NULL, (size_t)-loop->next + loop->limiter.delay) : 0;
  return error ? error : limit(loop, frames, count);
}
