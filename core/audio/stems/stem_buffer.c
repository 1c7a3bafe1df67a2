#include "audio/stems/stem_buffer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_FRAMES = 2048, MAX_AHEAD = STEM_RING_FRAMES - STEM_KEPT_FRAMES - CHUNK_FRAMES };

static float *slot_of(const StemBuffer *buffer, int64_t frame) {
  return buffer->ring + 2 * (frame % STEM_RING_FRAMES);
}

static int64_t least(int64_t a, int64_t b) {
  return a < b ? a : b;
}

// ---- Filling ----

int64_t stem_buffer_lead(const StemBuffer *buffer) {
  int64_t lead = buffer->filled - buffer->wanted;
  if (buffer->is_broken || lead > MAX_AHEAD)
    return INT64_MAX;
  return buffer->reader ? lead : INT64_MIN;
}

// `first` moves before `filled`, and the player loads them in the other order.
static void skip_to(StemBuffer *buffer, int64_t frame) {
  buffer->first = frame > 2 ? frame - 2 : 0;
  buffer->filled = buffer->first;
}

// The player touches nothing until it sees the length.
static void open_recording(StemBuffer *buffer) {
  buffer->ring = malloc(sizeof(float[STEM_RING_FRAMES][2]));
  if (buffer->ring)
    buffer->reader = sample_library_open(buffer->banks, buffer->sound);
  else
    sample_library_warn_of_stem(buffer->banks, buffer->sound, "out of memory");
  buffer->is_broken = !buffer->reader;
  if (!buffer->reader)
    return;
  buffer->wanted = (int64_t)fmax(0, buffer->first_phase * (double)buffer->reader->length);
  skip_to(buffer, buffer->wanted);
  buffer->length = buffer->reader->length;
}

// It stops at the end of the ring or of the recording. What cannot be read is silence.
static void read_chunk(StemBuffer *buffer) {
  int64_t filled = buffer->filled, from = filled % buffer->length;
  int64_t count = least(CHUNK_FRAMES, STEM_RING_FRAMES - filled % STEM_RING_FRAMES);
  count = least(count, buffer->length - from);
  float *out = slot_of(buffer, filled);
  int64_t found = buffer->reader->read(buffer->reader, from, out, count);
  if (found < count) {
    memset(out + 2 * found, 0, (size_t)(count - found) * sizeof(float[2]));
    sample_library_warn_of_stem(buffer->banks, buffer->sound, "it is damaged");
  }
  buffer->filled = filled + count;
}

void stem_buffer_fill(StemBuffer *buffer) {
  if (!buffer->reader && !buffer->is_broken)
    open_recording(buffer);
  if (!buffer->reader)
    return;
  int64_t wanted = buffer->wanted;
  if (buffer->filled < wanted - STEM_KEPT_FRAMES)
    skip_to(buffer, wanted);
  read_chunk(buffer);
}

void stem_buffer_close(StemBuffer *buffer) {
  if (buffer->reader)
    buffer->reader->close(buffer->reader);
  free(buffer->ring);
}

// ---- Playing ----

int64_t stem_buffer_length(StemBuffer *buffer, double slope) {
  enum { MAX_STEP = 256 };
  if (buffer->fills_itself && !buffer->reader)
    stem_buffer_fill(buffer);
  int64_t length = buffer->length;
  if (slope * (double)length <= MAX_STEP)
    return length;
  if (buffer->fills_itself)
    sample_library_warn_of_stem(buffer->banks, buffer->sound,
                                "it cannot be read so fast; give it more cycles");
  return 0;
}

// Where playing began, the first frame stands in for those before it.
bool stem_buffer_get(StemBuffer *buffer, int64_t frame, const float *frames[4]) {
  int64_t wanted = atomic_load_explicit(&buffer->wanted, memory_order_relaxed);
  if (frame > wanted)
    atomic_store_explicit(&buffer->wanted, frame, memory_order_release);
  while (buffer->fills_itself && frame + 2 >= buffer->filled)
    stem_buffer_fill(buffer);
  int64_t filled = buffer->filled, first = buffer->first;
  if (frame + 2 >= filled || first >= filled || frame <= wanted - STEM_KEPT_FRAMES)
    return false;
  for (int64_t i = 0, at = frame - 1; i < 4; i++, at++)
    frames[i] = slot_of(buffer, at > first ? at : first);
  return true;
}
