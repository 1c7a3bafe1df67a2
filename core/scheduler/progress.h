// What the scheduler notes on each stream and segment as it plays them. Commands leave it alone.
#pragma once

#include "scheduler/output.h"
#include "scheduler/prefetch_buffer.h"

// A cursor only moves forward, and only the onsets that it passes are sent. So however a stream or
// the tempo is changed, no output gets a span of it twice or misses one.
typedef struct StreamProgress {
  Frac cursors[MAX_OUTPUTS]; // how far each output has been given the stream
  size_t cursor_count;
  const struct Pass *claimed_by; // the one pass that is playing it, or NULL
  Frac queried_until;            // by that pass
} StreamProgress;

// The cycle up to which every output has been given the stream.
static inline Frac progress_played(const StreamProgress *progress) {
  Frac played = progress->cursors[0];
  for (size_t i = 1; i < progress->cursor_count; i++)
    played = frac_min(played, progress->cursors[i]);
  return played;
}

// The cycle up to which any output has.
static inline Frac progress_sent(const StreamProgress *progress) {
  Frac sent = progress->cursor_count > 0 ? progress->cursors[0] : frac_int(0);
  for (size_t i = 1; i < progress->cursor_count; i++)
    sent = frac_max(sent, progress->cursors[i]);
  return sent;
}

// This is the segment's own, so a new pattern inherits no blame from the one that it replaces.
typedef struct SegmentProgress {
  Frac counted_until; // the end of the last cycle that was counted and found within the limit
  Frac heavy_until;   // the worker plays it up to here, and then a tick tries it again
  PrefetchBuffer prefetched;
  double load;           // see overload_guard.h
  bool sets_tempo;       // every other stream's times depend on it, so it is never the worker's
  bool reads_env;        // the worker has seen it read a control value or the tempo
  bool is_being_queried; // how a pass finds it again, if it is still there, after a query
} SegmentProgress;

static inline SegmentProgress segment_progress_new(Frac from) {
  return (SegmentProgress){from, frac_int(0), {from, from, from}};
}
