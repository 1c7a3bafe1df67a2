#include "audio/instruments/analog.h"

static const double HIGHEST_HZ = 20000;
static const double HIGHEST_SHARE = 0.48; // of the frame rate, with room for detuning
static const double GLIDE_ROOM = 1.12;    // how far a glide goes before it needs a new table
static const double SWAY_HZ = 0.7;

static uint32_t to_phase(double turns) {
  return (uint32_t)(int64_t)(turns * 0x1p32);
}

void analog_start(void *state, const void *analog_patch, Moment start, uint64_t seed) {
  (void)start, (void)seed;
  Analog *analog = state;
  const AnalogPatch *patch = analog->patch = analog_patch;
  for (int i = 0; i < OSCILLATORS_MAX && patch->oscillators[i].level != 0; i++) {
    analog->phases[i] = to_phase(patch->oscillators[i].phase);
    analog->ratios[i] = exp2(patch->oscillators[i].cents / 1200);
    analog->count++;
  }
}

static void fit_table(Analog *analog, Moment now) {
  double top = analog->table_top;
  if (now.frequency <= top && now.frequency * GLIDE_ROOM * GLIDE_ROOM >= top)
    return;
  analog->table_top = now.frequency * (now.is_gliding ? GLIDE_ROOM : 1);
  double room = fmin(HIGHEST_HZ, HIGHEST_SHARE * now.rate) / analog->table_top;
  int harmonics = (int)held_between(room, 1, WAVETABLE_MAX_HARMONICS);
  if (harmonics != analog->table.harmonics)
    wavetable_fill(&analog->table, analog->patch->spectrum, harmonics);
}

static void add_oscillator(Analog *analog, int index, Moment now, float out[SYNTH_BLOCK]) {
  const Oscillator *oscillator = &analog->patch->oscillators[index];
  double frequency = now.frequency * analog->ratios[index];
  if (oscillator->sway != 0)
    frequency += oscillator->sway * TURN * SWAY_HZ * cos(TURN * SWAY_HZ * now.time);
  uint32_t phase = analog->phases[index], step = to_phase(frequency / now.rate);
  float level = (float)oscillator->level;
  for (int i = 0; i < SYNTH_BLOCK; i++, phase += step)
    out[i] += level * wavetable_read(&analog->table, phase);
  analog->phases[index] = phase;
}

static void apply_filter(Analog *analog, Moment now, float out[SYNTH_BLOCK]) {
  const AnalogPatch *patch = analog->patch;
  double cutoff = patch->closed + (patch->open - patch->closed) * exp(-now.time / patch->closing);
  cutoff *= pow(now.frequency / MIDDLE_C, patch->tracking);
  TwoPole filter = analog->filter;
  // It stays clear of the fundamental, so that the top of the keyboard neither fades nor booms.
  two_pole_tune(&filter, fmax(cutoff, 2 * now.frequency) / now.rate, patch->q);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = two_pole_step(&filter, out[i]).low;
  analog->filter = filter;
}

void analog_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Analog *analog = state;
  fit_table(analog, now);
  memset(out, 0, SYNTH_BLOCK * sizeof *out);
  for (int i = 0; i < analog->count; i++)
    add_oscillator(analog, i, now, out);
  if (analog->patch->q > 0)
    apply_filter(analog, now, out);
}
