// The patterns that a stream has been given, for `undo` and `histpan`.
#pragma once

#include "scheduler/stream_pattern.h"

enum { MAX_EARLIER_PATTERNS = 16 };

// A plain value: these functions take and drop no references. The segment that holds it does.
typedef struct StreamHistory {
  // The latest first. Each has only its `given`, and that is never a transition.
  StreamPattern entries[MAX_EARLIER_PATTERNS + 1];
  size_t count;
} StreamHistory;

// Adds the latest, and forgets the oldest if there is no room.
void history_push(StreamHistory *history, StreamPattern latest);

// Forgets the latest, of which there must be one.
void history_pop(StreamHistory *history);
