#include "output/audio/clock_drift.h"

#include <math.h>

// All in seconds.
static const double RUN = 0.25, SETTLING = 2;
// A device further ahead than this would get its cues late, so the clock catches up at once.
static const double MAX_AHEAD = 0.005;
// One further behind has stalled, and what it missed is skipped.
static const double MAX_BEHIND = 0.2;
// After a gap as long as this, what was measured before it says nothing.
static const double MAX_GAP = 0.9;
// A device that only discards its frames takes them as fast as it can, and must not hurry the
// music. So the clock gains this much at once, and this share of the time in the long run.
static const double MAX_CREDIT = 0.1, MAX_GAIN = 0.005;

void clock_drift_init(ClockDrift *drift, double rate) {
  *drift = (ClockDrift){rate, .earliest = INFINITY, .measured = INFINITY, .origin = INFINITY};
}

// A callback can be late but never early, so the least origin of each RUN is the true one. An
// earlier origin is published at once, and a later one only when a whole run has confirmed it.
void clock_drift_measure(ClockDrift *drift, int64_t position, double now) {
  double origin = now - (double)position / drift->rate;
  if (origin - drift->measured > MAX_GAP)
    drift->measured = drift->earliest = origin;
  drift->earliest = fmin(drift->earliest, origin);
  if (drift->earliest < drift->measured || position >= drift->run_end)
    drift->measured = drift->earliest;
  if (position >= drift->run_end) {
    drift->earliest = INFINITY;
    drift->run_end = position + llround(RUN * drift->rate);
  }
}

// An average of the last SETTLING seconds or so. No one callback counts for more than MAX_AHEAD of
// error once it is under way, since one that is held up may be far out.
void clock_drift_measure_delay(ClockDrift *drift, int64_t position, size_t frames, double heard) {
  double seconds = (double)frames / drift->rate;
  double error = heard + seconds - (double)position / drift->rate - drift->measured - drift->delay;
  if (drift->delay_span > RUN)
    error = fmax(-MAX_AHEAD, fmin(error, MAX_AHEAD));
  drift->delay_span = fmin(drift->delay_span + seconds, SETTLING);
  if (frames > 0)
    drift->delay = drift->delay + error * fmin(seconds / drift->delay_span, 1);
}

// A first-order low-pass filter, with SETTLING as its time constant. Putting the clock forward is
// paid for from `credit`, a token bucket that fills at MAX_GAIN.
double clock_drift_follow(ClockDrift *drift, double now) {
  double measured = drift->measured, error = measured - drift->origin;
  double share = fmin((now - drift->last_follow) / SETTLING, 1);
  drift->credit = fmin(drift->credit + (now - drift->last_follow) * MAX_GAIN, MAX_CREDIT);
  drift->last_follow = now;
  if (!isfinite(error) || error > MAX_BEHIND) {
    drift->origin = measured;
    return 0;
  }
  double correction = error < -MAX_AHEAD ? error : error * share;
  drift->origin += correction;
  correction = fmax(correction, -drift->credit);
  drift->credit = fmin(drift->credit + correction, MAX_CREDIT);
  return correction;
}

void clock_drift_catch_up(ClockDrift *drift) {
  static const double MAX_SLOW_ERROR = 0.002;
  double measured = drift->measured;
  if (measured - drift->origin > MAX_SLOW_ERROR)
    drift->origin = measured;
}

int64_t clock_drift_frame_at(const ClockDrift *drift, double seconds) {
  static const double MAX_FRAME = 1e15;
  return llround(fmax(-MAX_FRAME, fmin((seconds - drift->origin) * drift->rate, MAX_FRAME)));
}
