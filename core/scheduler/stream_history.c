#include "scheduler/stream_history.h"

#include <stdlib.h>

// A transition that interrupts another starts from what is being heard. Beyond this many, it starts
// from where the last was heading, so that patterns do not grow deeper without end.
enum { MAX_NESTING = 3 };

static void remember(StreamHistory *history, StreamPattern source) {
  pattern_retain(source.pattern);
  history->given[history->count++] = source;
}

StreamHistory *history_new(const StreamSegment *previous, StreamPattern given) {
  StreamHistory *history = malloc(sizeof *history);
  if (!history)
    return NULL;
  *history = (StreamHistory){.outcome = OUTCOME_UNENDING};
  remember(history, given);
  const StreamHistory *past = previous ? previous->history : NULL;
  for (size_t i = 0; past && i < past->count && history->count < MAX_REMEMBERED; i++)
    remember(history, past->given[i]);
  return history;
}

void history_free(StreamHistory *history) {
  for (size_t i = 0; history && i < history->count; i++)
    pattern_release(history->given[i].pattern);
  free(history);
}

static bool is_over(const StreamHistory *history, Frac cycle) {
  return history && history->outcome != OUTCOME_UNENDING && frac_le(history->end, cycle);
}

static StreamPattern outcome_of(const StreamHistory *history) {
  StreamPattern source = history->given[0];
  if (history->outcome == OUTCOME_SILENCE)
    source.pattern = NULL;
  return source;
}

StreamPattern segment_outgoing(const StreamSegment *segment, Frac cycle) {
  if (is_over(segment->history, cycle))
    return outcome_of(segment->history);
  StreamPattern source = segment->current;
  if (source.nesting < MAX_NESTING)
    return source;
  return segment->history ? segment->history->given[0]
                          : (StreamPattern){NULL, source.orbit, source.shift};
}

StreamSegment *segment_carry_on(const StreamSegment *segment, Frac from) {
  const StreamHistory *past = segment->history;
  StreamSegment *next = segment_new(
      from, past && past->outcome != OUTCOME_UNENDING ? outcome_of(past) : segment->current);
  if (next && past)
    next->history = history_new(NULL, past->given[0]);
  for (size_t i = 1; next && past && next->history && i < past->count; i++)
    remember(next->history, past->given[i]);
  return next;
}

void segment_settle(StreamSegment *segment, Frac played) {
  if (!is_over(segment->history, played))
    return;
  pattern_release(segment->current.pattern);
  segment->current = outcome_of(segment->history);
  if (segment->current.pattern)
    pattern_retain(segment->current.pattern);
  segment->history->outcome = OUTCOME_UNENDING;
}

bool segment_holds(const StreamSegment *segment, const Pattern *pattern) {
  for (size_t i = 0; segment->history && i < segment->history->count; i++)
    if (segment->history->given[i].pattern == pattern)
      return true;
  return pattern_contains(segment->current.pattern, pattern, segment->current.nesting) ||
         pattern_contains(segment->fallback.pattern, pattern, segment->fallback.nesting);
}
