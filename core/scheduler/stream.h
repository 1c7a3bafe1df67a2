// A Stream is a name and a series of segments: what it plays, and what is waiting to.
//
// A player's streams are guarded by its lock.
#pragma once

#include <string.h>

#include "scheduler/output.h"
#include "scheduler/stream_segment.h"
#include "scheduler/timed_state.h"

typedef struct Stream {
  struct Stream *next;
  StreamSegment *segments; // in order of `from`; at least one, once a scheduler has it
  bool is_once;            // it plays for a cycle, and cannot be reached by its name
  bool is_of_section;      // a section made it; if it `is_once`, it is a fill or fades out
  bool is_fading;          // its level falls in a line to 0, over `fade`
  bool is_retired;         // it has ended, and is kept only for an output that is behind
  Span fade;
  StreamProgress progress;
  char name[];
} Stream;

// Without segments or cursors. NULL when memory has run out.
Stream *stream_new(const char *name);
void stream_free(Stream *stream); // NULL is allowed

static inline bool stream_is_named(const Stream *stream, const char *name) {
  return !stream->is_once && !stream->is_retired && strcmp(stream->name, name) == 0;
}

// Whether mutes and solos pass it by.
static inline bool stream_is_always_heard(const Stream *stream) {
  return stream->is_once && !stream->is_of_section;
}

// The segment in force at `cycle`, or NULL.
StreamSegment *stream_segment_at(const Stream *stream, Frac cycle);

// ---- Changing it. Those that are given a segment take it over ----

// Puts it in its place, instead of any that starts at the same cycle.
void stream_insert(Stream *stream, StreamSegment *segment);

// Likewise for a new pattern or silence. What it takes over from becomes its fallback, and what was
// waiting to follow is cancelled.
void stream_change(Stream *stream, StreamSegment *segment);

// Inserts a segment that was made from the stream's own under another transform, unless the stream
// has been given something else since.
void stream_retransform(Stream *stream, StreamSegment *segment);

// Drops the segments that sections have planned for `from` or later. Returns false when memory has
// run out.
bool stream_cancel_plans(Stream *stream, Frac from);

// Gives up on a segment from `cycle` on, in favour of its fallback, and says so once.
// This may free the segment.
void stream_fall_back(Stream *stream, StreamSegment *segment, Frac cycle, const char *why,
                      MessageQueue *messages);

// Cuts and shifts its segments so that they count cycles as the timed state says.
void stream_recount(Stream *stream, const TimedState *timed_state);

// Frees the segments that are over. Returns false if nothing is left to play.
bool stream_prune(Stream *stream);
