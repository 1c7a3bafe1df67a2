// Noise of three colours, and SuperDirt's superstatic and superwavemechanics.
#include "audio/instruments/instrument.h"
#include "audio/instruments/small_room.h"

// ---- White, pink and brown ----

enum { MAX_POLES = 6 };

// White noise, as it is and through one-pole low-passes, summed. Poles two octaves apart, each half
// as loud as the one below, make a slope of 3 dB an octave.
typedef struct Colour {
  int poles;
  double lowest; // Hz
  float white;
} Colour;

static const Colour WHITE = {0, 0, 1}, PINK = {MAX_POLES, 12, 0.008F}, BROWN = {1, 60, 0};
static const double RUMBLE_HZ = 20;

typedef struct Noise {
  const Colour *colour;
  float shares[MAX_POLES], lows[MAX_POLES];
  TwoPole rumble;
  uint64_t seed;
} Noise;

static void noise_start(void *state, const void *colour, Moment start, uint64_t seed) {
  Noise *noise = state;
  noise->colour = colour;
  noise->seed = seed;
  for (int k = 0; k < noise->colour->poles; k++)
    noise->shares[k] = (float)(1 - exp(-TURN * noise->colour->lowest * pow(4, k) / start.rate));
  two_pole_tune(&noise->rumble, RUMBLE_HZ / start.rate, M_SQRT1_2);
}

static void noise_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Noise *noise = state;
  // What passes a filter would otherwise be softer at a higher rate.
  float scale = noise->colour->poles ? (float)sqrt(now.rate / 48000) : 1;
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    float white = scale * white_noise(&noise->seed), sum = noise->colour->white * white, weight = 1;
    for (int k = 0; k < noise->colour->poles; k++) {
      noise->lows[k] += noise->shares[k] * (white - noise->lows[k]);
      sum += weight * noise->lows[k];
      weight /= 2;
    }
    out[i] = two_pole_step(&noise->rumble, sum).high;
  }
}

// ---- Static: a square wave two octaves up that runs only in brief, random spells ----

static const double SPELL_SECONDS = 64 / 48000.0, LEAK_SECONDS = 0.002;

typedef struct Static {
  double phase, spell_end;
  bool is_running;
  float square, level; // the level follows the square's steps, and leaks away between them
  uint64_t seed;
} Static;

// Up and down again over the note.
static float swell(Moment now, int frame) {
  float sine = sinf((float)(M_PI * fmin((now.time + frame / now.rate) / now.held, 1)));
  return sine * sine;
}

static void apply_swell(Moment now, float out[SYNTH_BLOCK]) {
  float from = swell(now, 0), slope = (swell(now, SYNTH_BLOCK) - from) / SYNTH_BLOCK;
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] *= from + slope * (float)i;
}

static void static_start(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)start;
  ((Static *)state)->seed = seed;
}

static void static_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Static *noise = state;
  if (now.time >= noise->spell_end) {
    noise->spell_end += SPELL_SECONDS;
    noise->is_running = chance(&noise->seed) < now.frequency / 2400;
  }
  double step = fmin(4 * now.frequency / now.rate, 0.25);
  float kept = (float)exp(-1 / (LEAK_SECONDS * now.rate));
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    if (noise->is_running) {
      noise->phase += step - (noise->phase >= 1);
      // A triangle, clipped so that each edge takes a frame.
      float square = (float)held_between((fabs(noise->phase - 0.5) - 0.25) * 2 / step, -1, 1);
      noise->level += square - noise->square;
      noise->square = square;
    }
    out[i] = noise->level = noise->level * kept + (float)DENORMAL_GUARD;
  }
  apply_swell(now, out);
}

// ---- Wave mechanics: noise through eight narrow bands, in a reverb, at a steady level ----

enum { BANDS = 8 };
enum { DETUNE, VOICE, RESONANCE };

typedef struct Waves {
  TwoPole bands[BANDS], rumble;
  double ratios[BANDS], frequency;
  float gains[BANDS], power;
  SmallRoom room;
  uint64_t seed;
} Waves;

// Each band lies on a multiple of 3, 5, 8 or 9 eighths of the pitch, drawn afresh for each note.
static void waves_start(void *state, const void *patch, Moment start, uint64_t seed) {
  static const double EIGHTHS[] = {3, 5, 8, 9};
  (void)patch;
  Waves *waves = state;
  for (int k = 0; k < BANDS; k++) {
    double multiple = floor(4 * chance(&seed)) * (1.6 + 0.1 * chance(&seed)) +
                      start.values[DETUNE] * white_noise(&seed);
    waves->ratios[k] = EIGHTHS[k % 4] / 8 * fabs(round(4 * multiple)) / 4;
  }
  small_room_tune(&waves->room, pow(0.05, start.values[RESONANCE]), 10 * start.rate);
  two_pole_tune(&waves->rumble, 30 / start.rate, M_SQRT1_2);
  waves->seed = seed;
}

// Every band gets the same power.
static void waves_tune(Waves *waves, Moment now) {
  double width = 0.01 + 0.001 * pow(1000, now.values[VOICE]);
  waves->frequency = now.frequency;
  for (int k = 0; k < BANDS; k++) {
    double centre = waves->ratios[k] * now.frequency / now.rate;
    two_pole_tune(&waves->bands[k], centre, 1 / width);
    waves->gains[k] = centre > 0 && centre < 0.47 ? (float)sqrt(width / centre) : 0;
  }
}

static void waves_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Waves *waves = state;
  if (now.frequency != waves->frequency)
    waves_tune(waves, now);
  // It follows the power quickly up and slowly down, and the output is divided by its root.
  float rise = (float)(1 / (0.004 * now.rate)), fall = (float)(1 / (0.02 * now.rate));
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    float noise = white_noise(&waves->seed), sum = 0;
    for (int k = 0; k < BANDS; k++)
      sum += waves->gains[k] * two_pole_step(&waves->bands[k], noise).band;
    sum = two_pole_step(&waves->rumble, sum + 0.12F * small_room_step(&waves->room, sum)).high;
    waves->power += (sum * sum > waves->power ? rise : fall) * (sum * sum - waves->power);
    out[i] = sum / sqrtf(waves->power + sum * sum / 16 + 1e-4F);
  }
  apply_swell(now, out);
}

#define NOISE(colour)                                                                              \
  .is_unpitched = true, .patch = &(colour), .state_size = sizeof(Noise), .start = noise_start,     \
  .render = noise_render

// After the help: level, attack, release.
const Instrument noises_instruments[] = {
    {"white", "Noise with the same power at every frequency.", 0.27, 0.003, 0.06, NOISE(WHITE)},
    {"pink", "Noise with the same power in every octave.", 2.9, 0.003, 0.06, NOISE(PINK)},
    {"brown", "Noise that falls by 6 dB an octave.", 6.5, 0.003, 0.06, NOISE(BROWN)},
    {"superstatic", "Crackling that swells and fades.", 0.14, .is_superdirts = true,
     .state_size = sizeof(Static), .start = static_start, .render = static_render},
    {"superwavemechanics",
     "Ringing noise that swells and fades. `voice` widens its bands, `detune` scatters them, and "
     "`resonance` shrinks their room.",
     0.5, .is_superdirts = true,
     .controls = {{KEY(detune), 0, 0, 1.5}, {KEY(voice), 0, 0, 1}, {KEY(resonance), 0, 0, 1}},
     .state_size = sizeof(Waves), .start = waves_start, .render = waves_render},
    {0},
};
