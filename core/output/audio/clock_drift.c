#include "output/audio/clock_drift.h"

#include <math.h>

// All in seconds.
static const double RUN = 0.25, SETTLING = 2;
// A device further ahead than this would get its cues late, so the clock catches up at once.
static const double MOST_AHEAD = 0.005;
// One further behind has stalled, and what it missed is skipped.
static const double MOST_BEHIND = 0.2;
// After a gap as long as this, what was measured before it says nothing.
static const double LONGEST_GAP = 0.9;
// A device that only discards its frames takes them as fast as it can, and must not hurry the
// music. So the clock gains this much at once, and this share of the time in the long run.
static const double MOST_CREDIT = 0.1, MOST_GAIN = 0.005;

void pace_init(Pace *pace, double rate) {
  *pace = (Pace){rate, .earliest = INFINITY, .measured = INFINITY, .origin = INFINITY};
}

void pace_measure(Pace *pace, int64_t position, double now) {
  double origin = now - (double)position / pace->rate;
  if (origin - pace->measured > LONGEST_GAP)
    pace->measured = pace->earliest = origin;
  pace->earliest = fmin(pace->earliest, origin);
  if (pace->earliest < pace->measured || position >= pace->run_end)
    pace->measured = pace->earliest;
  if (position >= pace->run_end) {
    pace->earliest = INFINITY;
    pace->run_end = position + llround(RUN * pace->rate);
  }
}

double pace_follow(Pace *pace, double now) {
  double measured = pace->measured, error = measured - pace->origin;
  double share = fmin((now - pace->last_follow) / SETTLING, 1);
  pace->credit = fmin(pace->credit + (now - pace->last_follow) * MOST_GAIN, MOST_CREDIT);
  pace->last_follow = now;
  if (!isfinite(error) || error > MOST_BEHIND) {
    pace->origin = measured;
    return 0;
  }
  double slip = error < -MOST_AHEAD ? error : error * share;
  pace->origin += slip;
  slip = fmax(slip, -pace->credit);
  pace->credit = fmin(pace->credit + slip, MOST_CREDIT);
  return slip;
}

int64_t pace_frame_at(const Pace *pace, double seconds) {
  static const double FARTHEST = 1e15;
  return llround(fmax(-FARTHEST, fmin((seconds - pace->origin) * pace->rate, FARTHEST)));
}
