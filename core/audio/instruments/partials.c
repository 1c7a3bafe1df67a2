#include "audio/instruments/partials.h"

#include "audio/instruments/parts.h"

static const double HIGHEST = 0.48;   // cycles a frame
static const double SMOTHERED = 0.97; // what a partial above that keeps of itself each frame
static const float DEAD_POWER = 1e-11F;

void partials_add(Partials *bank, Partial partial) {
  if (bank->count == PARTIALS_MAX)
    return;
  int i = bank->count++;
  PartialGroup *group = &bank->groups[i / PARTIAL_LANES];
  group->real[i % PARTIAL_LANES] = (float)(partial.level * cos(TURN * partial.phase));
  group->imaginary[i % PARTIAL_LANES] = (float)(partial.level * sin(TURN * partial.phase));
  bank->ratios[i] = partial.ratio;
  bank->keeps[i] = decayed(1, partial.decay);
}

void partials_tune(Partials *bank, double pitch) {
  for (int i = 0; i < bank->count; i++) {
    double frequency = pitch * bank->ratios[i];
    double keep = frequency < HIGHEST ? bank->keeps[i] : SMOTHERED;
    double angle = TURN * fmin(frequency, HIGHEST);
    PartialGroup *group = &bank->groups[i / PARTIAL_LANES];
    group->turn_real[i % PARTIAL_LANES] = (float)(keep * cos(angle));
    group->turn_imaginary[i % PARTIAL_LANES] = (float)(keep * sin(angle));
  }
}

static float power_of(const Partials *bank, int i) {
  const PartialGroup *group = &bank->groups[i / PARTIAL_LANES];
  float real = group->real[i % PARTIAL_LANES], imaginary = group->imaginary[i % PARTIAL_LANES];
  return real * real + imaginary * imaginary;
}

double partials_level(const Partials *bank) {
  double power = 0;
  for (int i = 0; i < bank->count; i++)
    power += power_of(bank, i);
  return sqrt(power / 2);
}

// Left alone, they would sink into subnormal numbers, which are slow.
static void drop_the_dead(Partials *bank) {
  int living = 0;
  for (int i = 0; i < bank->count; i++) {
    PartialGroup *group = &bank->groups[i / PARTIAL_LANES];
    if (power_of(bank, i) > DEAD_POWER)
      living = i + 1;
    else
      group->real[i % PARTIAL_LANES] = group->imaginary[i % PARTIAL_LANES] = 0;
  }
  bank->count = living;
}

void partials_render(Partials *bank, float *out, size_t frames) {
  PartialGroup *end = bank->groups + (bank->count + PARTIAL_LANES - 1) / PARTIAL_LANES;
  for (size_t i = 0; i < frames; i++) {
    Lanes sum = {0};
    for (PartialGroup *g = bank->groups; g < end; g++) {
      Lanes real = g->real, imaginary = g->imaginary;
      sum += imaginary;
      g->real = real * g->turn_real - imaginary * g->turn_imaginary;
      g->imaginary = real * g->turn_imaginary + imaginary * g->turn_real;
    }
    out[i] = (sum[0] + sum[1]) + (sum[2] + sum[3]);
  }
  drop_the_dead(bank);
}
