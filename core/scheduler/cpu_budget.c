#include "scheduler/cpu_budget.h"

#include <math.h>

// A load is seconds of work, each of which fades by a factor of e in the time given. Steady work
// for a share of the time thus comes to that share of it, and a burst may be as long.
static const double FADE_SECONDS = 0.4, MAX_SHARE = 0.5;

// An onset is charged before it is sent, at a little more than OSC takes.
static const double SECONDS_AN_ONSET = 10e-6;

void cpu_budget_fade(Scheduler *scheduler, const Clock *clock) {
  double remains = exp(fmin(0, scheduler->load_faded_at - clock->seconds) / FADE_SECONDS);
  scheduler->load_faded_at = clock->seconds;
  scheduler->load = 0;
  for (Stream *stream = scheduler->streams; stream; stream = stream->next) {
    stream->progress.load *= remains;
    scheduler->load += stream->progress.load;
  }
}

// The heaviest go first. If that is not enough, so do all that segment more than an equal share.
static bool is_to_blame(const Scheduler *scheduler, const Stream *stream, double most) {
  double heaviest = 0, count = 0;
  for (const Stream *other = scheduler->streams; other; other = other->next, count++)
    heaviest = fmax(heaviest, other->progress.load);
  return 2 * stream->progress.load >= heaviest ||
         (scheduler->load > 2 * most && stream->progress.load * count > most);
}

void cpu_budget_charge(Work *w, Scheduler *scheduler, Stream *stream, double seconds,
                       size_t count) {
  double cost = seconds + (double)count * SECONDS_AN_ONSET, most = MAX_SHARE * FADE_SECONDS;
  stream->progress.load += cost;
  scheduler->load += cost;
  if (scheduler->load <= most || !is_to_blame(scheduler, stream, most))
    return;
  scheduler->load -= stream->progress.load;
  stream->progress.load = 0;
  work_fail(w,
            "too heavy to play: the limit of all streams together is %.0f%% of a processor, "
            "or %.0f events a second",
            100 * MAX_SHARE, MAX_SHARE / SECONDS_AN_ONSET);
}

void cpu_budget_check_pass(Work *w, size_t count) {
  if (w->count > LIMIT_PLAYER_EVENTS_PER_CYCLE &&
      count > LIMIT_PLAYER_EVENTS_PER_CYCLE / LIMIT_PLAYER_STREAMS)
    work_fail(w, "too heavy to play: the limit of all streams together is %d events a cycle",
              LIMIT_PLAYER_EVENTS_PER_CYCLE);
}
