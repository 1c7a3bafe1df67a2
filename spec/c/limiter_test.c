// The limiter by itself, at the lowest, the usual and a very high rate.
#include "audio/limiter.h"
#include "expect.h"
#include "library/support/random.h"

enum { FRAMES = 100000, ONSET = 3001 };

static float in[FRAMES][2], out[FRAMES][2];
static size_t delay;

// In blocks of one size, or with 0 of many. Afterwards out[i + delay] is what became of in[i].
static void run(double rate, size_t size) {
  static Limiter limiter;
  delay = limiter_delay(rate);
  limiter_init(&limiter, rate, delay);
  for (size_t done = 0, turn = 0, count; done < FRAMES; done += count, turn++) {
    count = size ? size : 1 + turn * 37 % BLOCK_FRAMES;
    count = count < FRAMES - done ? count : FRAMES - done;
    Block block;
    for (size_t i = 0; i < BLOCK_FRAMES + BLOCK_SPARE; i++)
      block_set(&block, i, i < count ? (Stereo){in[done + i][0], in[done + i][1]} : (Stereo){9, 9});
    limiter_run(&limiter, &block, out[done], count);
  }
}

static void fill_with_noise(float level) {
  uint64_t seed = 1;
  for (size_t i = 0; i < FRAMES; i++)
    for (size_t side = 0; side < 2; side++)
      in[i][side] = level * ((float)(random_next(&seed) % 2001) / 1000 - 1);
}

static size_t count_changed(size_t from, size_t to) {
  size_t changed = 0;
  for (size_t i = from; i < to; i++)
    changed += out[i + delay][0] != in[i][0] || out[i + delay][1] != in[i][1];
  return changed;
}

static void test_quiet_mix(double rate) {
  fill_with_noise(0.9F);
  run(rate, 0);
  expect(count_changed(0, FRAMES - delay) == 0, "a mix within the knee is unchanged");
}

// The right side is steady, and so shows the gain.
static void test_sudden_peak(double rate) {
  for (size_t i = 0; i < FRAMES; i++) {
    in[i][0] = i == ONSET ? 4 : 0;
    in[i][1] = 0.5F;
  }
  run(rate, 0);
  double step = 0;
  for (size_t i = delay + 1; i < FRAMES; i++)
    step = fmax(step, 2 * fabsf(out[i][1] - out[i - 1][1]));
  expect(step < 1 / (double)delay, "the gain falls over the whole delay");
  expect(fabs(out[ONSET + delay][0] - 0.985) < 0.005, "the peak is just under the ceiling");
  expect(count_changed(0, ONSET - delay) == 0, "nothing changes before the ramp");
  if (rate < FRAMES)
    expect(count_changed(FRAMES - 1000, FRAMES - delay) == 0, "the gain comes back to exactly 1");
}

static void fill_with_bursts(void) {
  static const float PEAKS[] = {0.95F, -1, 1.02F, 3, -2.95F, 1e3F, NAN, -1e11F, INFINITY, 1e30F};
  fill_with_noise(1.5F);
  for (size_t i = 0; i < FRAMES; i++)
    in[i][0] *= (float)(i * 7 % 9973) / 2000;
  for (size_t i = 0; i < sizeof PEAKS / sizeof *PEAKS; i++)
    in[FRAMES / 2 + i * ONSET][i % 2] = PEAKS[i];
}

static void test_loud_mix(double rate) {
  static float whole[FRAMES][2];
  fill_with_bursts();
  run(rate, BLOCK_FRAMES);
  memcpy(whole, out, sizeof whole);
  run(rate, 0);
  size_t over = 0, high = 0, differing = 0;
  for (size_t i = 0; i < FRAMES; i++)
    for (size_t side = 0; side < 2; side++) {
      over += !(fabsf(out[i][side]) <= 0.99F);
      high += fabsf(out[i][side]) > 0.9F;
      differing += out[i][side] != whole[i][side];
    }
  expect(over == 0 && high > 0, "a loud mix comes up to the ceiling, and never passes it");
  expect(differing == 0, "the size of the blocks changes nothing");
}

int main(void) {
  static const double RATES[] = {8000, 48000, 384000};
  for (size_t i = 0; i < sizeof RATES / sizeof *RATES; i++) {
    test_quiet_mix(RATES[i]);
    test_sudden_peak(RATES[i]);
    test_loud_mix(RATES[i]);
  }
  return failures > 0;
}
