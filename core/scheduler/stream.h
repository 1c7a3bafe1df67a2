// A Stream is a named series of segments, and a record of how far each output has been given it.
//
// A cursor only moves forward, and only the onsets that it passes are delivered. So however a
// stream or the tempo is changed, no output gets a stretch of it twice or misses one.
#pragma once

#include <string.h>

#include "scheduler/output.h"
#include "scheduler/stream_segment.h"
#include "scheduler/timed_state.h"

typedef struct Stream {
  struct Stream *next;
  StreamSegment *segments; // in order of `from`
  bool is_once;            // it plays for a cycle, and cannot be reached by its name
  StreamProgress progress;
  char name[];
} Stream;

// Without segments or cursors. NULL when memory has run out.
Stream *stream_new(const char *name);
void stream_free(Stream *stream);

static inline bool stream_is_named(const Stream *stream, const char *name) {
  return !stream->is_once && strcmp(stream->name, name) == 0;
}

// The segment in force at `cycle`, or NULL.
StreamSegment *stream_segment_at(const Stream *stream, Frac cycle);

// Puts a segment in its place, instead of any that starts at the same cycle.
void stream_insert(Stream *stream, StreamSegment *segment);

// Likewise, and what it takes over from becomes its fallback.
void stream_change(Stream *stream, StreamSegment *segment);

// Drops the segments that start after `cycle`, but never its first.
void stream_withdraw(Stream *stream, Frac cycle);

// Gives up on a segment from `cycle` on, in favour of its fallback, and says so once.
// This may free the segment.
void stream_fall_back(Stream *stream, StreamSegment *segment, Frac cycle, const char *why,
                      MessageQueue *messages);

// Cuts and shifts its segments so that they count cycles as the timed state says.
void stream_recount(Stream *stream, const TimedState *timed_state);

// Frees the segments that are over. Returns false if nothing is left to play.
bool stream_prune(Stream *stream);

bool stream_holds(const Stream *stream, const Pattern *pattern);
