// SuperDirt's synths of ramps, which lie between a saw and a triangle: superzow, supersiren and
// superreese.
#include "audio/instruments/contour.h"
#include "audio/instruments/waves.h"

typedef struct Ramps {
  double phases[3];
  TwoPole filters[2];
  double frequency; // to which the filters are tuned
} Ramps;

typedef struct Ramp {
  double frequency, peak, level;
  double offset; // of the phase
} Ramp;

static void add_ramp(double *phase, Ramp ramp, double rate, float out[SYNTH_BLOCK]) {
  double step = step_of(ramp.frequency, rate);
  for (int i = 0; i < SYNTH_BLOCK; i++, *phase += step)
    out[i] += (float)(ramp.level * ramp_mean(*phase + ramp.offset, step, ramp.peak));
  *phase = wrapped(*phase);
}

// ---- superzow: three saws that slide apart in phase as their edges soften ----

enum { ZOW_DECAY, ZOW_SLIDE, ZOW_DETUNE };

static void render_zow(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Ramps *ramps = state;
  double slid = note_share(now) * now.values[ZOW_SLIDE], slow = fmin(slid / 20, 1);
  double f = now.frequency, apart = f * now.values[ZOW_DETUNE] / 100;
  const Ramp saws[] = {{f, slow / 2, 1},
                       {f + apart, slow / 2, -1, -fmin(slid / 5, 1)},
                       {f - apart, slow / 2, 1, -slow}};
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < 3; k++)
    add_ramp(&ramps->phases[k], saws[k], now.rate, out);
}

static double zow_envelope(Moment now) {
  return settling(now, 0.07, now.values[ZOW_DECAY], -1);
}

// ---- supersiren: rises two octaves, stays and falls ----

static void render_siren(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Ramp ramp = {now.frequency * (1 + 3 * trapezium(now, 0.25, 0.25, 0)),
               0.05 + 0.95 * note_share(now), 1};
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  add_ramp(((Ramps *)state)->phases, ramp, now.rate, out);
}

static double siren_envelope(Moment now) {
  return trapezium(now, 0.05, 0.05, -2);
}

// ---- superreese: two beating saws, filtered, clipped and filtered again ----

enum { REESE_DETUNE, REESE_VOICE };

static void render_reese(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Ramps *ramps = state;
  double f = now.frequency, apart = f * (1 + now.values[REESE_DETUNE]) / 100;
  if (f != ramps->frequency) {
    ramps->frequency = f;
    two_pole_tune(&ramps->filters[0], 10 * f / now.rate, 3 - 1.25 * now.values[REESE_VOICE]);
    two_pole_tune(&ramps->filters[1], 20 * f / now.rate, 2 + 2.5 * now.values[REESE_VOICE]);
  }
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  add_ramp(&ramps->phases[0], (Ramp){f - apart, 0.01, M_SQRT1_2, 0.7}, now.rate, out);
  add_ramp(&ramps->phases[1], (Ramp){f + apart, 0.02, M_SQRT1_2, 0.5}, now.rate, out);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    double clipped = held_between(5 * two_pole_step(&ramps->filters[0], out[i]).low, -1, 1);
    out[i] = two_pole_step(&ramps->filters[1], (float)clipped).low;
  }
}

static double reese_envelope(Moment now) {
  return trapezium(now, 0.05, 0.15, 0);
}

#define RAMPS(name)                                                                                \
  .is_superdirts = true, .state_size = sizeof(Ramps), .render = render_##name,                     \
  .envelope = name##_envelope

const Instrument ramp_instruments[] = {
    {"superzow", "Three saws that slide apart.", 0.5, RAMPS(zow),
     .controls = {{KEY(decay), 0, 0, 1}, {KEY(slide), 1, 0, 1000}, {KEY(detune), 1, -100, 100}}},
    {"supersiren", "A siren that rises two octaves and falls.", 1, RAMPS(siren)},
    {"superreese", "A bass of two beating saws, clipped.", 0.35, RAMPS(reese),
     .controls = {{KEY(detune), 0, -99, 99}, {KEY(voice), 0, 0, 2}}},
    {0},
};
