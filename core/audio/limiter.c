#include "audio/limiter.h"

static const double KNEE = 0.9, CEILING = 0.99;
static const double HOLD = 0.025, RECOVERY = 0.15; // seconds
static const double NOTHING = 1e-15;               // all that is left of DENORMAL_GUARD is less

Limiter limiter_at_rest(double rate) {
  return (Limiter){.peak = KNEE,
                   .gain = 1,
                   .recovery = exp(-1 / (RECOVERY * rate)),
                   .hold = (int64_t)(HOLD * rate)};
}

bool limiter_is_at_rest(const Limiter *limiter) {
  return limiter->peak <= KNEE;
}

static void set_peak(Limiter *limiter, double peak) {
  double room = CEILING - KNEE, excess = peak - KNEE;
  limiter->peak = excess > 0 ? peak : KNEE;
  limiter->gain = excess > 0 ? (KNEE + room * excess / (room + excess)) / peak : 1;
}

static void follow(Limiter *limiter, double peak) {
  if (peak > limiter->peak)
    set_peak(limiter, peak);
  if (limiter_is_at_rest(limiter))
    return;
  // The crests of a steady tone differ a little, and each must renew the hold.
  if (peak > 0.98 * limiter->peak)
    limiter->hold_left = limiter->hold;
  else if (limiter->hold_left > 0)
    limiter->hold_left--;
  else
    set_peak(limiter, limiter->peak * limiter->recovery);
}

void limiter_run(Limiter *limiter, const Block *in, float *out, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Stereo frame = stereo_sane(block_frame(in, i));
    follow(limiter, stereo_peak(frame));
    frame *= limiter->gain;
    out[2 * i] = fabs(frame[0]) < NOTHING ? 0 : (float)frame[0];
    out[2 * i + 1] = fabs(frame[1]) < NOTHING ? 0 : (float)frame[1];
  }
}
