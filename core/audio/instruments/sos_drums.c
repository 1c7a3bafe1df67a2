// SuperDirt's `sos` drums, which Renick Bell made from Gordon Reid's recipes in Sound on Sound.
// Each is built on a sine whose phase another sine modulates.
#include "audio/instruments/four_sines.h"
#include "audio/instruments/strike.h"

enum { SOS_PARTS = 4 };

typedef struct SosDrum {
  uint64_t seed;
  double phases[SOS_PARTS];
  TwoPole filters[SOS_PARTS], ring;
  float noise, earlier_noise;
} SosDrum;

static Strike whole_note(Moment now, double curve) {
  return (Strike){0.005, 0, now.held, curve};
}

static float next_sine(double *phase, double frequency, Moment now) {
  return sine_of(advance(phase, held_between(frequency / now.rate, -0.5, 0.5)));
}

// ---- The kick ----

static void add_beater(SosDrum *drum, Moment now, float out[SYNTH_BLOCK]) {
  TwoPole *high_pass = &drum->filters[1], *low_pass = &drum->filters[2];
  double level = now.values[2], closing_time = 0.1 * now.values[3];
  float beater[SYNTH_BLOCK];
  if (now.time == 0)
    tune_flat(high_pass, 500, now);
  tune_flat(low_pass, swept(6000, 500, ramp(now.time, closing_time)), now);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    beater[i] =
        two_pole_step(low_pass, two_pole_step(high_pass, white_noise(&drum->seed)).high).low;
  strike_apply((Strike){0.01, 0, 1, -4}, now, beater);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] += (float)level * beater[i];
}

// A sine that drops an octave in 20 ms.
static void render_kick(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SosDrum *drum = state;
  double modulator = now.values[0], depth = now.values[1] / TURN;
  if (now.time == 0)
    tune_flat(&drum->filters[0], 1000, now);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    double step = now.frequency / now.rate * (2 - ramp(now.time + i / now.rate, 0.02));
    double shift = depth * next_sine(&drum->phases[1], modulator, now);
    out[i] = two_pole_step(&drum->filters[0], sine_of(advance(&drum->phases[0], step) + shift)).low;
  }
  if (now.values[2] > 0)
    add_beater(drum, now, out);
  strike_apply(whole_note(now, -4), now, out);
}

// ---- The hats ----

// Four sines, each folded over many times. SuperCollider's oscillator is silent while its phase is
// shifted by more than four turns, and the bursts that this leaves are much of the sound.
static void write_metal(SosDrum *drum, Moment now, float out[SYNTH_BLOCK]) {
  static const double RATIOS[SOS_PARTS] = {1.34, 2.405, 3.09, 1.309},
                      DEPTHS[SOS_PARTS] = {1, 0.22, 0.014, 0.0038};
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int k = 0; k < SOS_PARTS; k++) {
    double step = fmin(now.frequency * RATIOS[k] / now.rate, 0.5);
    float depth = (float)(now.values[0] * DEPTHS[k] / TURN);
    for (int i = 0; i < SYNTH_BLOCK; i += 4) {
      Four shift = depth * four_sines(four_advance(&drum->phases[k], step));
      Four sines = four_choose(four_sizes(shift) < 4, four_sines(shift), (Four){0});
      four_store(out + i, four_load(out + i) + sines);
    }
  }
}

static void render_hats(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SosDrum *drum = state;
  double progress = ramp(now.time, now.held);
  tune_band(&drum->filters[0], swept(15000, 9000, progress), now.values[1], now);
  tune_flat(&drum->filters[1], swept(9000, 12000, progress), now);
  write_metal(drum, now, out);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = band_of(&drum->filters[0], out[i]) + two_pole_step(&drum->filters[1], out[i]).high;
  for (int times = 0; times < 2; times++) // the envelope is squared
    strike_apply(whole_note(now, -4), now, out);
}

// ---- The toms ----

