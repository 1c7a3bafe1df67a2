// Frequency modulation of any sound. To move a wave's phase is to move it in time, so the sound is
// read from a delay whose length swings: by one period of the note for 2 pi of the index.
#include "audio/effects/adsr.h"

enum { INDEX, RATIO, ATTACK, DECAY };

// This bounds the index to about a quarter of the note's frequency in Hz, at 48 kHz.
enum { DELAY_FRAMES = 4096 };

typedef struct Fm {
  double phase, step;     // of the modulator, in radians
  double swing, swing_to; // half of the longest delay, in frames: now, and where it is going
  float past[DELAY_FRAMES][2];
} Fm;

static bool has_fm(const double *values) {
  return values[INDEX] != 0;
}

static bool has_envelope(const double *values) {
  return any_is_given(values + ATTACK, 2);
}

// The envelope is exponential, and spans 60 dB.
static void tune(void *state, const EffectInput *input) {
  Fm *fm = state;
  const double *values = input->values;
  double index = values[INDEX], step = 2 * M_PI * input->note->frequency / input->rate;
  if (has_envelope(values)) {
    Adsr adsr = adsr_of(values[ATTACK], values[DECAY], ABSENT, ABSENT);
    index *= pow(1000, adsr_held_at(&adsr, effect_seconds(input, CONTROL_FRAMES)) - 1);
  }
  fm->step = fmin(step * values[RATIO], M_PI);
  fm->swing_to = held_between(index / step, 0, DELAY_FRAMES / 2.0 - 4);
  if (input->age == 0)
    fm->swing = fm->swing_to;
}

// The Catmull-Rom curve through the frames, `delay` + 1 before `now`.
static Stereo read_past(const Fm *fm, int64_t now, double delay) {
  int64_t whole = (int64_t)delay;
  double t = delay - (double)whole;
  Stereo p[4];
  for (int i = 0; i < 4; i++) {
    const float *frame = fm->past[(now - whole - i + DELAY_FRAMES) % DELAY_FRAMES];
    p[i] = (Stereo){frame[0], frame[1]};
  }
  Stereo cubic = 3 * (p[1] - p[2]) + p[3] - p[0], square = 2 * p[0] - 5 * p[1] + 4 * p[2] - p[3];
  return p[1] + t / 2 * (p[2] - p[0] + t * (square + t * cubic));
}

static void run(void *state, const EffectInput *input, Block *block, size_t count) {
  Fm *fm = state;
  for (size_t i = 0; i < count; i++) {
    int64_t now = input->age + (int64_t)i;
    for (int side = 0; side < 2; side++)
      fm->past[now % DELAY_FRAMES][side] = block->sides[side][i];
    fm->swing = smoothed(fm->swing, fm->swing_to);
    block_set(block, i, read_past(fm, now, fm->swing * (1 - cos(fm->phase))));
    fm->phase += fm->step - (fm->phase > M_PI ? 2 * M_PI : 0);
  }
}

const Effect fm_effect = {
    "FM",
    "Modulates the frequency with a sine, which adds partials.",
    {{KEY(fm), 0, 0, 100}, {KEY(fmh), 1, 0, 100}, STAGE(fmattack), STAGE(fmdecay)},
    sizeof(Fm),
    .is_on = has_fm,
    .tune = tune,
    .varies = has_envelope,
    .run = run,
};
