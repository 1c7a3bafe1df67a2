// SuperDirt's synths of pulses: superchip, supercomparator, superhoover and supertron.
#include "audio/instruments/contour.h"
#include "audio/instruments/ladder.h"
#include "audio/instruments/waves.h"

typedef struct Pulse {
  double step, width, level;
} Pulse;

static void add_pulse(double phase, Pulse pulse, float out[SYNTH_BLOCK]) {
  for (int i = 0; i < SYNTH_BLOCK; i++, phase += pulse.step)
    out[i] += (float)(pulse.level * pulse_mean(phase, pulse.step, pulse.width));
}

// Returns the phase at the start of the block, and moves it to the end.
static double advance(double *phase, double step) {
  double start = *phase;
  *phase = wrapped(start + SYNTH_BLOCK * step);
  return start;
}

// ---- superchip: the three square waves of an AY sound chip ----

enum { CHIP_RATE, CHIP_SLIDE, CHIP_PITCH2, CHIP_PITCH3, CHIP_VOICE, CHIP_CHANNELS = 3 };

// The chip divides its clock by a whole number. SuperDirt works that out for a faster clock than it
// runs the chip at, and so plays about 2.4 semitones flat.
static double chip_frequency(double wanted) {
  return 96000 / floor(held_between(110300 / fmax(wanted - 0.5, 1), 1, 4095));
}

static void render_chip(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const double LEVELS[CHIP_CHANNELS] = {0.31, 0.22, 0.1};
  const double *values = now.values, ratios[] = {1, values[CHIP_PITCH2], values[CHIP_PITCH3]};
  double *phases = state, sweep = 2 * wrapped(values[CHIP_RATE] * note_share(now)) - 1;
  double frequency = now.frequency + 100 * values[CHIP_SLIDE] * sweep;
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < CHIP_CHANNELS; k++) {
    // Each binary digit of `voice` silences a channel.
    double digits = k == 0 ? values[CHIP_VOICE] : wrapped(values[CHIP_VOICE] * (1 << k));
    double step = step_of(chip_frequency(frequency * ratios[k]), now.rate);
    if (digits < 0.5)
      add_pulse(advance(&phases[k], step), (Pulse){step, 0.5, LEVELS[k]}, out);
  }
}

static double chip_envelope(Moment now) {
  return trapezium(now, 0.01, 0.01, -1);
}

// ---- supercomparator: a ramp compared with sixteen slow triangles ----

enum { DECAY, VOICE, RESONANCE, LFO, PITCH1, RATE, COMPARATORS = 16 };

typedef struct Comparator {
  double phase, sweep;
  double speeds[COMPARATORS]; // of the triangles, in Hz
  double drift_phase;
  SweptLadder filter;
} Comparator;

static void start_comparator(void *state, const void *patch, Moment start, uint64_t seed) {
  static const double SPEEDS[COMPARATORS] = {1,      2.188,  5.091,  8.529,  8.95,   9.305,
                                             13.746, 14.653, 19.462, 22.003, 24.888, 25.991,
                                             26.085, 30.509, 33.608, 35.081};
  (void)patch;
  Comparator *comparator = state;
  for (int k = 0; k < COMPARATORS; k++)
    comparator->speeds[k] = pow(SPEEDS[k], start.values[VOICE] / 5);
  comparator->drift_phase = chance(&seed);
}

// Each comparison is a pulse round the ramp's peak, which moves across the turn during the note.
static void render_comparator(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Comparator *c = state;
  double step = step_of(now.frequency, now.rate), phase = advance(&c->phase, step);
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < COMPARATORS; k++) {
    double below = (1 + triangle_at(c->speeds[k] * now.time)) / 2;
    add_pulse(phase + 1 - note_share(now) * below, (Pulse){step, 1 - below, 1.0 / COMPARATORS},
              out);
  }
  double swing = sin(TURN * advance(&c->sweep, step / 64 * now.values[RATE])) / 2;
  double drift = 0.4 * sin(TURN * (c->drift_phase + 0.3 * now.time));
  double cutoff = step * (4 * now.values[PITCH1] + now.values[LFO] * (swing + drift));
  swept_ladder_run(&c->filter, cutoff, 4 * now.values[RESONANCE], out);
  kernels()->saturate(out, 0.5F); // only a strong resonance is loud enough to meet it
}

static double comparator_envelope(Moment now) {
  return settling(now, 0.05, now.values[DECAY], -3);
}

// ---- superhoover: saws in three octaves, chopped by pulses, with a chorus ----

enum { HOOVER_DECAY, HOOVER_SLIDE, HOOVER_SAWS = 3, CHORUS_FRAMES = 1024 };

typedef struct Hoover {
  double phases[HOOVER_SAWS], sub_phases[HOOVER_SAWS];
  TwoPole peaks[2];
  float chorus[CHORUS_FRAMES];
  unsigned written;
} Hoover;

static void start_hoover(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)seed;
  Hoover *hoover = state;
  two_pole_tune(&hoover->peaks[0], 6000 / start.rate, 1.19);
  two_pole_tune(&hoover->peaks[1], 3500 / start.rate, 1.41);
}