// A chaotic rattle: the height of a ball that gains or loses a little speed at each bounce.
static float next_rattle(SosDrum *drum) {
  float height = fabsf(2 * drum->noise - drum->earlier_noise - 0.05F);
  drum->earlier_noise = drum->noise;
  return drum->noise = height < 2 ? height : 2;
}

static void render_toms(void *state, Moment now, float out[SYNTH_BLOCK]) {
  SosDrum *drum = state;
  double depth = now.values[0] / TURN;
  if (now.time == 0) {
    drum->noise = 0.3F;
    two_pole_tune(&drum->ring, 4 / now.rate, 0.1); // in effect one pole, at 40 Hz
  }
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    float skin = 4 * sine_of(depth * next_sine(&drum->phases[0], 0.85 * now.frequency, now)) +
                 next_sine(&drum->phases[1], now.frequency, now) +
                 next_sine(&drum->phases[2], 0.8 * now.frequency, now);
    out[i] = two_pole_step(&drum->ring, skin + next_rattle(drum)).high;
  }
  strike_apply(whole_note(now, -6), now, out);
}

// ---- The snare ----

// Noise that changes 3400 times a second, through four notches.
static float next_wires(SosDrum *drum, Moment now) {
  double step = fmin(3400 / now.rate, 1);
  if (advance(&drum->phases[1], step) < step)
    drum->noise = white_noise(&drum->seed);
  float wires = drum->noise / 2;
  for (int k = 0; k < SOS_PARTS; k++)
    wires -= band_of(&drum->filters[k], wires);
  return wires;
}

static void render_snare(void *state, Moment now, float out[SYNTH_BLOCK]) {
  static const double NOTCHES[SOS_PARTS] = {4, 2.5, 1.8, 1};
  SosDrum *drum = state;
  double depth = now.values[0] / TURN, skin = now.frequency * now.values[1];
  if (now.time == 0) {
    for (int k = 0; k < SOS_PARTS; k++)
      tune_band(&drum->filters[k], NOTCHES[k] * now.values[2], now.values[3], now);
    tune_band(&drum->ring, 1.25 * now.values[2], 0.85, now); // it peaks above the lowest notch
  }
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = next_wires(drum, now);
  strike_apply(whole_note(now, -4), now, out);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] =
        sine_of(depth * next_sine(&drum->phases[0], skin, now)) - 4 * band_of(&drum->ring, out[i]);
  strike_apply(whole_note(now, -4), now, out);
}

#define SOS_DRUM(function) .start = keep_seed, STRIKE(SosDrum, function)

const Instrument sos_drums_instruments[] = {
    {"soskick", "A bass drum that drops an octave, with a beater.", SOS_DRUM(render_kick),
     .level = 1.413, .own_pitch = 65, .speed_is_no_pitch = true,
     .controls = {{KEY(pitch1), 0, -20000, 20000},
                  {KEY(voice), 1, -1000, 1000},
                  {KEY(pitch2), 0, 0, 1},
                  {KEY(speed), 1, 0, 1}}},
    {"soshats", "A metallic hi-hat.", SOS_DRUM(render_hats), .level = 0.562, .own_pitch = 220,
     .controls = {{KEY(pitch1), 238.5, -24000, 24000}, {KEY(resonance), 1, 0, 1}}},
    {"sostoms", "A tom of three modes and a rattle.", SOS_DRUM(render_toms), .level = 0.447,
     .controls = {{KEY(voice), 0.5, -1000, 1000}}},
    {"sossnare", "A snare drum with coarse, ringing noise.", SOS_DRUM(render_snare), .level = 0.792,
     .own_pitch = 405,
     .controls = {{KEY(voice), 0.385, -1000, 1000},
                  {KEY(semitone), 0.452, -1000, 1000},
                  {KEY(pitch1), 2000, 20, 20000},
                  {KEY(resonance), 0.1, 0, 1}}},
    {0},
};
