// SuperDirt's synths that are struck and ring: supermandolin, superhex and superprimes.
#include "audio/instruments/contour.h"
#include "audio/instruments/partials.h"
#include "audio/instruments/waves.h"

// ---- supermandolin: a burst of noise in two comb filters, tuned apart ----

enum { MANDOLIN_DETUNE, STRING_FRAMES = 2048 };

typedef struct Mandolin {
  float strings[2][STRING_FRAMES];
  unsigned written;
  float burst, burst_kept;
  uint64_t seed;
} Mandolin;

static void start_mandolin(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch;
  Mandolin *mandolin = state;
  double key = fmax(69 + 12 * log2(start.frequency / 440), 1);
  mandolin->burst = 0.2F;
  mandolin->burst_kept = (float)decayed(1, 0.1 * key / 69 * start.rate);
  mandolin->seed = seed;
}

// It falls by 60 dB in the note's length. A period too long for the string is played octaves up.
static void ring_string(float *string, unsigned at, double period, Moment now,
                        const float in[SYNTH_BLOCK], float out[SYNTH_BLOCK]) {
  while (period > STRING_FRAMES - 2)
    period /= 2;
  unsigned whole = (unsigned)period;
  float part = (float)(period - whole), kept = (float)decayed(period, now.held * now.rate);
  for (int i = 0; i < SYNTH_BLOCK; i++, at++) {
    float near = string[(at - whole) % STRING_FRAMES];
    float echo = near + part * (string[(at - whole - 1) % STRING_FRAMES] - near);
    string[at % STRING_FRAMES] = in[i] + kept * echo;
    out[i] += echo;
  }
}

static void render_mandolin(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Mandolin *mandolin = state;
  float noise[SYNTH_BLOCK];
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    noise[i] = mandolin->burst * white_noise(&mandolin->seed);
    mandolin->burst = mandolin->burst * mandolin->burst_kept + (float)DENORMAL_GUARD;
    out[i] = 0;
  }
  double period = now.rate / now.frequency, apart = period * now.values[MANDOLIN_DETUNE] / 100;
  ring_string(mandolin->strings[0], mandolin->written, period - apart, now, noise, out);
  ring_string(mandolin->strings[1], mandolin->written, period + apart, now, noise, out);
  mandolin->written += SYNTH_BLOCK;
}

static double mandolin_envelope(Moment now) {
  return trapezium(now, 0.002, 0.002, -3);
}

// ---- superhex: a small hexagonal membrane, as its four modes ----

enum { HEX_RATE, HEX_SPEED };

static void start_hex(void *state, const void *patch, Moment start, uint64_t seed) {
  // `loss` is at the rim, in nepers a second at middle C.
  static const struct {
    double ratio, level, loss;
  } MODES[] = {{1.0832, 23, 2.29}, {2.5471, 22, 2.69}, {3.3093, 5.9, 4}, {3.6476, 7.8, 1.19}};
  (void)patch, (void)seed;
  // The damping follows the written note, and not `speed`.
  double written = start.frequency / fmax(fabs(start.values[HEX_SPEED]), 1e-3);
  double height = start.frequency / MIDDLE_C, damping = 480 * start.values[HEX_RATE] / written;
  for (size_t k = 0; k < COUNT_OF(MODES); k++) {
    double loss = MODES[k].loss * height * height + damping;
    double softness = hypot(1, MODES[k].ratio * start.frequency / 110); // of the mallet
    partials_add(
        state, (Partial){MODES[k].ratio, MODES[k].level / softness, log(1000) / loss * start.rate});
  }
  partials_tune(state, start.frequency / start.rate);
}

static void render_hex(void *state, Moment now, float out[SYNTH_BLOCK]) {
  if (now.is_gliding)
    partials_tune(state, now.frequency / now.rate);
  double peak = 2 * partials_level(state); // near enough, for these modes
  float gain = (float)(FULL_SCALE / fmax(peak, FULL_SCALE));
  partials_render(state, out, SYNTH_BLOCK);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] *= gain;
}

