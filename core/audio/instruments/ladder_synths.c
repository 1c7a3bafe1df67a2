// SuperDirt's supersaw, supersquare and superpwm: two groups of oscillators, `semitone` apart,
// through a ladder filter that a slow oscillator sweeps, and then saturated.
#include "audio/instruments/contour.h"
#include "audio/instruments/ladder.h"
#include "audio/instruments/waves.h"
#include "audio/instruments/wavetable.h"

enum { DECAY, VOICE, SEMITONE, RESONANCE, LFO, PITCH1, RATE };

static const double HIGHEST_CUTOFF = 22000;
static const double SAW_HEIGHT = TURN / 4; // of the table's saw, whose first harmonic is 1

// Oscillators near one pitch.
typedef struct Group {
  Oscillators oscillators;
  double frequency; // to which it is tuned
  Wavetable table;
} Group;

typedef struct LadderSynth {
  double interval;   // the ratio that `semitone` gives
  double frequency;  // for which the next four were worked out
  double low, high;  // the ends of the cutoff's sweep, in cycles a frame
  double sweep_step; // turns a block
  float drive;
  double sweep; // the slow oscillator's phase
  SweptLadder filter, second_filter;
  Group first, second;
} LadderSynth;

static void start(void *state, const void *patch, Moment now, uint64_t seed) {
  (void)patch, (void)seed;
  ((LadderSynth *)state)->interval = exp2(now.values[SEMITONE] / 12);
}

// ---- Oscillators ----

// It fades out where its fundamental would alias.
static float audible(double level, double frequency, double rate) {
  return (float)(level * ease((0.47 - frequency / rate) / 0.02));
}

// Spreads `count` oscillators evenly round the frequency, a share of `spread` apart.
static void tune_group(Group *group, Spectrum *spectrum, Moment now, int count, double spread) {
  double middle = (count - 1) / 2.0, top = now.frequency * (1 + fabs(spread) * middle);
  wavetable_fit(&group->table, spectrum, top, now.rate, now.is_gliding);
  group->frequency = now.frequency;
  group->oscillators.count = count;
  for (int i = 0; i < count; i++)
    group->oscillators.steps[i] = to_phase(now.frequency * (1 + (i - middle) * spread) / now.rate);
}

static Moment times(Moment now, double ratio) {
  now.frequency *= ratio;
  return now;
}

// One saw less another is a pulse, from -level / 2 to level / 2 when it is square.
static inline void tune_pulse(Group *group, Moment now, double width, double level) {
  Oscillators *saws = &group->oscillators;
  if (now.frequency != group->frequency) {
    tune_group(group, saw_wave, now, 2, 0);
    saws->levels[0] = audible(level / 2 / SAW_HEIGHT, now.frequency, now.rate);
    saws->levels[1] = -saws->levels[0];
  }
  saws->phases[1] = saws->phases[0] + to_phase(width);
}

static inline void mix_groups(LadderSynth *synth, float out[SYNTH_BLOCK]) {
  float second[SYNTH_BLOCK];
  const Kernels *run = kernels();
  Group *a = &synth->first, *b = &synth->second;
  run->oscillate(&a->oscillators, a->table.points, a->table.bits, out);
  run->oscillate(&b->oscillators, b->table.points, b->table.bits, second);
#pragma GCC unroll 8
  for (int i = 0; i < SYNTH_BLOCK; i += 4)
    four_store(out + i, four_load(out + i) + four_load(second + i));
}

// ---- The filter ----

// At `rate` 1, a sweep takes `periods` of the note.
static void tune_sweep(LadderSynth *synth, Moment now, double periods) {
  const double *values = now.values;
  double low = held_between(10 * now.frequency * values[PITCH1], 0, HIGHEST_CUTOFF);
  synth->frequency = now.frequency;
  synth->low = low / now.rate;
  synth->high = held_between(low * (1 + values[LFO]), 0, HIGHEST_CUTOFF) / now.rate;
  synth->sweep_step = now.frequency * values[RATE] / periods * SYNTH_BLOCK / now.rate;
  // Saturating a wave that fills the spectrum would alias, so the drive eases off as the filter
  // opens past 7 kHz at the usual rate. It stays for a strong resonance, which needs holding down.
  synth->drive = (float)fmax(ease(2 - synth->high / 0.15), ease((values[RESONANCE] - 0.6) / 0.3));
}

