// SuperDirt's elementary sounds: impulses, grains and sums of sines. Some move from `begin` to
// `end` over the note, as a sample would.
#include "audio/instruments/four_sines.h"
#include "audio/instruments/strike.h"

static const Key RATIO = {"ratio", KEY_CUSTOM}, WIDTH = {"width", KEY_CUSTOM};
static const Strike SLOW_FALL = {0.01, 0, 0.99, -1};

enum { BEGIN, END, SPEED, ACCELERATE, CYCLO_RATIO };
enum { IMP_TRAINS = 4, PSIN_CARRIERS = 5, CYCLO_SINES = 16 };

typedef struct Grain {
  double phases[CYCLO_SINES];
  double richness;           // imp's count of harmonics, where `end` is 1
  int harmonics[IMP_TRAINS]; // in imp's last block
} Grain;

static double place_between(double begin, double end, Moment now) {
  return begin + (end - begin) * ramp(now.time, now.held);
}

// Here `accelerate` is the speed that is gained in a second.
static double speed_of(Moment now) {
  return (now.values[BEGIN] + 1) * (now.values[SPEED] + now.values[ACCELERATE] * now.time);
}

// ---- imp ----

static void start_imp(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)start;
  ((Grain *)state)->richness = swept(80, 118, chance(&seed));
}

// The mean of the cosines of the first harmonics, by Dirichlet's closed form.
static inline Four impulses(Four phases, int harmonics) {
  Four below = four_sines(phases / 2), ones = {1, 1, 1, 1};
  FourBits is_peak = four_sizes(below) < 1e-6F;
  Four ratio = four_sines(((float)harmonics + 0.5F) * phases) / four_choose(is_peak, ones, below);
  return four_choose(is_peak, ones, (ratio - 1) / (float)(2 * harmonics));
}

// Four trains of impulses that gain harmonics. A speed from 0 to 1 takes them from 1 Hz to the
// note.
static void render_imp(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const double RATIOS[IMP_TRAINS] = {1, 1.25, 1.51, 1.42};
  Grain *grain = state;
  double pitch = pow(now.frequency, held_between(speed_of(now), 0, 1)) / now.rate;
  double wanted = grain->richness * place_between(now.values[BEGIN], now.values[END], now);
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < IMP_TRAINS && pitch * RATIOS[k] < 0.5; k++) {
    double step = pitch * RATIOS[k];
    int count = (int)held_between(wanted, 1, 0.5 / step), last = grain->harmonics[k];
    Four frames = {0, 1, 2, 3};
    for (int i = 0; i < SYNTH_BLOCK; i += 4, frames += 4) {
      Four phases = four_advance(&grain->phases[k], step), values = impulses(phases, count);
      if (last != count && last > 0) // a new count fades in over the block
        values += (impulses(phases, last) - values) * (1 - frames / (float)SYNTH_BLOCK);
      four_store(out + i, four_load(out + i) + values);
    }
    grain->harmonics[k] = count;
  }
  strike_apply(strike_over(now, SLOW_FALL), now, out);
}

// ---- psin and pmsin ----

// Five sines at one pitch, whose phases the harmonics of `modfreq` modulate less and less.
static void render_psin(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Grain *grain = state;
  Strike strike = {0.002, 0, now.held, -1};
  double step = now.frequency / now.rate, modulator_step = fmin(now.values[2] / now.rate, 0.5);
  double depth = (1 - place_between(now.values[BEGIN], now.values[END], now)) * 10 / TURN;
  double slope = (now.values[BEGIN] - now.values[END]) * 10 / TURN / fmax(now.held * now.rate, 1);
  float depths[SYNTH_BLOCK];
  for (int i = 0; i < SYNTH_BLOCK; i++)
    depths[i] = (float)(depth + slope * i);
  strike_apply(strike, now, depths);
  for (int i = 0; i < SYNTH_BLOCK; i += 4) {
    Four carrier = four_advance(&grain->phases[0], step) + 0.25F;
    Four modulator = four_advance(&grain->phases[1], modulator_step), sum = {0};
    for (int k = 1; k <= PSIN_CARRIERS; k++)
      sum +=
          four_sines(carrier + four_load(depths + i) / (float)k * four_sines((float)k * modulator));
    four_store(out + i, sum);
  }
  strike_apply(strike, now, out);
}