static double hex_envelope(Moment now) {
  return trapezium(now, 0.02, 0.02, -3);
}

// ---- superprimes: nine harmonics, each struck at a rate that a prime divides ----
//
// SuperDirt gives each harmonic a long reverb, and saturates that. A reverb of one sine is that
// sine building up, and so here each has a level that gathers what it is given.

enum { PRIMES_RATE, PRIMES_DETUNE, PRIMES_VOICE, CHIMES = 9 };

typedef struct Chime {
  double phase;
  double wait;             // the share of its period until the next stroke
  double struck, smoothed; // the level that the strokes give, and after the mallet's softness
  double gathered;
} Chime;

// Moves its levels on by a block, and returns how hard it drives the saturation.
static double strike(Chime *chime, double prime, Moment now) {
  double seconds = SYNTH_BLOCK / now.rate, voice = now.values[PRIMES_VOICE];
  if (chime->wait <= 0) {
    chime->wait = 1 - wrapped(-chime->wait);
    chime->struck++;
  }
  chime->wait -= seconds * 30 * now.values[PRIMES_RATE] / (prime * now.held);
  chime->struck *= decayed(seconds, (prime + 3) * now.held / 10);
  chime->smoothed +=
      (chime->struck - chime->smoothed) * fmin(1, seconds * 130 * pow(600, voice / 2));
  double clipped = chime->smoothed > 0.5 ? 1 - 0.25 / chime->smoothed : chime->smoothed;
  chime->gathered += (clipped * (1 + voice / 8) - chime->gathered) * seconds * 4;
  return clipped + 6 * chime->gathered;
}

static void render_primes(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const double PRIMES[CHIMES] = {2, 3, 5, 7, 11, 13, 17, 19, 23};
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < CHIMES; k++) {
    Chime *chime = (Chime *)state + k;
    double detune = (k % 2 ? -1 : 1) * now.values[PRIMES_DETUNE] / 12;
    double step = now.frequency * (k + 1) / 2 * (1 + detune) / now.rate;
    double drive = strike(chime, PRIMES[k], now) * ease((0.47 - step) / 0.02);
    // Each frame of a sine follows from the two before.
    double twice_cosine = 2 * cos(TURN * step), x = drive * sin(TURN * chime->phase);
    double before = drive * sin(TURN * (chime->phase - step));
    for (int i = 0; i < SYNTH_BLOCK; i++) {
      out[i] += (float)x / sqrtf(1 + (float)(x * x));
      double next = twice_cosine * x - before;
      before = x;
      x = next;
    }
    chime->phase = wrapped(chime->phase + SYNTH_BLOCK * step);
  }
}

static double primes_envelope(Moment now) {
  return trapezium(now, 0.1, 0.3, 0);
}

#define RINGING(name, State)                                                                       \
  .is_superdirts = true, .state_size = sizeof(State), .render = render_##name,                     \
  .envelope = name##_envelope

const Instrument ringing_instruments[] = {
    {"supermandolin", "A pair of bright strings, picked.", 1, RINGING(mandolin, Mandolin),
     .start = start_mandolin, .controls = {{KEY(detune), 0.2, -50, 50}}},
    {"superhex", "A drum with a hexagonal skin.", 1, RINGING(hex, Partials), .start = start_hex,
     .controls = {{KEY(rate), 1, 0, 1000}, {KEY(speed), 1, -MAX_MAGNITUDE, MAX_MAGNITUDE}}},
    {"superprimes", "Nine harmonics that pulse at different rates.", 0.11,
     RINGING(primes, Chime[CHIMES]),
     .controls = {{KEY(rate), 1, 0, 100}, {KEY(detune), 0, -12, 12}, {KEY(voice), 0, 0, 5}}},
    {0},
};
