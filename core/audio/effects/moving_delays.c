// The effects that read the sound from a delay whose length moves.
#include "audio/effects/stages.h"
#include "library/support/random.h"

// A line is an array of frames whose size is a power of two. The frame of an age lies at that age,
// wrapped.
typedef float LineFrame[2];

enum { SHORT_LINE = 2048, LONG_LINE = 32768 };

static void line_write(LineFrame *line, size_t size, int64_t age, Stereo frame) {
  line[(size_t)age & (size - 1)][0] = (float)frame[0];
  line[(size_t)age & (size - 1)][1] = (float)frame[1];
}

static Stereo line_at(LineFrame *line, size_t size, int64_t age) {
  const float *frame = line[(size_t)age & (size - 1)];
  return (Stereo){frame[0], frame[1]};
}

// What came `delay` frames before `age`, on a straight line between two frames.
static Stereo line_read(LineFrame *line, size_t size, int64_t age, double delay) {
  delay = held_between(delay, 0, (double)size - 2);
  int64_t whole = (int64_t)delay;
  Stereo later = line_at(line, size, age - whole);
  return later + (delay - (double)whole) * (line_at(line, size, age - whole - 1) - later);
}

// Likewise on a curve through four, which keeps more of the highs.
static Stereo line_read_cubic(LineFrame *line, size_t size, int64_t age, double delay) {
  delay = held_between(delay, 1, (double)size - 3);
  int64_t whole = (int64_t)delay;
  Stereo frames[4];
  for (int i = 0; i < 4; i++)
    frames[i] = line_at(line, size, age - whole + 1 - i);
  return cubic_between(frames, delay - (double)whole);
}

// ---- The pitch shifter ----

enum { RATIO, DISPERSION };
enum { GRAINS = 4 };

typedef struct Grain {
  double delay, slope; // in frames, and more on each frame
  int64_t left;        // frames until its end
} Grain;

typedef struct PitchShifter {
  int64_t hop; // frames from the start of one grain to the next
  uint64_t seed;
  Grain grains[GRAINS];
  LineFrame line[LONG_LINE];
} PitchShifter;

// A short sound gets short grains. None may reach further back than the line does.
static void tune_pitch(void *state, const EffectInput *input) {
  if (input->age > 0)
    return;
  PitchShifter *shifter = state;
  double seconds = 0.01 + 0.17 * held_between((input->note->seconds - 0.01) / 0.29, 0, 1);
  double reach = fmax(input->values[RATIO] - 1, 1) + fmin(input->values[DISPERSION] / seconds, 1);
  shifter->hop = llround(fmax(fmin(seconds * input->rate, (LONG_LINE - 8) / reach) / GRAINS, 1));
  shifter->seed = input->note->seed;
}

// A grain that is read faster starts so far back that it ends at the present.
static Grain next_grain(PitchShifter *shifter, const EffectInput *input) {
  double length = (double)(GRAINS * shifter->hop), slope = 1 - input->values[RATIO];
  double chance = (double)(random_next(&shifter->seed) >> 11) * 0x1p-53;
  double scatter = chance * fmin(input->values[DISPERSION] * input->rate, length);
  return (Grain){2 + fmax(-slope, 0) * length + scatter, slope, GRAINS * shifter->hop};
}

// Four grains overlap, each in a triangular window.
static void run_pitch(void *state, const EffectInput *input, Block *block, size_t count) {
  PitchShifter *shifter = state;
  double half = (double)shifter->hop * GRAINS / 2;
  for (size_t i = 0; i < count; i++) {
    int64_t age = input->age + (int64_t)i;
    if (age > 0 && age % shifter->hop == 0)
      shifter->grains[age / shifter->hop % GRAINS] = next_grain(shifter, input);
    line_write(shifter->line, LONG_LINE, age, block_frame(block, i));
    Stereo sum = {0, 0};
    for (Grain *grain = shifter->grains; grain < shifter->grains + GRAINS; grain++) {
      if (grain->left == 0)
        continue;
      grain->delay += grain->slope;
      sum += (half - fabs((double)grain->left-- - half)) *
             line_read(shifter->line, LONG_LINE, age, grain->delay);
    }
    block_set(block, i, sum / (2 * half));
  }
}

const Effect pitch_shift_effect = {
    "pitch shifter",
    "Changes the pitch and keeps the length, by playing short grains faster or slower.",
    {{KEY(psrate), ABSENT, 0, 4}, {KEY(psdisp), 0, 0, MAX_MAGNITUDE}},
    sizeof(PitchShifter),
    .tune = tune_pitch,
    .run = run_pitch,
};

// ---- The phaser ----

enum { SWEEP_RATE, SWEEP_DEPTH };

static const double MEAN_DELAY = 0.0094, DELAY_SWING = 0.0006; // seconds

