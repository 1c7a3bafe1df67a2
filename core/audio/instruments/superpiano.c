// A piano with the tone, the quick fall and the controls of SuperDirt's, which is made of samples.
#include "audio/instruments/struck.h"

enum { VELOCITY, DETUNE, MUFFLE };

static const double USUAL_DETUNE = 0.1;

// The twin is the quiet, long after-sound that follows a piano's quick first fall.
static const StruckPatch STRINGS = {
    .position = 0.122,
    .slope = 1,
    .brightness = 3200,
    .stiffness = 3.5e-4,
    .ring = 1.7,
    .damping = 6000,
    .twin = {.modes = 28, .level = 0.2, .cents = 1.3, .ring = 2.2},
    .knock = {.level = 0.3, .frequency = 320, .decay = 0.07},
};

// `detune` stretches the tuning above middle C, by the square of the semitones.
static Moment stretched(Moment now) {
  if (now.values[DETUNE] == USUAL_DETUNE || now.frequency <= MIDDLE_C)
    return now;
  double semitones = fmin(12 * log2(now.frequency / MIDDLE_C), 48);
  now.frequency *=
      exp2(0.0434 * (now.values[DETUNE] - USUAL_DETUNE) * semitones * semitones / 1200);
  return now;
}

// A soft blow is duller and much quieter. As on other sounds, `velocity` is also a plain factor.
static void start(void *state, const void *patch, Moment now, uint64_t seed) {
  StruckPatch strings = *(const StruckPatch *)patch;
  double velocity = held_between(now.values[VELOCITY], 0.05, 1.5);
  strings.brightness *= velocity * fmax(velocity, 1) * (0.85 + 0.15 * now.values[MUFFLE]);
  // Low strings, and hard blows, have stronger upper modes.
  strings.slope +=
      held_between(0.4 * log2(now.frequency / MIDDLE_C), -0.4, 0.15) + 0.6 * (1 - velocity);
  strings.brightness *= fmax(1, pow(MIDDLE_C / now.frequency, 0.3));
  double force = now.values[VELOCITY] * pow(fmin(velocity, 1), 1.67);
  // High strings die sooner, and start louder to make up for it.
  force *= held_between(pow(now.frequency / MIDDLE_C, 0.25), 0.7, 1.4);
  strings.knock.level *= force;
  struck_start(state, &strings, stretched(now), seed);
  ((Struck *)state)->scale *= (float)force;
}

static void render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  struck_render(state, stretched(now), out);
}

const Instrument superpiano_instruments[] = {
    {"superpiano", "A piano.", 0.25, 0.0015, 0.05,
     .controls = {{KEY(velocity), 1, -1, 4}, {KEY(detune), 0.1, -1, 2}, {KEY(muffle), 1, 0, 2}},
     .patch = &STRINGS, .state_size = sizeof(Struck), .start = start, .render = render,
     .length = struck_length},
    {0},
};
