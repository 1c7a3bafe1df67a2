// Querying the streams, each of which may fail, starve or take too long without harm to the rest.
#include "platform/platform.h"
#include "scheduler/cpu_budget.h"
#include "scheduler/pass.h"
#include "scheduler/stream_query.h"

static void query_segment(Work *w, void *data) {
  Pass *pass = data;
  size_t first = w->count;
  bool is_timed = !pass->clock->is_stepped;
  double began = is_timed ? platform_thread_seconds() : 0;
  env_slice_use(w, &pass->slice);
  segment_query(w, pass->segment, pass->slice.span);
  cpu_budget_check_pass(w, w->count - first);
  if (is_timed)
    cpu_budget_charge(w, pass->scheduler, pass->stream, platform_thread_seconds() - began,
                      w->count - first);
  if (w->count == first)
    return;
  OnsetRange *run =
      WORK_NEW(w, OnsetRange, NULL, pass->stream, pass->segment->current.orbit, first, w->count);
  *pass->last_range = run;
  pass->last_range = &run->next;
}

// A segment waits for its host until the onsets that it lacks are due. After that they are lost.
static Frac stop_for_host(Pass *pass, const StreamSegment *segment, Frac stop) {
  if (!segment_needs_host(segment) || frac_le(stop, segment->progress.prefetched.until))
    return stop;
  Frac now = pass->clock->cycle;
  bool is_starved = frac_lt(segment->progress.prefetched.until, now);
  if (is_starved && !pass->scheduler->has_starved)
    messages_post(&pass->scheduler->messages, TOPIC_NOTICE,
                  "stream %s calls a Lua function, so it plays only while update() is called often",
                  pass->stream->name);
  pass->scheduler->has_starved |= is_starved;
  return frac_min(stop, frac_max(segment->progress.prefetched.until, now));
}

// Gathers what one segment has from `start` on, and returns how far that went.
static Frac gather_segment(Pass *pass, Frac start, Frac stop) {
  StreamSegment *segment = stream_segment_at(pass->stream, start);
  const StreamSegment *next = segment ? segment->next : pass->stream->segments;
  if (next)
    stop = frac_min(stop, next->from);
  if (!segment || !segment->current.pattern)
    return stop;

  Work *w = &pass->scheduler->work;
  pass->segment = segment;
  Span span = {start, frac_max(start, stop_for_host(pass, segment, stop))};
  pass->slice = control_values_slice(pass->scheduler->control_values, pass->clock, span);
  if (work_try(w, query_segment, pass))
    return pass->slice.span.stop;
  stream_fall_back(pass->stream, segment, start, w->error, &pass->scheduler->messages);
  return gather_segment(pass, start, stop);
}

void pass_gather(Pass *pass, Frac *cursor, Frac stop) {
  while (frac_lt(*cursor, stop)) {
    Frac reached = gather_segment(pass, *cursor, stop);
    if (frac_eq(reached, *cursor))
      return;
    *cursor = reached;
  }
}