// SuperDirt's follows the mouse. This is its sound with the pointer at the origin.
static void render_pmsin(void *state, Moment now, float out[SYNTH_BLOCK]) {
  now.frequency += 30;
  render_psin(state, now, out);
}

// ---- gabor, dirac and cyclo ----

// A bell curve over the note, lowered so that its ends are at 0.
static double bell_at(double time, Moment now) {
  double x = 2 * ramp(time, now.held) - 1, steepness = -0.5 / (now.values[0] * now.values[0]);
  return 1 - expm1(steepness * x * x) / expm1(steepness);
}

static void render_gabor(void *state, Moment now, float out[SYNTH_BLOCK]) {
  double level = bell_at(now.time, now), step = now.frequency / now.rate;
  double slope = (bell_at(now.time + SYNTH_BLOCK / now.rate, now) - level) / SYNTH_BLOCK;
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = sine_of(advance(state, step) + 0.25) * (float)(level + slope * i);
}

static void render_dirac(void *state, Moment now, float out[SYNTH_BLOCK]) {
  (void)state;
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  out[0] = now.time == 0 ? 1 : 0;
}

// Sixteen sines that rise with the cycle's number. The kth falls back every k * `ratio` cycles.
static void render_cyclo(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Grain *grain = state;
  double place = place_between(now.values[BEGIN], 1 - now.values[END], now);
  double cycle = now.cycle * now.values[SPEED], lowest = now.frequency * speed_of(now) / now.rate;
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < CYCLO_SINES; k++) {
    double period = (k + 1) * now.values[CYCLO_RATIO] + place;
    double step = lowest * (1 + (period == 0 ? 0 : cycle - period * floor(cycle / period)));
    for (int i = 0; i < SYNTH_BLOCK && fabs(step) < 0.5; i += 4) {
      Four sines = four_sines(four_advance(&grain->phases[k], step));
      four_store(out + i, four_load(out + i) + sines / (float)CYCLO_SINES);
    }
  }
  strike_apply(strike_over(now, SLOW_FALL), now, out);
}

// clang-format off
#define REGION {KEY(begin), 0, -100, 100}, {KEY(end), 1, -100, 100}
#define MOTION {KEY(speed), 1, -1000, 1000}, {KEY(accelerate), 0, -1000, 1000}
// clang-format on

const Instrument grains_instruments[] = {
    {"imp", "A cluster of four buzzes that grow brighter.", .level = 1, .own_pitch = 440,
     .start = start_imp, STRIKE(Grain, render_imp), .speed_is_no_pitch = true,
     .controls = {REGION, MOTION}},
    {"psin", "Phase-modulated sines that grow purer.", .level = 1, .own_pitch = 440,
     STRIKE(Grain, render_psin), .controls = {REGION, {KEY(modfreq), 40, 0, 20000}}},
    {"pmsin", "`psin`, 30 Hz higher and with a slow modulator.", .level = 1, .own_pitch = 440,
     STRIKE(Grain, render_pmsin), .controls = {REGION, {KEY(modfreq), 1, 0, 20000}}},
    {"gabor", "A sine under a bell curve.", .level = 1, .own_pitch = 440,
     STRIKE(double, render_gabor), .controls = {{&WIDTH, 0.3, 0.001, 100}}},
    {"dirac", "A click of one frame.", .level = 1, STRIKE(char, render_dirac),
     .n_is_no_pitch = true, .speed_is_no_pitch = true},
    {"cyclo", "Sixteen sines that climb from cycle to cycle.", .level = 1,
     STRIKE(Grain, render_cyclo), .follows_cycle = true, .speed_is_no_pitch = true,
     .controls = {REGION, MOTION, {&RATIO, 1, -1000, 1000}}},
    {0},
};
