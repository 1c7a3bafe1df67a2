// SuperDirt's superfm: six sine operators, each with an envelope, of which any can move the phase
// of any other.
#include "audio/instruments/sines.h"

enum { OPERATORS = 6, STAGES = 4, PRESETS = 5 };
enum { VOICE, LFOFREQ, LFODEPTH, FEEDBACK };

// Where each group of NUMBERED starts among the values.
enum {
  AMP = 0,
  RATIO = AMP + OPERATORS,
  DETUNE = RATIO + OPERATORS,
  EGLEVEL = DETUNE + OPERATORS,
  EGRATE = EGLEVEL + OPERATORS * STAGES,
  MOD = EGRATE + OPERATORS * STAGES,
  SETTINGS = MOD + OPERATORS * OPERATORS,
};
_Static_assert((int)SETTINGS <= (int)MAX_NUMBERED_CONTROLS, "an event has room for them all");

static const NumberedControls NUMBERED[] = {
    {"amp", OPERATORS, 0, {1}, -2, 2, "How much of each operator is heard."},
    {"ratio", OPERATORS, 0, {1}, -1000, 1000, "Its frequency, as a multiple of the note's."},
    {"detune", OPERATORS, 0, {0}, -20000, 20000, "Hz added to that."},
    {"eglevel",
     OPERATORS,
     STAGES,
     {1, 1, 1, 1},
     -2,
     2,
     "The level that an operator (the first digit) reaches in a stage (the second)."},
    {"egrate",
     OPERATORS,
     STAGES,
     {10, 0.3F, 0.1F, 0.1F},
     0,
     100,
     "The speed of that stage: at 1 it takes a tenth of the note."},
    {"mod",
     OPERATORS,
     OPERATORS,
     {0},
     -100,
     100,
     "Radians by which the second digit's operator moves the first's. For its own, times "
     "`feedback`."},
    {0},
};

// The operators run side by side in two vectors, whose last two lanes are idle.
typedef struct Operators {
  float settings[SETTINGS]; // each EGRATE has become the share of the note that its stage takes
  double phases[OPERATORS];
  float levels[8], outputs[8];
  float pushes[OPERATORS][8]; // turns by which each one's output moves the others
} Operators;

// SuperDirt draws its presets by lot each time it starts. These are drawn alike, from fixed seeds.
static void draw_preset(float settings[SETTINGS], int preset) {
  static const float RATIOS[] = {0.25F, 0.5F, 0.5F, 1, 1, 1, 1, 1, 1, 1, 1,
                                 2,     2,    2,    2, 3, 3, 3, 4, 5, 7};
  uint64_t seed = (uint64_t)preset;
  for (int i = 0; i < OPERATORS; i++) {
    settings[RATIO + i] = RATIOS[random_next(&seed) % COUNT_OF(RATIOS)];
    settings[DETUNE + i] = 7 * white_noise(&seed);
  }
  for (int i = EGLEVEL; i < SETTINGS; i++)
    settings[i] = i < MOD || chance(&seed) < 0.25 ? (float)chance(&seed) : 0;
}

// Voice 0 is the event's own settings. Between two voices, all but the amps are blended.
static void blend_presets(float settings[SETTINGS], double voice) {
  int below = (int)voice;
  float above[SETTINGS];
  if (below > 0)
    draw_preset(settings, below);
  draw_preset(above, below + 1);
  for (int i = RATIO; i < SETTINGS; i++)
    settings[i] += (float)(voice - below) * (above[i] - settings[i]);
}

static void operators_start(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)seed;
  Operators *fm = state;
  if (start.numbered)
    memcpy(fm->settings, start.numbered, sizeof fm->settings);
  else
    numbered_controls_read(NUMBERED, NULL, fm->settings);
  for (int i = EGRATE; i < MOD; i++)
    fm->settings[i] = 0.1F / fmaxf(fm->settings[i], 1e-6F);
  blend_presets(fm->settings, start.values[VOICE]);
  for (int to = 0; to < OPERATORS; to++)
    for (int from = 0; from < OPERATORS; from++)
      fm->pushes[from][to] = (float)(fm->settings[MOD + to * OPERATORS + from] / TURN *
                                     (from == to ? start.values[FEEDBACK] : 1));
}

// Straight lines from 0 through the four levels. `age` is the share of the note that has gone.
static float envelope_at(const float *levels, const float *lengths, double age) {
  float from = 0;
  for (int stage = 0; stage < STAGES; stage++) {
    if (age < lengths[stage])
      return from + (levels[stage] - from) * (float)(age / lengths[stage]);
    age -= lengths[stage];
    from = levels[stage];
  }
  return from;
}

typedef struct Ramps {
  float phases[8], steps[8], levels[8], slopes[8], amps[8];
} Ramps;

// How each operator moves over this block. It leaves the phases and levels at the block's end.
static Ramps advance(Operators *fm, Moment now) {
  double wobble = now.values[LFODEPTH] * sines_triangle(now.values[LFOFREQ] * now.time);
  double age = (now.time + SYNTH_BLOCK / now.rate) / fmax(now.held, 1e-6);
  Ramps ramps = {0};
  for (size_t i = 0; i < OPERATORS; i++) {
    const float *own = fm->settings + i, *stages = fm->settings + i * STAGES;
    double step = (now.frequency * (1 + wobble) * own[RATIO] + own[DETUNE]) / now.rate;
    float level = fabs(step) < 0.5 ? envelope_at(stages + EGLEVEL, stages + EGRATE, age) : 0;
    ramps.phases[i] = (float)fm->phases[i];
    ramps.steps[i] = (float)held_between(step, -0.5, 0.5);
    ramps.levels[i] = fm->levels[i];
    ramps.slopes[i] = (level - fm->levels[i]) / SYNTH_BLOCK;
    ramps.amps[i] = own[AMP];
    fm->levels[i] = level;
    fm->phases[i] += step * SYNTH_BLOCK;
    fm->phases[i] -= floor(fm->phases[i]);
  }
  return ramps;
}

// Each operator hears what the others gave a frame before, so their order does not matter.
static void operators_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Operators *fm = state;
  Ramps ramps = advance(fm, now);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    Four outputs[2], heard = {0};
    for (int at = 0; at < 8; at += 4) {
      Four phases = four_load(ramps.phases + at) + four_load(ramps.steps + at) * (float)i;
      for (int from = 0; from < OPERATORS; from++)
        phases += four_load(fm->pushes[from] + at) * fm->outputs[from];
      Four levels = four_load(ramps.levels + at) + four_load(ramps.slopes + at) * (float)i;
      outputs[at / 4] = sines_of(phases) * levels;
      heard += outputs[at / 4] * four_load(ramps.amps + at);
    }
    memcpy(fm->outputs, outputs, sizeof outputs);
    out[i] = (heard[0] + heard[1]) + (heard[2] + heard[3]);
  }
}

const Instrument operators_instruments[] = {
    {"superfm", "Six operators of frequency modulation. `voice` 1 to 5 are presets.", 0.178, 0.003,
     0.006,
     .controls = {{KEY(voice), 0, 0, PRESETS},
                  {KEY(lfofreq), 1, 0, 300},
                  {KEY(lfodepth), 0, -10, 10},
                  {KEY(feedback), 0, -100, 100}},
     .own_pitch = 440, .numbered = NUMBERED, .state_size = sizeof(Operators),
     .start = operators_start, .render = operators_render, .is_superdirts = true},
    {0},
};
