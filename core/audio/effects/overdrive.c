// The distortions that have filters in them: triode, krush and distort.
#include "audio/effects/stages.h"

// ---- triode ----

typedef struct Triode {
  double amount;
  DcBlocker blocker;
} Triode;

static void tune_triode(void *state, const EffectInput *input) {
  dc_blocker_tune(&((Triode *)state)->blocker, input->rate);
}

static void run_triode(void *state, const EffectInput *input, Block *block, size_t count) {
  Triode *triode = state;
  for (size_t i = 0; i < count; i++) {
    double drive = 10 * follow(&triode->amount, input->values[0], input) + 0.001;
    Stereo frame = block_frame(block, i);
    for (int side = 0; side < 2; side++)
      if (frame[side] < 0)
        frame[side] = tanhf((float)(frame[side] * drive)) / drive;
    block_set(block, i, dc_blocker_step(&triode->blocker, frame));
  }
}

const Effect triode_effect = {
    "triode",
    "Flattens the lower half of the wave, as a valve does.",
    {{KEY(triode), ABSENT, 0, 1e6}},
    sizeof(Triode),
    .tune = tune_triode,
    .run = run_triode,
};

// ---- krush ----

enum { AMOUNT, CUTOFF };
enum { DRY, WET };

static const double USUAL_CUTOFF = 4000;

typedef struct Krush {
  double amount, filter_gain, mix[2], wanted_mix[2];
  PassFilter filter;
} Krush;

static bool has_amount(const double *values) {
  return values[AMOUNT] > 0;
}

static void tune_krush(void *state, const EffectInput *input) {
  Krush *krush = state;
  double cutoff = input->values[CUTOFF] > 0 ? fmax(input->values[CUTOFF], 20) : USUAL_CUTOFF;
  krush->filter_gain = pass_gain(cutoff, input->rate);
  crossfade_gains(2 * input->values[AMOUNT], krush->wanted_mix, 2);
}

// The curve's divisor is at least 3/4, and its size tends to 1.
static void run_krush(void *state, const EffectInput *input, Block *block, size_t count) {
  Krush *krush = state;
  for (size_t i = 0; i < count; i++) {
    double amount = follow(&krush->amount, input->values[AMOUNT], input);
    Stereo x = block_frame(block, i);
    Stereo bent = x * (x + amount) / (x * x + (amount - 1) * stereo_abs(x) + 1);
    pass_follow(&krush->filter, krush->filter_gain, input);
    block_set(block, i,
              follow(&krush->mix[DRY], krush->wanted_mix[DRY], input) * x +
                  follow(&krush->mix[WET], krush->wanted_mix[WET], input) *
                      pass_step(&krush->filter, bent).low);
  }
}

const Effect krush_effect = {
    "krush",
    "Bends the wave unevenly, and filters the result.",
    {{KEY(krush), 0, 0, 1e6}, {KEY(kcutoff), USUAL_CUTOFF, 0, 10000}},
    sizeof(Krush),
    .is_on = has_amount,
    .tune = tune_krush,
    .run = run_krush,
};

// ---- distort ----

// Two poles that ring, and zeroes at 0 Hz and at half the rate.
typedef struct Resonator {
  double feedback[2];
  Stereo last[2];
} Resonator;

// The last one's frequency swings.
static const struct {
  double frequency, seconds;
} RESONANCES[] = {{60, 0.1}, {61, 0.1}, {240, 0.05}, {3000, 0.01}};
static const double SWING = 100, SWING_RATE = 62; // Hz

enum { RESONATORS = COUNT_OF(RESONANCES) };

typedef struct Distort {
  double amount, mix[2], wanted_mix[2];
  Resonator resonators[RESONATORS];
} Distort;

static void tune_resonator(Distort *distort, size_t index, double offset, double rate) {
  double radius = pow(0.001, 1 / (RESONANCES[index].seconds * rate)), square = radius * radius;
  double angle = 2 * M_PI * (RESONANCES[index].frequency + offset) / rate;
  distort->resonators[index].feedback[0] = 4 * square / (1 + square) * cos(angle);
  distort->resonators[index].feedback[1] = -square;
}

static Stereo resonate(Resonator *resonator, Stereo in) {
  Stereo *last = resonator->last, before = last[1];
  Stereo now = in + resonator->feedback[0] * last[0] + resonator->feedback[1] * before;
  last[1] = last[0];
  last[0] = now + DENORMAL_GUARD;
  return (now - before) / 2;
}

// Crossover distortion. What lies within the gap about zero is turned inside out, so that the
// quietest parts of a sound buzz. Silence stays silent.
static double cross_over(double x) {
  const double gap = 0.2;
  double size = fabs(x) - gap;
  if (size < 0)
    size *= 0.01 + size / gap;
  return x > 0 ? size : x < 0 ? -size : 0;
}

// Straight up to 1/2, and from there a hyperbola that tends to 1.
static double soft_clip(double x) {
  return fabs(x) <= 0.5 ? x : (fabs(x) - 0.25) / x;
}

static void tune_distort(void *state, const EffectInput *input) {
  Distort *distort = state;
  crossfade_gains(input->values[AMOUNT], distort->wanted_mix, 2);
  for (size_t i = 0; i + 1 < RESONATORS; i++)
    tune_resonator(distort, i, 0, input->rate);
}

static void run_distort(void *state, const EffectInput *input, Block *block, size_t count) {
  Distort *distort = state;
  double ringing = 0.1 * REFERENCE_RATE / input->rate;
  for (size_t i = 0; i < count; i++) {
    if ((input->age + (int64_t)i) % CONTROL_FRAMES == 0)
      tune_resonator(distort, RESONATORS - 1,
                     SWING * sin(2 * M_PI * SWING_RATE * effect_seconds(input, i)), input->rate);
    Stereo x = block_frame(block, i), wet = {0, 0};
    for (size_t k = 0; k < RESONATORS; k++)
      wet += resonate(&distort->resonators[k], x);
    wet *= ringing * follow(&distort->amount, input->values[AMOUNT], input);
    wet += (Stereo){cross_over(x[0]), cross_over(x[1])};
    wet = 8 * wet * wet * wet;
    wet = (Stereo){soft_clip(wet[0]), soft_clip(wet[1])} / 2;
    block_set(block, i,
              follow(&distort->mix[DRY], distort->wanted_mix[DRY], input) * x +
                  follow(&distort->mix[WET], distort->wanted_mix[WET], input) * wet);
  }
}

const Effect distort_effect = {
    "distort",
    "Makes the sound ring and buzz, and clips it.",
    {{KEY(distort), 0, 0, 1e6}},
    sizeof(Distort),
    .is_on = has_amount,
    .tune = tune_distort,
    .run = run_distort,
};
