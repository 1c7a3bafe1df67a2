// Querying what a stream plays, within the limits of a live stream.
#pragma once

#include "scheduler/stream_segment.h"

// Appends the onsets in `span`, which is about a cycle at most, in time order. Fails unless they
// are controls, and within the limits of a live stream. Among them, as signals, are the later
// fragments of events that move a bus.
size_t stream_pattern_query(Work *w, const StreamPattern *source, Span span);

// Whether `count` onsets in `span` are so dense that the cycle may be over the limit.
bool stream_pattern_looks_heavy(size_t count, Span span);

// Fails if the cycle that `time` lies in is over the limit.
void stream_pattern_check_cycle(Work *w, const StreamPattern *source, Frac time);

// Appends the onsets in `span`, from the pattern or from what was fed. For any thread.
void segment_query(Work *w, StreamSegment *segment, Span span);
