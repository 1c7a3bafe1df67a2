// The fast forms of the synths' parts, against the plain sums that they stand for.
#include <stdio.h>
#include <stdlib.h>

#include "audio/instruments/block_low_pass.h"
#include "audio/instruments/wavetable.h"
#include "audio/reverb.h"
#include "audio/vector/kernels.h"

static int failures;

static void expect_under(const char *what, double got, double most) {
  if (got < most)
    return;
  fprintf(stderr, "%s, with %s: %g is not under %g\n", what, kernels()->name, got, most);
  failures++;
}

// Unlike fmax, it keeps a NaN.
static double worse(double error, double other) {
  return isnan(error) || error > fabs(other) ? error : fabs(other);
}

static void check_low_pass(double cutoff, double q) {
  enum { FRAMES = 4096 };
  static float frames[FRAMES], wanted[FRAMES];
  TwoPole plain = {0};
  BlockLowPass fast = {0};
  two_pole_tune(&plain, cutoff, q);
  block_low_pass_tune(&fast, cutoff, q);
  uint64_t seed = 1;
  for (int i = 0; i < FRAMES; i++) {
    frames[i] = white_noise(&seed);
    wanted[i] = two_pole_step(&plain, frames[i]).low;
  }
  for (int i = 0; i < FRAMES; i += 32)
    block_low_pass_run(&fast, frames + i, 32);
  double error = 0;
  for (int i = 0; i < FRAMES; i++)
    error = worse(error, frames[i] - wanted[i]);
  expect_under("the low-pass filter's error", error, 1e-5);
}

static double flat_wave(int harmonic) {
  return harmonic % 3 ? 0.01 : -0.02;
}

static void check_wavetable(int harmonics) {
  static Wavetable table;
  wavetable_fill(&table, flat_wave, harmonics);
  double error = 0;
  for (int i = 0; i <= 1 << table.bits; i++) {
    double wanted = 0;
    for (int k = 1; k <= harmonics; k++)
      wanted += flat_wave(k) * sin(TURN * k * i / (1 << table.bits));
    error = worse(error, table.points[i] - wanted);
  }
  expect_under("a wavetable's error", error, 1e-5);
}

static double sine_wave(int harmonic) {
  return harmonic == 1;
}

static void check_oscillators(void) {
  static Wavetable table;
  wavetable_fill(&table, sine_wave, 1);
  const Oscillators start = {3, {0, 1U << 30, 12345}, {39370534, 2000000011, 7}, {1, -0.5F, 0.25F}};
  Oscillators bank = start;
  double error = 0;
  for (uint32_t at = 0; at < 100 * OSCILLATOR_FRAMES; at += OSCILLATOR_FRAMES) {
    float out[OSCILLATOR_FRAMES];
    kernels()->oscillate(&bank, table.points, table.bits, out);
    for (uint32_t i = 0; i < OSCILLATOR_FRAMES; i++) {
      double wanted = 0;
      for (int k = 0; k < start.count; k++)
        wanted +=
            start.levels[k] * sin(TURN * 0x1p-32 * (start.phases[k] + (at + i) * start.steps[k]));
      error = worse(error, out[i] - wanted);
    }
  }
  expect_under("the oscillators' error", error, 5e-5);
}

// At this rate the shortest line is shorter than a block. The reverb falls quiet between the
// clicks.
enum { LOW_RATE = 8000, CLICK_FRAMES = 3 * LOW_RATE + 5, TAIL_FRAMES = 2 * CLICK_FRAMES };

static void ring_twice(size_t step, float *left) {
  Reverb *reverb = reverb_new(LOW_RATE);
  reverb_set_size(reverb, 0.1);
  for (size_t at = 0; at < TAIL_FRAMES; at += step) {
    size_t count = TAIL_FRAMES - at < step ? TAIL_FRAMES - at : step;
    Block in = {0}, out = {0};
    for (size_t i = 0; i < count; i++)
      in.sides[0][i] = (at + i) % CLICK_FRAMES == 3 ? 1 : 0;
    reverb_run(reverb, &in, &out, count);
    memcpy(left + at, out.sides[0], count * sizeof *left);
  }
  expect_under("a reverb that still rings", !reverb_is_quiet(reverb), 1);
  free(reverb);
}

static void check_reverb_division(void) {
  static float single[TAIL_FRAMES], whole[TAIL_FRAMES];
  ring_twice(1, single);
  ring_twice(BLOCK_FRAMES, whole);
  int different = 0, silent = 0;
  for (int i = 0; i < TAIL_FRAMES; i++)
    different += single[i] != whole[i];
  for (int i = LOW_RATE / 10; i < LOW_RATE / 5; i++)
    silent += fabsf(whole[CLICK_FRAMES + i]) < 1e-7F;
  expect_under("the reverb's frames that depend on the blocks", different, 1);
  expect_under("silent frames in the second tail", silent, 10);
}

int main(void) {
  check_low_pass(0.001, 0.75);
  check_low_pass(0.05, 1.8);
  check_low_pass(0.6, 1.1);
  check_wavetable(1);
  check_wavetable(100);
  check_wavetable(WAVETABLE_MAX_HARMONICS);
  for (size_t width = 0; kernels_at(width); width++) {
    kernels_use(kernels_at(width));
    check_oscillators();
    check_reverb_division();
  }
  return failures > 0;
}
