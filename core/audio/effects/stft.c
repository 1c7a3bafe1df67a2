#include "audio/effects/stft.h"

#include <stdatomic.h>

#include "platform/platform.h"

// What comes in is held between these, so that no sum overflows or is denormal.
static const float MIN_INPUT_LEVEL = 1e-15F, MAX_INPUT_LEVEL = 1e9F;

// Half a sine, applied before and after. The squares of two that overlap add up to 1.
static float window[FFT_SIZE];
static atomic_bool has_window; // and so the transform too

static void make_window(void *unused) {
  (void)unused;
  for (int i = 0; i < FFT_SIZE && !has_window; i++)
    window[i] = (float)sin(M_PI * i / FFT_SIZE);
  has_window = true;
}

const char *stft_load(void) {
  const char *problem = fft_load();
  if (!problem && !has_window)
    library_call(make_window, NULL); // for its lock
  return problem;
}

static float complex times_i(float complex z) {
  return CMPLXF(-cimagf(z), crealf(z));
}

// One complex transform serves both sides. The spectrum of a real signal mirrors its conjugate, so
// the part of `both` that does so is the left's, and the rest is i times the right's.
static void split(const float complex *both, Spectrum *left, Spectrum *right) {
  left->dc = crealf(both[0]);
  right->dc = cimagf(both[0]);
  left->nyquist = crealf(both[FFT_SIZE / 2]);
  right->nyquist = cimagf(both[FFT_SIZE / 2]);
  for (int i = 0; i < BIN_COUNT; i++) {
    float complex bin = both[i + 1], mirrored = conjf(both[FFT_SIZE - 1 - i]);
    left->bins[i] = 0.5F * (bin + mirrored);
    right->bins[i] = 0.5F * times_i(mirrored - bin);
  }
}

static void join(const Spectrum *left, const Spectrum *right, float complex *both) {
  both[0] = CMPLXF(left->dc, right->dc);
  both[FFT_SIZE / 2] = CMPLXF(left->nyquist, right->nyquist);
  for (int i = 0; i < BIN_COUNT; i++) {
    both[i + 1] = left->bins[i] + times_i(right->bins[i]);
    both[FFT_SIZE - 1 - i] = conjf(left->bins[i] - times_i(right->bins[i]));
  }
}

static void change_sides(Stft *stft, float complex *both, int64_t index, const EffectInput *input,
                         SpectrumChange *change) {
  Spectrum sides[2];
  split(both, &sides[0], &sides[1]);
  for (int side = 0; side < 2; side++) {
    sides[side].state = stft;
    sides[side].side = side;
    sides[side].index = index;
    change(&sides[side], input);
  }
  join(&sides[0], &sides[1], both);
}

static void next_window(Stft *stft, int64_t index, const EffectInput *input,
                        SpectrumChange *change) {
  float complex frames[FFT_SIZE], both[FFT_SIZE];
  for (int i = 0; i < FFT_SIZE; i++)
    frames[i] = stft->in[i] * window[i];
  memcpy(stft->in, stft->in + STFT_HOP, STFT_HOP * sizeof *stft->in);
  fft_forward(frames, both);
  change_sides(stft, both, index, input, change);
  fft_inverse(both, frames);
  for (int i = 0, later = STFT_HOP; i < STFT_HOP; i++, later++) {
    stft->out[i] = stft->out[later] + frames[i] * (window[i] / FFT_SIZE);
    stft->out[later] = frames[later] * (window[later] / FFT_SIZE);
  }
}

static float screened(float x) {
  return fabsf(x) > MIN_INPUT_LEVEL ? (float)held_between(x, -MAX_INPUT_LEVEL, MAX_INPUT_LEVEL) : 0;
}

bool stft_run(Stft *stft, const EffectInput *input, Block *block, size_t count,
              SpectrumChange *change) {
  float *left = block->sides[0], *right = block->sides[1];
  if (!has_window)
    return false;
  for (size_t i = 0; i < count; i++) {
    uint64_t age = (uint64_t)input->age + i, at = age % STFT_HOP;
    stft->in[STFT_HOP + at] = CMPLXF(screened(left[i]), screened(right[i]));
    left[i] = crealf(stft->out[at]);
    right[i] = cimagf(stft->out[at]);
    if (at == STFT_HOP - 1)
      next_window(stft, (int64_t)(age / STFT_HOP), input, change);
  }
  return true;
}