// Each saw has a vibrato of its own, a pulse an octave above it, and a sine two below the note.
static void add_hoover_saw(Hoover *hoover, int k, Moment now, float out[SYNTH_BLOCK]) {
  static const struct {
    double level, vibrato_hz, vibrato_angle, width_hz;
  } SAWS[HOOVER_SAWS] = {{0.15, 2.94, 3, 1.3}, {0.135, 3, 5.5, 2.9}, {0.165, 3.07, 1.2, 4.4}};
  double vibrato = 0.005 * sin(TURN * SAWS[k].vibrato_hz * now.time + SAWS[k].vibrato_angle);
  double sub_step = step_of(now.frequency * (1 + vibrato), now.rate) / 4,
         step = sub_step * (1 << k);
  double width = 0.5 + 0.375 * sin(TURN * SAWS[k].width_hz * now.time);
  double phase = advance(&hoover->phases[k], step), sub = advance(&hoover->sub_phases[k], sub_step);
  for (int i = 0; i < SYNTH_BLOCK; i++, phase += step, sub += sub_step) {
    double saw = wrapped(phase), side = triangle_at(sub + 0.25);
    double gate = 1 - pulse_mean(2 * phase, 2 * step, width);
    out[i] += (float)(SAWS[k].level * saw * gate + 0.1 * side * (2 - fabs(side)));
  }
}

static float chorus_step(Hoover *hoover, float in, double delay) {
  unsigned at = hoover->written++, whole = (unsigned)delay;
  hoover->chorus[at % CHORUS_FRAMES] = in;
  float near = hoover->chorus[(at - whole) % CHORUS_FRAMES];
  float far = hoover->chorus[(at - whole - 1) % CHORUS_FRAMES];
  return in + near + (float)(delay - whole) * (far - near);
}

// In frames.
static double chorus_delay(double time, double rate) {
  return fmin((5 + cos(TURN * 3 * time)) / 1200 * rate, CHORUS_FRAMES - 2);
}

static void render_hoover(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const ContourPoint DIP[] = {{0, 0}, {0.05, 1}, {0.35, 0}, {1, 0}};
  static const float BOOSTS[] = {0.41F, 1}; // 3 and 6 dB
  Hoover *hoover = state;
  now.frequency *= 1 - now.values[HOOVER_SLIDE] / 4 * contour_at(DIP, 0, note_share(now));
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < HOOVER_SAWS; k++)
    add_hoover_saw(hoover, k, now, out);
  double delay = chorus_delay(now.time, now.rate);
  double change = (chorus_delay(now.time + SYNTH_BLOCK / now.rate, now.rate) - delay) / SYNTH_BLOCK;
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    for (int k = 0; k < 2; k++)
      out[i] +=
          BOOSTS[k] * hoover->peaks[k].damping * two_pole_step(&hoover->peaks[k], out[i]).band;
    out[i] = chorus_step(hoover, out[i], delay + i * change);
  }
}

static double hoover_envelope(Moment now) {
  return settling(now, 0.03, now.values[HOOVER_DECAY], -1);
}

// ---- supertron: two beating pulses, whose width follows their own filtered sum ----

enum { TRON_VOICE, TRON_DETUNE };

typedef struct Tron {
  double phases[2];
  TwoPole filter;
  float feedback;
} Tron;

static void render_tron(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Tron *tron = state;
  double width = held_between((1 + tron->feedback) / 2 * (1 - now.values[TRON_VOICE] / 1.5), 0, 1);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = (float)(-2 * width); // so that the mean is 0
  for (int k = 0; k < 2; k++) {
    double step = step_of(now.frequency + (1 - 2 * k) * (1 + now.values[TRON_DETUNE]), now.rate);
    add_pulse(advance(&tron->phases[k], step), (Pulse){step, width, 1}, out);
  }
  two_pole_tune(&tron->filter, now.frequency / 6.1 / now.rate, 1 / 1.5);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    tron->feedback = two_pole_step(&tron->filter, out[i]).low;
}

static double tron_envelope(Moment now) {
  return trapezium(now, 0.05, 0.1, 0);
}

#define PULSES(name, State)                                                                        \
  .is_superdirts = true, .state_size = sizeof(State), .render = render_##name,                     \
  .envelope = name##_envelope

const Instrument pulse_instruments[] = {
    {"superchip", "Three square waves of a sound chip.", 1, PULSES(chip, double[CHIP_CHANNELS]),
     .controls = {{KEY(rate), 1, -1000, 1000},
                  {KEY(slide), 0, -100, 100},
                  {KEY(pitch2), 2, 0, 100},
                  {KEY(pitch3), 3, 0, 100},
                  {KEY(voice), 0, 0, 1}}},
    {"supercomparator", "Sixteen pulses whose widths drift, filtered.", 1.3,
     PULSES(comparator, Comparator), .start = start_comparator,
     .controls = {{KEY(decay), 0, 0, 1},
                  {KEY(voice), 0.5, 0, 8},
                  {KEY(resonance), 0.5, 0, 1},
                  {KEY(lfo), 1, -100, 100},
                  {KEY(pitch1), 1, 0, 100},
                  {KEY(rate), 1, 0, 100}}},
    {"superhoover", "A rave lead, two octaves below the note.", 1.4, PULSES(hoover, Hoover),
     .start = start_hoover, .controls = {{KEY(decay), 0, 0, 1}, {KEY(slide), 0, -40, 40}}},
    {"supertron", "Two beating pulses, with feedback.", 1, PULSES(tron, Tron),
     .controls = {{KEY(voice), 0, 0, 1.5}, {KEY(detune), 0, -1000, 1000}}},
    {0},
};
