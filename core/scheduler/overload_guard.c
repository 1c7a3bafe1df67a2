#include "scheduler/overload_guard.h"

#include <math.h>

// A load is seconds of work, each of which fades by a factor of e in the time given. Steady work
// for a share of the time thus comes to that share of it, and a burst may be as long.
static const double FADE_SECONDS = 0.4, MAX_SHARE = 0.5;

// An onset is charged before it is sent, at a little more than OSC takes.
static const double SECONDS_AN_ONSET = 10e-6;

// Multiplies each segment's load by `factor`, and adds them up again, since some may have gone.
// Returns the greatest.
static double sum_loads(Scheduler *scheduler, double factor) {
  double greatest = 0;
  scheduler->load = 0;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next) {
    for (StreamSegment *segment = stream->segments; segment; segment = segment->next) {
      segment->progress.load *= factor;
      scheduler->load += segment->progress.load;
      greatest = fmax(greatest, segment->progress.load);
    }
  }
  return greatest;
}

void overload_fade(Scheduler *scheduler, const Clock *clock) {
  sum_loads(scheduler, exp(fmin(0, scheduler->load_faded_at - clock->seconds) / FADE_SECONDS));
  scheduler->load_faded_at = clock->seconds;
}

// The heaviest go first. If that is not enough, so do all that use more than an equal share.
static bool is_to_blame(Scheduler *scheduler, double load, double limit) {
  double heaviest = sum_loads(scheduler, 1), count = 0;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    count++;
  return scheduler->load > limit &&
         (2 * load >= heaviest || (scheduler->load > 2 * limit && load * count > limit));
}

void overload_charge(Work *w, Scheduler *scheduler, SegmentProgress *segment, double seconds,
                     size_t count) {
  double cost = seconds + (double)count * SECONDS_AN_ONSET, limit = MAX_SHARE * FADE_SECONDS;
  segment->load += cost;
  scheduler->load += cost;
  if (scheduler->load <= limit || !is_to_blame(scheduler, segment->load, limit))
    return;
  scheduler->load -= segment->load;
  segment->load = 0;
  work_fail(w,
            "too heavy to play: the limit of all streams together is %.0f%% of a processor, "
            "or %.0f events a second",
            100 * MAX_SHARE, MAX_SHARE / SECONDS_AN_ONSET);
}

void overload_check_pass(Work *w, size_t count) {
  if (w->count > LIMIT_PLAYER_EVENTS_PER_CYCLE &&
      count > LIMIT_PLAYER_EVENTS_PER_CYCLE / LIMIT_PLAYER_STREAMS)
    work_fail(w, "too heavy to play: the limit of all streams together is %d events a cycle",
              LIMIT_PLAYER_EVENTS_PER_CYCLE);
}
