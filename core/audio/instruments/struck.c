#include "audio/instruments/struck.h"

static const double HIGHEST_HZ = 18000;
static const double HIGHEST_SHARE = 0.47; // of the frame rate
static const double SHRILL_HZ = 5000;
static const float QUIETEST_KNOCK = 1e-5F;

// Low strings ring for longer.
static double ring_of(const StruckPatch *patch, double frequency) {
  return patch->ring * held_between(sqrt(MIDDLE_C / frequency), 0.2, 2);
}

double struck_length(const void *struck_patch, double frequency, const double *values) {
  (void)values;
  const StruckPatch *patch = struck_patch;
  return ring_of(patch, frequency) * fmax(1, patch->twin.ring);
}

static double square(double x) {
  return x * x;
}

// The nth mode of the first string, counted from 1.
static Partial mode_of(const StruckPatch *patch, Moment start, int n) {
  double height = start.frequency / MIDDLE_C;
  double stiffness = patch->stiffness * held_between(height, 0.4, 8);
  double ratio = n * sqrt((1 + stiffness * n * n) / (1 + stiffness));
  double above = start.frequency * (ratio - 1);
  // A mode is weak if the blow lands near one of its nodes.
  double reach = 0.1 + fabs(sin(TURN / 2 * n * patch->position));
  double softness = 1 + square(above / (patch->brightness * pow(height, 0.3)));
  double loss = 1 + pow(above / patch->damping, 1.4);
  return (Partial){
      .ratio = ratio,
      .level = reach / pow(n, patch->slope) / softness,
      .decay = ring_of(patch, start.frequency) / loss * start.rate,
      .phase = 0.0731 * n * (n - 1), // spread, or the modes would pile up into one spike a period
  };
}

static Partial twin_of(const StruckPatch *patch, Partial mode) {
  mode.ratio *= exp2(patch->twin.cents / 1200);
  mode.level *= patch->twin.level;
  mode.decay *= patch->twin.ring;
  return mode;
}

static void add_modes(Partials *bank, const StruckPatch *patch, Moment start) {
  double highest = fmin(HIGHEST_HZ, HIGHEST_SHARE * start.rate) / start.frequency;
  for (size_t i = 0; i < COUNT_OF(patch->tines); i++) {
    Partial tine = patch->tines[i];
    tine.decay *= start.rate;
    tine.level /= 1 + square(tine.ratio * start.frequency / SHRILL_HZ);
    if (tine.level > 0 && tine.ratio < highest)
      partials_add(bank, tine);
  }
  for (int n = 1; bank->count < PARTIALS_MAX; n++) {
    Partial mode = mode_of(patch, start, n);
    if (n > 1 && (mode.ratio > highest || mode.level < 1e-5))
      break;
    partials_add(bank, mode);
    if (n <= patch->twin.modes)
      partials_add(bank, twin_of(patch, mode));
  }
}

void struck_start(void *state, const void *struck_patch, Moment start, uint64_t seed) {
  Struck *struck = state;
  const StruckPatch *patch = struck_patch;
  struck->seed = seed;
  add_modes(&struck->partials, patch, start);
  partials_tune(&struck->partials, start.frequency / start.rate);
  struck->scale = (float)(1 / partials_level(&struck->partials));

  // The faster the rate, the smaller the share of white noise that falls in the filter's band.
  double band = fmin(patch->knock.frequency / start.rate, 0.3);
  two_pole_tune(&struck->knock_filter, band, 1);
  struck->knock_level = (float)(patch->knock.level / sqrt(band));
  struck->knock_keep = (float)decayed(1, patch->knock.decay * start.rate);
}

void struck_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Struck *struck = state;
  if (now.is_gliding)
    partials_tune(&struck->partials, now.frequency / now.rate);
  partials_render(&struck->partials, out, SYNTH_BLOCK);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] *= struck->scale;
  for (int i = 0; i < SYNTH_BLOCK && struck->knock_level > QUIETEST_KNOCK; i++) {
    float noise = white_noise(&struck->seed) * struck->knock_level;
    out[i] += two_pole_step(&struck->knock_filter, noise).band;
    struck->knock_level *= struck->knock_keep;
  }
}
