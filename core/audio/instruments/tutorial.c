// The five sines of SuperDirt's tutorial on writing a synth.
#include "audio/instruments/strike.h"

static const Key F = {"f", KEY_CUSTOM};
static const Strike LEVEL = {0.01, 0.98, 0.01, -3}, PLUCKED = {0.001, 0, 0.999, -4};

static void write_sine(double *phase, double frequency, Moment now, float out[SYNTH_BLOCK]) {
  double step = fmin(frequency / now.rate, 0.5);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = sine_of(advance(phase, step));
}

static void render_1(void *state, Moment now, float out[SYNTH_BLOCK]) {
  write_sine(state, 440 * transposition(now), now, out);
}

static void render_2(void *state, Moment now, float out[SYNTH_BLOCK]) {
  render_1(state, now, out);
  strike_apply(strike_over(now, LEVEL), now, out);
}

static void render_3(void *state, Moment now, float out[SYNTH_BLOCK]) {
  write_sine(state, now.frequency, now, out);
  strike_apply(strike_over(now, LEVEL), now, out);
}

static void render_4(void *state, Moment now, float out[SYNTH_BLOCK]) {
  write_sine(state, now.frequency, now, out);
  strike_apply(strike_over(now, PLUCKED), now, out);
}

static void render_5(void *state, Moment now, float out[SYNTH_BLOCK]) {
  now.frequency = now.values[0] * transposition(now);
  render_4(state, now, out);
}

#define TUTORIAL(function) .level = 1, STRIKE(double, function)

const Instrument tutorial_instruments[] = {
    {"tutorial1", "A sine at 440 Hz.", TUTORIAL(render_1), .n_is_no_pitch = true},
    {"tutorial2", "A sine at 440 Hz, with soft ends.", TUTORIAL(render_2), .n_is_no_pitch = true},
    {"tutorial3", "A sine with soft ends.", TUTORIAL(render_3)},
    {"tutorial4", "A sine that dies away over its note.", TUTORIAL(render_4)},
    {"tutorial5", "A sine at `f` Hz that dies away over its note.", TUTORIAL(render_5),
     .n_is_no_pitch = true, .controls = {{&F, 440, 0, 20000}}},
    {0},
};
