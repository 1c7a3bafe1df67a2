// SuperDirt's struck metal: a gong, a vibraphone and a tuning fork. Each mode is a sine with an
// envelope of its own, which is stretched to the length of the note.
#include "audio/instruments/sines.h"

enum { MAX_MODES = 15 };

typedef struct Metal {
  SineWave modes[MAX_MODES];
  double peaks[MAX_MODES], lives[MAX_MODES]; // the gong's; lives are in seconds
  double motor_phase;                        // the vibraphone's, in turns
} Metal;

static double end_of_block(Moment now) {
  return now.time + SYNTH_BLOCK / now.rate;
}

// A fall from 1 to `last`, by equal ratios, that takes `duration`.
static double fallen_to(double last, double time, double duration) {
  return time < duration ? exp(log(last) * time / duration) : last;
}

// ---- The gong ----

enum { GONG_VOICE, GONG_DECAY, GONG_SPEED };

// Of a circular plate that is clamped at its rim.
static const double PLATE_MODES[MAX_MODES] = {1,      2.081, 3.414,  3.893, 4.995,
                                              5.954,  6.819, 8.28,   8.722, 8.882,
                                              10.868, 11.18, 11.754, 13.71, 13.715};
static const double GONG_RISE = 1.0 / 51; // the share of a mode's life
static const double GONG_LEVEL = 0.2;

static void gong_start(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)seed;
  Metal *gong = state;
  double written = start.frequency / fmax(fabs(start.values[GONG_SPEED]), 1e-3);
  for (int i = 0; i < MAX_MODES; i++) {
    gong->lives[i] = 255 * start.held / written * pow(PLATE_MODES[i], start.values[GONG_DECAY] - 2);
    gong->peaks[i] = pow(PLATE_MODES[i], start.values[GONG_VOICE]);
  }
}

// From 0 to 1 as x is, and steepest at first.
static double steep_first(double x) {
  return (1 - exp(-4 * x)) / (1 - exp(-4));
}

// A high `voice` would pass full scale, so the modes are turned down together until they have died
// away enough. Their peak is taken to be three times their RMS, and at most the sum of their
// levels.
static void gong_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Metal *gong = state;
  double levels[MAX_MODES], sum = 0, power = 0;
  for (int i = 0; i < MAX_MODES; i++) {
    double age = end_of_block(now) < gong->lives[i] ? end_of_block(now) / gong->lives[i] : 1;
    double level = age < GONG_RISE ? steep_first(age / GONG_RISE)
                   : age < 1       ? 1 - steep_first((age - GONG_RISE) / (1 - GONG_RISE))
                                   : 0;
    levels[i] = level * gong->peaks[i];
    sum += levels[i];
    power += levels[i] * levels[i] / 2;
  }
  double gain = FULL_SCALE / fmax(GONG_LEVEL * fmin(sum, 3 * sqrt(power)), FULL_SCALE);
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int i = 0; i < MAX_MODES; i++) {
    if (now.time == 0 && gong->lives[i] * GONG_RISE * now.rate < SYNTH_BLOCK / 2.0)
      gong->modes[i].level = (float)(gain * levels[i]); // too quick for a block's ramp
    sine_wave_add(&gong->modes[i], PLATE_MODES[i] * now.frequency / now.rate, gain * levels[i],
                  NULL, out);
  }
}

// ---- The vibraphone ----

enum { VIBE_DECAY, VIBE_VELOCITY, VIBE_MODAMP, VIBE_MODFREQ, VIBE_DETUNE };

static void vibe_start(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)start;
  ((Metal *)state)->motor_phase = chance(&seed);
}

// Four modes of the bar, which the motor's discs shade, and three brief ones for the mallet.
static void vibe_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Metal *vibe = state;
  double time = end_of_block(now), pitch = now.frequency / now.rate;
  double force = now.values[VIBE_VELOCITY], ring = exp(-now.values[VIBE_DECAY]);
  double shade = now.values[VIBE_MODAMP] / 2 *
                 (1 - sin(TURN * (vibe->motor_phase + now.values[VIBE_MODFREQ] * time)));
  const struct {
    double ratio, level, life, shading;
  } bar[] = {{1, 1, 4, 0.5},
             {4, 1.1 * force, 2.8 * ring, 0.3},
             {10, 0.6 * force * force, 2 * ring, 0.3},
             {13.75 + now.values[VIBE_DETUNE], 0.5 * force, 1.6 * ring, 0.5}};
  static const double MALLET[] = {19.2, 20, 21.2};
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  SineWave *mode = vibe->modes;
  for (size_t i = 0; i < COUNT_OF(bar); i++) {
    double rise = fallen_to(1e-6, fmax(1 - time * now.frequency * fabs(bar[i].ratio), 0), 1);
    double level = bar[i].level * rise * fallen_to(1e-6, time, bar[i].life * now.held);
    sine_wave_add(mode++, bar[i].ratio * pitch, level * (1 - bar[i].shading * shade), NULL, out);
  }
  double blow = time < 0.02 ? force * fallen_to(3e-6, time, 0.02) : 0;
  for (size_t i = 0; i < COUNT_OF(MALLET); i++)
    sine_wave_add(mode++, MALLET[i] * pitch, blow, NULL, out);
}

// ---- The tuning fork ----

static void fork_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const struct {
    double ratio, first, last, life; // its life is in lengths of the note
  } MODES[] = {
      {1, 0.3, 1e-4, 4}, {6.1, 1, 1e-7, 4}, {16.7, 1.3, 1e-6, 0.5}, {20.1, 2, 1e-7, 1.0 / 3}};
  Metal *metal = state;
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (size_t i = 0; i < COUNT_OF(MODES); i++) {
    double left =
        fallen_to(MODES[i].last / MODES[i].first, end_of_block(now), MODES[i].life * now.held);
    // SuperDirt spreads the four from left to right. In mono, the middle two are the louder.
    double share = i == 1 || i == 2 ? 1.366 : 1;
    sine_wave_add(&metal->modes[i], MODES[i].ratio * now.frequency / now.rate,
                  share * MODES[i].first * left, NULL, out);
  }
}

// After the help: level, attack, release.
const Instrument metal_instruments[] = {
    {"supergong", "A gong. `voice` brightens it, and `decay` lets its overtones ring.", GONG_LEVEL,
     0.0002, 0.004,
     .controls = {{KEY(voice), 0, 0, 4},
                  {KEY(decay), 1, 0, 2},
                  {KEY(speed), 1, -MAX_MAGNITUDE, MAX_MAGNITUDE}},
     .state_size = sizeof(Metal), .start = gong_start, .render = gong_render,
     .is_superdirts = true},
    {"supervibe",
     "A vibraphone. `decay` damps its overtones, `velocity` brightens it, and `detune` moves one.",
     0.3, 0.002, 0.004,
     .controls = {{KEY(decay), 0, -10, 10},
                  {KEY(velocity), 1, 0, 2},
                  {KEY(modamp), 1, 0, 4},
                  {KEY(modfreq), 7, 0, 300},
                  {KEY(detune), 0, -12, 100}},
     .state_size = sizeof(Metal), .start = vibe_start, .render = vibe_render,
     .is_superdirts = true},
    {"superfork", "A tuning fork.", 0.055, 0.002, 0.004, .state_size = sizeof(Metal),
     .render = fork_render, .is_superdirts = true},
    {0},
};