// `swing` is from -1 to 1.
static inline void sweep_filter(LadderSynth *synth, Moment now, double swing, double periods,
                                float out[SYNTH_BLOCK]) {
  if (now.frequency != synth->frequency)
    tune_sweep(synth, now, periods);
  double cutoff = synth->low + (synth->high - synth->low) * (swing + 1) / 2;
  swept_ladder_run(&synth->filter, cutoff, 4 * now.values[RESONANCE], out);
  synth->sweep += synth->sweep_step;
}

// ---- The synths ----

static void render_saw(void *state, Moment now, float out[SYNTH_BLOCK]) {
  LadderSynth *synth = state;
  if (now.frequency != synth->first.frequency) {
    Oscillators *saws = &synth->first.oscillators, *triangle = &synth->second.oscillators;
    tune_group(&synth->first, saw_wave, now, 3, now.values[VOICE] / 50);
    tune_group(&synth->second, triangle_wave, times(now, synth->interval), 1, 0);
    saws->levels[0] = saws->levels[1] = saws->levels[2] = (float)(0.25 / SAW_HEIGHT);
    triangle->levels[0] = audible(16 / (TURN * TURN), synth->second.frequency, now.rate);
    if (now.time == 0)
      triangle->phases[0] = to_phase(now.values[VOICE] / 4);
  }
  mix_groups(synth, out);
  sweep_filter(synth, now, triangle_at(synth->sweep + 0.125), 64, out);
  kernels()->saturate(out, synth->drive);
}

static void render_square(void *state, Moment now, float out[SYNTH_BLOCK]) {
  LadderSynth *synth = state;
  tune_pulse(&synth->first, now, now.values[VOICE], 0.7);
  tune_pulse(&synth->second, times(now, 1 / synth->interval), now.values[VOICE], 0.3);
  mix_groups(synth, out);
  sweep_filter(synth, now, sin(TURN * synth->sweep), 64, out);
  kernels()->saturate(out, synth->drive);
}

// A square wave times a copy that lags by `lag` turns is a pulse an octave higher, which is low
// while the two differ. The copy's edge comes later as the lag grows, which lowers the pitch a
// little, and past half a turn the pulse is upside down. Returns its mean, which the saws lack.
static double tune_product(Group *group, Moment now, double lag, double level) {
  double width = wrapped(2 * lag), sign = wrapped(lag) < 0.5 ? 1 : -1;
  float *levels = group->oscillators.levels;
  if (now.time == 0)
    group->oscillators.phases[0] = to_phase(0.5); // where the saw has its edge
  tune_pulse(group, times(now, 2), wrapped(-width), 2 * level);
  levels[0] = copysignf(levels[0], (float)sign);
  levels[1] = -levels[0];
  return sign * level * (1 - 2 * width);
}

static void render_pwm(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const ContourPoint OPENING[] = {{0, 0.1}, {0.1, 1}, {0.4, 0.5}, {0.9, 0.2}, {1, 0.2}};
  LadderSynth *synth = state;
  double share = note_share(now), lag = now.values[VOICE] * share, lower = 1 / synth->interval;
  double mean = tune_product(&synth->first, now, lag, 0.175) +
                tune_product(&synth->second, times(now, lower), (0.1 + lag) * lower, 0.075);
  mix_groups(synth, out);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] += (float)mean;
  sweep_filter(synth, now, sin(TURN * synth->sweep), 32, out);
  double opening = contour_at(OPENING, -3, share * now.values[RATE]);
  swept_ladder_run(&synth->second_filter, 1.1 * opening * synth->high, 3, out);
  kernels()->saturate(out, synth->drive);
}

static double envelope(Moment now) {
  return settling(now, 0.05, now.values[DECAY], -3);
}

// The rest of a row, with the most that `voice` can be.
#define LADDER_SYNTH(most_voice)                                                                   \
  .is_superdirts = true,                                                                           \
  .controls = {{KEY(decay), 0, 0, 1},        {KEY(voice), 0.5, 0, most_voice},                     \
               {KEY(semitone), 12, -60, 60}, {KEY(resonance), 0.2, 0, 1},                          \
               {KEY(lfo), 1, -1, 100},       {KEY(pitch1), 1, 0, 100},                             \
               {KEY(rate), 1, 0, 100}},                                                            \
  .state_size = sizeof(LadderSynth), .start = start, .envelope = envelope

const Instrument ladder_instruments[] = {
    {"supersaw", "Three detuned saws and a triangle, through a swept filter.", 2, LADDER_SYNTH(25),
     .render = render_saw},
    {"supersquare", "Two pulses an octave apart, through a swept filter.", 2, LADDER_SYNTH(1),
     .render = render_square},
    {"superpwm", "Two pulses whose widths move, through two swept filters.", 5, LADDER_SYNTH(25),
     .render = render_pwm},
    {0},
};
