// Querying what a stream plays, within the limits of a live stream.
#pragma once

#include "scheduler/stream_segment.h"

// The work that one query of a stream may do. Patterns make events that they drop, hence the slack.
enum { STREAM_STEPS = 100 * LIMIT_STREAM_EVENTS_PER_CYCLE };

// Appends the onsets in `span`, which is about a cycle at most, in time order. Fails unless they
// are controls, and within the limits of a live stream. Among them, as signals, are the later
// fragments of events that move a bus, and the parts of stems (stem_part.h).
size_t stream_pattern_query(Work *w, const StreamPattern *source, Span span);

// Likewise, with `steps` in place of STREAM_STEPS.
size_t stream_pattern_query_within(Work *w, const StreamPattern *source, Span span, int64_t steps);

// Whether `count` onsets in `span` are so dense that the cycle may be over the limit.
bool stream_pattern_looks_dense(size_t count, Span span);

// Fails if the cycle that `time` lies in is over the limit, or takes more than `steps`.
void stream_pattern_check_cycle(Work *w, const StreamPattern *source, Frac time, int64_t steps);

// Whether any of the Work's onsets from `first` to `end` has a `cps`.
bool onsets_set_tempo(const Work *w, size_t first, size_t end);
