// What the scheduler notes on each stream and segment as it plays them. Commands leave it alone.
#pragma once

#include "scheduler/output.h"
#include "scheduler/prefetch_buffer.h"

// A cursor only moves forward, and only the onsets that it passes are delivered. So however a
// stream or the tempo is changed, no output gets a stretch of it twice or misses one.
typedef struct StreamProgress {
  Frac cursors[MAX_OUTPUTS]; // how far each output has been given the stream
  size_t cursor_count;
  Frac pass_start; // where the cursor that is being moved was; all before it has been delivered
  double load;     // see cpu_budget.h
} StreamProgress;

// The cycle up to which every output has been given the stream.
static inline Frac progress_played(const StreamProgress *progress) {
  Frac played = progress->cursors[0];
  for (size_t i = 1; i < progress->cursor_count; i++)
    played = frac_min(played, progress->cursors[i]);
  return played;
}

typedef struct SegmentProgress {
  Frac light_until; // the end of the last cycle that was counted and found within the limit
  PrefetchBuffer prefetched;
} SegmentProgress;

static inline SegmentProgress segment_progress_new(Frac from) {
  return (SegmentProgress){from, {from, from, from}};
}
