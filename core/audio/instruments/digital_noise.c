// SuperDirt's `supernoise`: stepped or smooth noise through an overdriven ladder filter.
#include "audio/instruments/strike.h"

enum { VOICE, ACCELERATE, RATE, PITCH1, SLIDE, RESONANCE };
enum { LADDER_POLES = 4 };

typedef struct DigitalNoise {
  uint64_t seed;
  double phase;
  float stepped, brown;
  float poles[LADDER_POLES], output;
  TwoPole high_pass;
} DigitalNoise;

// How many times a second the stepped noise changes. `accelerate` sweeps it, `rate` times a note.
static double clock_of(Moment now, double progress) {
  double sweeps = now.values[RATE] * progress;
  double place = progress < 1 ? sweeps - floor(sweeps) : sweeps - ceil(sweeps) + 1;
  return now.frequency * (8 + 4 * now.values[ACCELERATE] * (2 * place - 1));
}

// A random walk that turns back at -1 and 1.
static float next_brown(DigitalNoise *noise) {
  float next = noise->brown + white_noise(&noise->seed) / 8;
  return noise->brown = fabsf(next) > 1 ? copysignf(2, next) - next : next;
}

// `voice` fades from the stepped noise to a smooth one, which is whiter for higher notes.
static void write_noise(DigitalNoise *noise, Moment now, double clock, float out[SYNTH_BLOCK]) {
  double step = fmin(fmin(fabs(clock), 22000) / now.rate, 1);
  double height = (69 + 12 * log2(fmax(fabs(clock), 1) / 440)) / 127;
  double whiteness = TURN / 8 * (1 + held_between(height, -1, 1));
  double smoothness = TURN / 4 * now.values[VOICE];
  float stepped = (float)cos(smoothness) / 2, smooth = (float)sin(smoothness) / 2;
  float brown = smooth * (float)cos(whiteness), white = smooth * (float)sin(whiteness);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    if (advance(&noise->phase, step) < step)
      noise->stepped = white_noise(&noise->seed);
    out[i] = stepped * noise->stepped;
    if (smooth > 0)
      out[i] += brown * next_brown(noise) + white * white_noise(&noise->seed);
  }
}

static float clipped(float x, float most) {
  float below = x < most ? x : most;
  return below > -most ? below : -most;
}

// Stilson and Smith's ladder: four stages, each a pole and a zero at half the rate, which double
// the signal and clip it. At a resonance of 1, the feedback is just enough to make it ring on.
static void run_ladder(DigitalNoise *noise, Moment now, double cutoff, float out[SYNTH_BLOCK]) {
  float pole = (float)(2 * sin(TURN / 2 * fmin(cutoff / now.rate, 0.42)) - 1);
  float feedback = (float)now.values[RESONANCE] * 4 / ((pole + 3) * (pole + 3));
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    float x = (out[i] - feedback * noise->output) / 4;
    for (int k = 0; k < LADDER_POLES; k++) {
      float last = noise->poles[k];
      noise->poles[k] = clipped((1 + pole) * x - pole * last, 0.95F);
      x = clipped(noise->poles[k] + last, 0.95F);
    }
    noise->output = x;
    out[i] = clipped(two_pole_step(&noise->high_pass, x).high, 1);
  }
}

static void render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  DigitalNoise *noise = state;
  double progress = ramp(now.time, now.held), clock = clock_of(now, progress);
  double cutoff = 5 * clock * now.values[PITCH1] * (1 + now.values[SLIDE] * progress);
  if (now.time == 0)
    tune_flat(&noise->high_pass, 20, now);
  write_noise(noise, now, clock, out);
  run_ladder(noise, now, held_between(cutoff, 60, 20000), out);
  strike_apply(strike_over(now, (Strike){0.01, 0.98, 0.01, -1}), now, out);
}

const Instrument digital_noise_instruments[] = {
    {"supernoise", "Digital noise through a resonant filter.", .level = 0.3, .start = keep_seed,
     STRIKE(DigitalNoise, render), .speed_is_no_pitch = true,
     .controls = {[VOICE] = {KEY(voice), 0, 0, 1},
                  [ACCELERATE] = {KEY(accelerate), 0, -1000, 1000},
                  [RATE] = {KEY(rate), 1, -1000, 1000},
                  [PITCH1] = {KEY(pitch1), 1, 0, 1000},
                  [SLIDE] = {KEY(slide), 0, -1000, 1000},
                  [RESONANCE] = {KEY(resonance), 0, 0, 2}}},
    {0},
};
