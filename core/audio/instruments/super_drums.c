// SuperDirt's electronic drums. Their envelopes stretch with the note, and `n` tunes each in a way
// of its own.
#include "audio/instruments/strike.h"

// SuperDirt's envelope comes this many seconds late, which softens the click of the kick.
static const double KICK_LAG = 0.0013;

typedef struct SuperDrum {
  uint64_t seed;
  double phase;
  float last; // output of the oscillator
  TwoPole low_pass, high_pass, band_pass;
} SuperDrum;

static double hertz_of(double midi_note) {
  return 440 * exp2((midi_note - 69) / 12);
}

static void fall_over(double share, Moment now, float out[SYNTH_BLOCK]) {
  strike_apply(strike_over(now, (Strike){0.01, 0, share, -3}), now, out);
}

// Each step of `n` adds a fifth to the ratio, which wraps round from 2 to 1/2.
static double tuning_of(double n) {
  double above = n / 5 + 0.5;
  return 0.5 + above - 1.5 * floor(above / 1.5);
}

// A sine that modulates its own phase, and drops to its pitch from a chirp.
static void render_808(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SuperDrum *drum = state;
  double n = now.values[0], speed = fabs(now.values[1]);
  double chirp_time = 0.025 / now.values[2], feedback = now.values[3] / TURN;
  double pitch = hertz_of(10 * (fmax(n, 0) + (n < 1 ? 3 : 0))) * speed * transposition(now);
  pitch = held_between(pitch, 1e-3, 0.45 * now.rate);
  double top = swept(1000, 8000, log(held_between(pitch, 10, 2000) / 10) / log(200));
  top = fmin(top, 0.45 * now.rate);
  double step = swept(top, pitch, ramp(now.time, chirp_time)) / now.rate;
  double next = swept(top, pitch, ramp(now.time + SYNTH_BLOCK / now.rate, chirp_time)) / now.rate;
  double slope = (next - step) / SYNTH_BLOCK;
  if (now.time == 0)
    tune_flat(&drum->low_pass, 9000, now);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    drum->last = sine_of(advance(&drum->phase, step + slope * i) + feedback * drum->last);
    out[i] = two_pole_step(&drum->low_pass, drum->last).low;
  }
  fall_over(1, now, out);
}

// A sine, and a click of dull noise.
static void render_kick(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SuperDrum *drum = state;
  double n = now.values[0], speed = fabs(now.values[1]), accelerate = now.values[2];
  double brightness = now.values[3], click_time = 0.02 * now.held * now.values[4];
  double step = fmin(hertz_of(n - 25.5) * transposition(now) / now.rate, 0.45);
  double glide = 1 + accelerate * ramp(now.time, click_time);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = sine_of(advance(&drum->phase, step));
  if (now.time < click_time) {
    tune_flat(&drum->low_pass, 1500 * brightness * speed * glide, now);
    for (int i = 0; i < SYNTH_BLOCK; i++)
      out[i] += two_pole_step(&drum->low_pass, white_noise(&drum->seed)).low *
                (float)(1 - ramp(now.time + i / now.rate, click_time));
  }
  now.time -= KICK_LAG;
  fall_over(0.5, now, out);
}

// The noise between a frequency and three times that.
static void render_hat(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SuperDrum *drum = state;
  if (now.time == 0 || now.is_gliding) {
    double lowest = 2000 * transposition(now) * tuning_of(now.values[0]);
    tune_flat(&drum->low_pass, 3 * lowest, now);
    tune_flat(&drum->high_pass, lowest, now);
  }
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    float dulled = two_pole_step(&drum->low_pass, white_noise(&drum->seed)).low;
    out[i] = two_pole_step(&drum->high_pass, dulled).high;
  }
  fall_over(0.3, now, out);
}

// A square wave through a filter that closes, and a band of noise.
static void render_snare(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SuperDrum *drum = state;
  double step = 100 * transposition(now) * tuning_of(now.values[0]) / now.rate;
  double rattle_time = 0.2 * now.values[1];
  if (now.time == 0) {
    tune_flat(&drum->high_pass, 500, now);
    tune_band(&drum->band_pass, 1500, 1, now);
  }
  tune_flat(&drum->low_pass, 1030 - 1000 * ramp(now.time, 0.2 * now.held), now);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    // Its edges take a frame, so that they need not fall on one.
    double square = held_between(sine_of(advance(&drum->phase, step)) / (TURN * step), -0.5, 0.5);
    out[i] = two_pole_step(&drum->low_pass, (float)square).low;
  }
  for (int i = 0; i < SYNTH_BLOCK && now.time < rattle_time; i++) {
    float noise = two_pole_step(&drum->high_pass, white_noise(&drum->seed)).high;
    out[i] +=
        band_of(&drum->band_pass, noise) * (float)(1 - ramp(now.time + i / now.rate, rattle_time));
  }
  fall_over(0.6, now, out);
}

// Four bursts of one band of noise. `n` spreads the later ones further apart.
static void render_clap(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SuperDrum *drum = state;
  double n = now.values[0], gap = 0.005 * now.values[1], fall_rate = now.values[2] / 0.04;
  if (now.time == 0 || now.is_gliding) {
    double centre = 1500 * now.values[3] * transposition(now);
    tune_flat(&drum->low_pass, 5 * centre, now);
    tune_band(&drum->band_pass, centre, 1, now);
  }
  double onsets[] = {0, gap, gap * pow(2, n + 1), gap * pow(3, n + 1)};
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    double time = now.time + i / now.rate, level = 0;
    for (size_t k = 0; k < COUNT_OF(onsets); k++) {
      double left = 1 - (time - onsets[k]) * fall_rate;
      level += left > 0 && left <= 1 ? left / 2 : 0;
    }
    float dulled = two_pole_step(&drum->low_pass, white_noise(&drum->seed)).low;
    out[i] = band_of(&drum->band_pass, dulled) * (float)level;
  }
  fall_over(0.6, now, out);
}

#define SUPER_DRUM(function)                                                                       \
  .level = 1, .n_is_no_pitch = true, .start = keep_seed, STRIKE(SuperDrum, function)

const Instrument super_drums_instruments[] = {
    {"super808", "A long bass drum that starts with a chirp.", SUPER_DRUM(render_808),
     .speed_is_no_pitch = true,
     .controls = {{KEY(n), 0, 0, 13},
                  {KEY(speed), 1, -1000, 1000},
                  {KEY(rate), 1, 0.001, 1000},
                  {KEY(voice), 0, -100, 100}}},
    {"superkick", "A bass drum: a sine and a click.", SUPER_DRUM(render_kick),
     .speed_is_no_pitch = true,
     .controls = {{KEY(n), 0, -100, 160},
                  {KEY(speed), 1, -1000, 1000},
                  {KEY(accelerate), 0, -1000, 1000},
                  {KEY(pitch1), 1, 0, 1000},
                  {KEY(decay), 1, 0, 1000}}},
    {"superhat", "A hi-hat of filtered noise.", SUPER_DRUM(render_hat),
     .controls = {{KEY(n), 0, -1e6, 1e6}}},
    {"supersnare", "A snare drum: a dull square wave and noise.", SUPER_DRUM(render_snare),
     .controls = {{KEY(n), 0, -1e6, 1e6}, {KEY(decay), 1, 0, 1000}}},
    {"superclap", "A hand clap: four bursts of noise.", SUPER_DRUM(render_clap),
     .controls = {{KEY(n), 0, 0, 5},
                  {KEY(delay), 1, 0, 1000},
                  {KEY(rate), 1, 0.001, 1000},
                  {KEY(pitch1), 1, 0, 1000}}},
    {0},
};
