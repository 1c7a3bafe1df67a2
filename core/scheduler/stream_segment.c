#include "scheduler/stream_segment.h"

#include <stdlib.h>
#include <string.h>

#include "scheduler/output.h"
#include "scheduler/stream_history.h"

StreamSegment *segment_new(Frac from, StreamPattern source) {
  StreamSegment *segment = malloc(sizeof *segment);
  if (!segment)
    return NULL;
  *segment =
      (StreamSegment){.from = from, .current = source, .progress = segment_progress_new(from)};
  segment->fallback.shift = frac_int(0);
  if (source.pattern)
    pattern_retain(source.pattern);
  return segment;
}

StreamSegment *segment_new_silence(Frac from) {
  return segment_new(from, (StreamPattern){NULL, NO_ORBIT, frac_int(0)});
}

void segment_set_fallback(StreamSegment *segment, StreamPattern fallback) {
  segment->fallback = fallback;
  if (fallback.pattern)
    pattern_retain(fallback.pattern);
}

void segment_free(StreamSegment *segment) {
  prefetch_free(&segment->progress.prefetched);
  pattern_release(segment->current.pattern);
  pattern_release(segment->fallback.pattern);
  history_free(segment->history);
  free(segment);
}
