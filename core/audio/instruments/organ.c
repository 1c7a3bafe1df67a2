// SuperDirt's tonewheel organ: nine drawbars, a key click, percussion, and a notch that sweeps.
#include "audio/instruments/sines.h"

enum { DRAWBARS = 9, REGISTRATIONS = 10 };
enum { VOICE, VIBRATO, VRATE, PERC, PERCF, DECAY };

// The gears give only nearly whole ratios.
static const double WHEELS[DRAWBARS] = {0.5, 1.4988, 1, 2, 2.9976, 4, 5.0409, 5.9953, 8};

// How far each drawbar is out, as organists write it. A step is 6 dB.
static const char *const REGISTRATION[REGISTRATIONS] = {
    "145431000", "008040000", "078120000", "007888872", "405545336",
    "885324588", "888000003", "888888888", "800000888", "008800000",
};

static const double CLICK_SECONDS = 0.1; // to fall by 120 dB

typedef struct Organ {
  SineWave wheels[DRAWBARS], percussion;
  double levels[DRAWBARS]; // they add up to 1
  TwoPole notch;
  uint64_t seed;
} Organ;

// Between two registrations, the settings are crossfaded at equal power.
static double drawbar_level(double voice, int bar) {
  int below = (int)fmin(voice, REGISTRATIONS - 2);
  double angle = (voice - below) * TURN / 4;
  double out = cos(angle) * (REGISTRATION[below][bar] - '0') +
               sin(angle) * (REGISTRATION[below + 1][bar] - '0');
  return exp2(out - fmax(bar - 5, 0) / 2); // the top three are a little softer
}

static void organ_start(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch;
  Organ *organ = state;
  double sum = 0;
  for (int i = 0; i < DRAWBARS; i++) {
    organ->levels[i] = drawbar_level(start.values[VOICE], i);
    organ->wheels[i].phase = chance(&seed);
    sum += organ->levels[i];
  }
  for (int i = 0; i < DRAWBARS; i++)
    organ->levels[i] /= sum;
  organ->percussion.phase = chance(&seed);
  organ->seed = seed;
}

// There are wheels only from 63 Hz to 6 kHz, so the ends of the keyboard borrow other octaves.
static double folded_back(double frequency) {
  return frequency * (frequency < 63 ? 2 : frequency > 12000 ? 0.25 : frequency > 6000 ? 0.5 : 1);
}

// The click is a jitter in the speed of all the wheels. Returns NULL once it is over.
static const float *click_times(Organ *organ, Moment now, float times[SYNTH_BLOCK + 1]) {
  if (now.time >= CLICK_SECONDS)
    return NULL;
  float depth = (float)(2 * decayed(now.time, CLICK_SECONDS / 2));
  times[0] = 0;
  for (int i = 0; i < SYNTH_BLOCK; i++)
    times[i + 1] = times[i] + 1 + depth * white_noise(&organ->seed);
  return times;
}

static void organ_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Organ *organ = state;
  float room[SYNTH_BLOCK + 1];
  const float *times = click_times(organ, now, room);
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int i = 0; i < DRAWBARS; i++)
    sine_wave_add(&organ->wheels[i], folded_back(WHEELS[i] * now.frequency) / now.rate,
                  organ->levels[i], times, out);
  sine_wave_add(&organ->percussion, now.values[PERCF] * now.frequency / now.rate,
                now.values[PERC] * decayed(now.time, now.values[DECAY] + 0.5), NULL, out);

  double sweep = sines_triangle(now.values[VRATE] * now.time) * now.values[VIBRATO] / 2;
  two_pole_tune(&organ->notch, 1000 * (1 + sweep) / now.rate, 1);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] -= two_pole_step(&organ->notch, out[i]).band;
}

const Instrument organ_instruments[] = {
    {"superhammond",
     "A tonewheel organ. `voice` chooses among ten registrations, and `decay` lengthens `perc`.", 1,
     0.005, 0.005,
     .controls = {{KEY(voice), 0, 0, REGISTRATIONS - 1},
                  {KEY(vibrato), 0.5, 0, 1.9},
                  {KEY(vrate), 7, 0, 300},
                  {KEY(perc), 0, 0, 2},
                  {KEY(percf), 2, 0, 32},
                  {KEY(decay), 0, -0.49, 100}},
     .state_size = sizeof(Organ), .start = organ_start, .render = organ_render,
     .is_superdirts = true},
    {0},
};
