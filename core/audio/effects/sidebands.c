// The effects that make new frequencies by multiplying the sound with another wave.
#include "audio/effects/stages.h"

// ---- The frequency shifter ----

enum { SHIFT, SHIFT_BY_NOTE, SHIFT_PHASE };
enum { ALL_PASSES = 6 };

// Two chains of one-pole all-passes, whose outputs lie a quarter of a turn apart at every audible
// frequency. These are Bernie Hutchins's poles, in units of 15 Hz. The first chain lags.
static const double POLES[2][ALL_PASSES] = {
    {0.3609, 2.7412, 11.1573, 44.7581, 179.6242, 798.4578},
    {1.2524, 5.5671, 22.3423, 89.6271, 364.7914, 2770.1114}};

typedef struct Shifter {
  double coefficients[2][ALL_PASSES], phase;
  Stereo kept[2][ALL_PASSES];
  Rotor carrier;
} Shifter;

static void tune_shifter(void *state, const EffectInput *input) {
  Shifter *shifter = state;
  const double *values = input->values;
  rotor_tune(&shifter->carrier, values[SHIFT] + values[SHIFT_BY_NOTE] * input->note->frequency,
             input->rate);
  double now =
      input->age == 0 ? 0 : atan2(shifter->carrier.sine, shifter->carrier.cosine) - shifter->phase;
  shifter->phase = values[SHIFT_PHASE];
  rotor_place(&shifter->carrier, now + shifter->phase);
  for (size_t chain = 0; chain < 2; chain++) {
    for (size_t k = 0; k < ALL_PASSES; k++) {
      double warped = 15 * M_PI * POLES[chain][k] / input->rate;
      shifter->coefficients[chain][k] = (warped - 1) / (warped + 1);
    }
  }
}

static Stereo pass_chain(Shifter *shifter, size_t chain, Stereo frame) {
  for (size_t k = 0; k < ALL_PASSES; k++) {
    Stereo out = shifter->coefficients[chain][k] * frame + shifter->kept[chain][k];
    shifter->kept[chain][k] = frame - shifter->coefficients[chain][k] * out;
    frame = out;
  }
  return frame;
}

static void run_shifter(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)input;
  Shifter *shifter = state;
  for (size_t i = 0; i < count; i++) {
    Stereo frame = block_frame(block, i) + DENORMAL_GUARD;
    block_set(block, i,
              pass_chain(shifter, 1, frame) * shifter->carrier.cosine -
                  pass_chain(shifter, 0, frame) * shifter->carrier.sine);
    rotor_step(&shifter->carrier);
  }
}

const Effect fshift_effect = {
    "frequency shifter",
    "Moves every partial by the same number of Hz.",
    {{KEY(fshift), ABSENT, -1e6, 1e6},
     {KEY(fshiftnote), 0, -1e3, 1e3},
     {KEY(fshiftphase), 0, -1e6, 1e6}},
    sizeof(Shifter),
    .tune = tune_shifter,
    .run = run_shifter,
};

// ---- The octaver ----

enum { ABOVE, BELOW, TWO_BELOW, OCTAVES };

static const double HIGHEST_DIVIDED = 440; // Hz

typedef struct Octaver {
  double gains[OCTAVES + 1], wanted_gains[OCTAVES + 1]; // the last is of the sound itself
  DcBlocker blocker;
  PassFilter filter;
  Stereo last_low;
  unsigned waves[2]; // how many each side has begun
} Octaver;

static bool has_octaves(const double *values) {
  return values[ABOVE] != 0 || values[BELOW] != 0 || values[TWO_BELOW] != 0;
}

// Up to 1, `octer` fades from the sound to its octave, and from there to silence.
static void tune_octaver(void *state, const EffectInput *input) {
  Octaver *octaver = state;
  double mix[3];
  crossfade_gains(input->values[ABOVE], mix, COUNT_OF(mix));
  memcpy(octaver->wanted_gains, input->values, OCTAVES * sizeof(double));
  octaver->wanted_gains[ABOVE] *= 2 * mix[1];
  octaver->wanted_gains[OCTAVES] = mix[0];
  dc_blocker_tune(&octaver->blocker, input->rate);
  pass_set(&octaver->filter, pass_gain(HIGHEST_DIVIDED, input->rate), M_SQRT2);
}

// Rectifying doubles the frequency. To halve it, every other wave of the lows is let through, and
// to halve it again, two in every four.
static void run_octaver(void *state, const EffectInput *input, Block *block, size_t count) {
  Octaver *octaver = state;
  double *gains = octaver->gains;
  for (size_t i = 0; i < count; i++) {
    for (size_t k = 0; k <= OCTAVES; k++)
      follow(&gains[k], octaver->wanted_gains[k], input);
    Stereo x = block_frame(block, i), low = pass_step(&octaver->filter, x).low;
    Stereo out =
        gains[OCTAVES] * x + gains[ABOVE] * dc_blocker_step(&octaver->blocker, stereo_abs(x));
    for (int side = 0; side < 2; side++) {
      unsigned waves = octaver->waves[side] += octaver->last_low[side] <= 0 && low[side] > 0;
      out[side] +=
          low[side] * (gains[BELOW] * (waves & 1) + gains[TWO_BELOW] * ((waves + 1) >> 1 & 1));
    }
    octaver->last_low = low;
    block_set(block, i, out);
  }
}

const Effect octer_effect = {
    "octaver",
    "Adds the octave above, and the two below.",
    {{KEY(octer), 0, 0, 100}, {KEY(octersub), 0, -16, 16}, {KEY(octersubsub), 0, -16, 16}},
    sizeof(Octaver),
    .is_on = has_octaves,
    .tune = tune_octaver,
    .run = run_octaver,
};

// ---- Ring modulation ----

enum { DEPTH, FREQUENCY, SLIDE };

static const double LOWEST_RING = 20, HIGHEST_RING = 20000; // Hz

typedef struct Ring {
  double depth;
  Rotor carrier;
} Ring;

static bool has_ring(const double *values) {
  return values[DEPTH] != 0;
}

static bool slides(const double *values) {
  return values[SLIDE] != 0;
}

// The slide takes a second, and is even in octaves.
static void tune_ring(void *state, const EffectInput *input) {
  Ring *ring = state;
  double from = fmax(input->values[FREQUENCY], 1);
  double to = fmax(input->values[FREQUENCY] + input->values[SLIDE], 1);
  double now = from * pow(to / from, fmin(effect_seconds(input, 0), 1));
  rotor_tune(&ring->carrier, held_between(now, LOWEST_RING, HIGHEST_RING), input->rate);
  if (input->age == 0)
    rotor_place(&ring->carrier, 0);
}

static void run_ring(void *state, const EffectInput *input, Block *block, size_t count) {
  Ring *ring = state;
  for (size_t i = 0; i < count; i++) {
    block_scale_frame(block, i,
                      1 + follow(&ring->depth, input->values[DEPTH], input) * ring->carrier.sine);
    rotor_step(&ring->carrier);
  }
}

const Effect ring_effect = {
    "ring modulator",
    "Adds the product of the sound and a sine.",
    {{KEY(ring), 0, -16, 16}, {KEY(ringf), 0, 0, HIGHEST_RING}, {KEY(ringdf), 0, -1e6, 1e6}},
    sizeof(Ring),
    .is_on = has_ring,
    .tune = tune_ring,
    .varies = slides,
    .run = run_ring,
};
