// A follower finds the gain that each frame needs as it enters the delay. A frame that leaves gets
// the mean of the gains found while it waited, so a drop becomes a ramp that ends on the peak.
//
// None of those gains is too high for the frame: one within 2% of the follower's peak renews the
// hold, and the peak falls by less than 2% during the delay.
#include "audio/limiter.h"

static const double KNEE = 0.9, CEILING = 0.99;
static const double DELAY = 0.0015, HOLD = 0.025, RECOVERY = 0.15; // seconds
static const float NOTHING = 1e-15F; // all that is left of DENORMAL_GUARD is less
static const double FULL_CUT = 0x1p52;

// Every target has vectors of this width, and wider ones would gain little here.
typedef float Four __attribute__((vector_size(4 * sizeof(float))));
typedef int32_t FourMasks __attribute__((vector_size(sizeof(Four))));

size_t limiter_delay(double rate) {
  return (size_t)fmin(round(DELAY * rate), MAX_LIMITER_DELAY);
}

void limiter_init(Limiter *limiter, double rate, size_t delay) {
  *limiter = (Limiter){.peak = KNEE,
                       .gain = 1,
                       .recovery = exp(-1 / (RECOVERY * rate)),
                       .hold = (int64_t)(HOLD * rate),
                       .delay = delay};
}

bool limiter_is_at_rest(const Limiter *limiter) {
  return limiter->peak <= KNEE && limiter->cut_sum == 0;
}

bool limiter_is_empty(const Limiter *limiter) {
  for (size_t i = 0; i < 2 * limiter->delay; i++)
    if (limiter->line[i] != 0)
      return false;
  return true;
}

// ---- The gain ----

static void set_peak(Limiter *limiter, double peak) {
  double room = CEILING - KNEE, excess = peak - KNEE;
  limiter->peak = excess > 0 ? peak : KNEE;
  limiter->gain = excess > 0 ? (KNEE + room * excess / (room + excess)) / peak : 1;
}

// The inverse of set_peak's curve.
double limiter_gain_behind(double peak) {
  double room = CEILING - KNEE, excess = fmin(peak - KNEE, 0.99999 * room);
  return excess > 0 ? peak / (KNEE + room * excess / (room - excess)) : 1;
}

static void follow(Limiter *limiter, double peak) {
  if (peak > limiter->peak)
    set_peak(limiter, peak);
  if (limiter->peak <= KNEE)
    return;
  // The crests of a steady tone differ a little, and each must renew the hold.
  if (peak > 0.98 * limiter->peak)
    limiter->hold_left = limiter->hold;
  else if (limiter->hold_left > 0)
    limiter->hold_left--;
  else
    set_peak(limiter, limiter->peak * limiter->recovery);
}

// Takes the follower's gain, and returns the mean.
static double smooth(Limiter *limiter) {
  int64_t cut = (int64_t)FULL_CUT - (int64_t)(limiter->gain * FULL_CUT);
  limiter->cut_sum += cut - limiter->cuts[limiter->oldest];
  limiter->cuts[limiter->oldest] = cut;
  limiter->oldest = limiter->oldest == limiter->delay ? 0 : limiter->oldest + 1;
  int64_t whole = (int64_t)FULL_CUT * (int64_t)(limiter->delay + 1);
  return (double)(whole - limiter->cut_sum) / (double)whole;
}

// Scales the first `count` frames of the line.
static void limit(Limiter *limiter, size_t count) {
  for (float *leaving = limiter->line; leaving < limiter->line + 2 * count; leaving += 2) {
    float *entering = leaving + 2 * limiter->delay;
    Stereo frame = stereo_sane((Stereo){entering[0], entering[1]});
    entering[0] = (float)frame[0];
    entering[1] = (float)frame[1];
    follow(limiter, stereo_peak(frame));
    double gain = smooth(limiter);
    leaving[0] = (float)(leaving[0] * gain);
    leaving[1] = (float)(leaving[1] * gain);
  }
}

// ---- The delay ----

// Makes 0 of what is next to nothing. Clears a lane of `is_low` if it is above the knee, or NaN.
static inline Four screen(Four values, FourMasks *is_low) {
  Four sizes = (Four)((FourMasks)values & INT32_MAX);
  *is_low &= sizes <= (float)KNEE;
  return (Four)((FourMasks)values & ~(sizes < NOTHING));
}

// Interleaves the frames. Returns whether they are all within the knee.
static bool take_in(float *to, const Block *in, size_t count) {
  FourMasks is_low = {-1, -1, -1, -1};
  size_t i = 0;
  for (; i + 4 <= count; i += 4) {
    Four left, right;
    memcpy(&left, in->sides[0] + i, sizeof left);
    memcpy(&right, in->sides[1] + i, sizeof right);
    Four first = screen(__builtin_shufflevector(left, right, 0, 4, 1, 5), &is_low);
    Four second = screen(__builtin_shufflevector(left, right, 2, 6, 3, 7), &is_low);
    memcpy(to + 2 * i, &first, sizeof first);
    memcpy(to + 2 * i + 4, &second, sizeof second);
  }
  for (; i < count; i++) {
    Four frame = screen((Four){in->sides[0][i], in->sides[1][i]}, &is_low);
    memcpy(to + 2 * i, &frame, 2 * sizeof *to);
  }
  return is_low[0] & is_low[1] & is_low[2] & is_low[3];
}

void limiter_run(Limiter *limiter, const Block *in, float *out, size_t count) {
  bool is_low = take_in(limiter->line + 2 * limiter->delay, in, count);
  if (!limiter->is_bypassed && !(is_low && limiter_is_at_rest(limiter)))
    limit(limiter, count);
  memcpy(out, limiter->line, 2 * count * sizeof *out);
  memmove(limiter->line, limiter->line + 2 * count, 2 * limiter->delay * sizeof *out);
}
