#include "audio/instruments/analog.h"

_Static_assert((int)SYNTH_BLOCK == (int)OSCILLATOR_FRAMES, "the kernel makes one block");

static const double SWAY_HZ = 0.7;
static const double CUTOFF_STEP = 0.004; // the least share by which the filter is retuned: 7 cents

void analog_start(void *state, const void *analog_patch, Moment start, uint64_t seed) {
  (void)seed;
  Analog *analog = state;
  const AnalogPatch *patch = analog->patch = analog_patch;
  analog->openness = 1;
  analog->openness_kept = patch->q > 0 ? exp(-SYNTH_BLOCK / (start.rate * patch->closing)) : 0;
  for (int i = 0; i < OSCILLATORS_MAX && patch->oscillators[i].level != 0; i++) {
    analog->sways |= patch->oscillators[i].sway != 0;
    analog->oscillators.levels[i] = (float)patch->oscillators[i].level;
    analog->oscillators.phases[i] = to_phase(patch->oscillators[i].phase);
    analog->ratios[i] = exp2(patch->oscillators[i].cents / 1200);
    analog->oscillators.count++;
  }
}

static void tune_oscillators(Analog *analog, Moment now) {
  double swing = analog->sways ? TURN * SWAY_HZ * cos(TURN * SWAY_HZ * now.time) : 0;
  for (int i = 0; i < analog->oscillators.count; i++) {
    double frequency =
        now.frequency * analog->ratios[i] + analog->patch->oscillators[i].sway * swing;
    analog->oscillators.steps[i] = to_phase(frequency / now.rate);
  }
}

// For the next block. The cutoff falls from `open` towards `closed`.
static void tune_filter(Analog *analog, Moment now) {
  const AnalogPatch *patch = analog->patch;
  double cutoff = patch->closed + (patch->open - patch->closed) * analog->openness;
  analog->openness = analog->openness * analog->openness_kept + DENORMAL_GUARD;
  // It stays clear of the fundamental, so that the top of the keyboard neither fades nor booms.
  cutoff = held_between(cutoff * analog->tracking, 2 * now.frequency, INFINITY);
  if (fabs(cutoff - analog->cutoff) < CUTOFF_STEP * cutoff)
    return;
  analog->cutoff = cutoff;
  block_low_pass_tune(&analog->filter, cutoff / now.rate, patch->q);
}

void analog_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Analog *analog = state;
  bool has_moved = now.frequency != analog->frequency, is_filtered = analog->patch->q > 0;
  if (has_moved) {
    analog->frequency = now.frequency;
    analog->tracking = is_filtered ? pow(now.frequency / MIDDLE_C, analog->patch->tracking) : 1;
    wavetable_fit(&analog->table, analog->patch->spectrum, now.frequency, now.rate, now.is_gliding);
  }
  if (has_moved || analog->sways)
    tune_oscillators(analog, now);
  if (is_filtered)
    tune_filter(analog, now);
  kernels()->oscillate(&analog->oscillators, analog->table.points, analog->table.bits, out);
  if (is_filtered)
    block_low_pass_run(&analog->filter, out, SYNTH_BLOCK);
}