typedef struct Phaser {
  double depth, phase; // the phase is in turns, from -1/2 to 1/2
  LineFrame line[SHORT_LINE];
} Phaser;

// Like the cosine of so many turns, but made of parabolas.
static double parabolic_wave(double phase) {
  double away = fabs(phase);
  return away < 0.25 ? 1 - 16 * away * away : 16 * (0.5 - away) * (0.5 - away) - 1;
}

static void run_phaser(void *state, const EffectInput *input, Block *block, size_t count) {
  Phaser *phaser = state;
  double step = fabs(remainder(input->values[SWEEP_RATE] / input->rate, 1));
  for (size_t i = 0; i < count; i++) {
    int64_t age = input->age + (int64_t)i;
    double delay = (MEAN_DELAY + DELAY_SWING * parabolic_wave(phaser->phase)) * input->rate;
    double depth = follow(&phaser->depth, input->values[SWEEP_DEPTH], input);
    Stereo frame = block_frame(block, i);
    line_write(phaser->line, SHORT_LINE, age, frame);
    block_set(block, i, frame + depth * line_read(phaser->line, SHORT_LINE, age, delay));
    phaser->phase += phaser->phase + step > 0.5 ? step - 1 : step;
  }
}

const Effect phaser_effect = {
    "phaser",
    "Adds a copy whose short delay sweeps.",
    {{KEY(phaserrate), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE}, {KEY(phaserdepth), 0, 0, 1}},
    sizeof(Phaser),
    .run = run_phaser,
};

// ---- The rotating speaker ----

enum { WET, TURNS, CABINET };

static const double CROSSOVER = 800, SPEED_OF_SOUND = 343, DRUM_SPEED = 0.8;
static const double SPEAKER_GAIN = 1.2 * M_SQRT2;

typedef struct Leslie {
  double wet, size;
  Rotor horn, drum;
  PassFilter crossover;
  LineFrame line[SHORT_LINE];
} Leslie;

static bool has_leslie(const double *values) {
  return values[WET] > 0;
}

// The rotors start where they would be had they turned since the mix began. So all the notes with
// one rate seem to go through one cabinet.
static void tune_leslie(void *state, const EffectInput *input) {
  Leslie *leslie = state;
  double turns = input->values[TURNS];
  rotor_tune(&leslie->horn, turns, input->rate);
  rotor_tune(&leslie->drum, DRUM_SPEED * turns, input->rate);
  if (input->age > 0)
    return;
  double angle = 2 * M_PI * turns * (double)input->note->frame / input->rate;
  rotor_place(&leslie->horn, angle);
  rotor_place(&leslie->drum, DRUM_SPEED * angle);
  pass_set(&leslie->crossover, pass_gain(CROSSOVER, input->rate), M_SQRT2);
}

// A rotor is a little quieter when it points to one side, by the cosine of a small angle.
static double sideways_gain(const Rotor *rotor, double swing) {
  double angle = swing * M_PI / 4 * rotor->cosine;
  return 1 - angle * angle / 2;
}

// The highs go to a horn, whose distance delays and weakens them. The lows go to a slower drum.
static void run_leslie(void *state, const EffectInput *input, Block *block, size_t count) {
  Leslie *leslie = state;
  double frames_per_metre = input->rate / SPEED_OF_SOUND;
  for (size_t i = 0; i < count; i++) {
    int64_t age = input->age + (int64_t)i;
    double wet = follow(&leslie->wet, input->values[WET], input);
    double radius = follow(&leslie->size, input->values[CABINET], input) / 2;
    double distance = radius * (1 + leslie->horn.sine),
           throb = 1.3 * radius * (1 + leslie->drum.sine);
    Stereo frame = block_frame(block, i), high = pass_step(&leslie->crossover, frame).high;
    line_write(leslie->line, SHORT_LINE, age, high);
    Stereo horn = line_read_cubic(leslie->line, SHORT_LINE, age, distance * frames_per_metre);
    horn *= (1 - distance) * sideways_gain(&leslie->horn, 0.4);
    Stereo drum = (frame - high) * ((1 - throb) * sideways_gain(&leslie->drum, 0.2));
    block_set(block, i, (1 - wet) * frame + wet * SPEAKER_GAIN * (horn + drum));
    rotor_step(&leslie->horn);
    rotor_step(&leslie->drum);
  }
}

const Effect leslie_effect = {
    "Leslie",
    "Plays the sound through a rotating speaker.",
    {{KEY(leslie), 0, 0, 4}, {KEY(lrate), 6.7, -1000, 1000}, {KEY(lsize), 0.3, 0, 4}},
    sizeof(Leslie),
    .is_on = has_leslie,
    .tune = tune_leslie,
    .run = run_leslie,
};
