#include "audio/effects.h"

static const double SHORTEST_RELEASE = 0.001; // seconds; any less would click

void effects_set(Effects *effects, const EffectSettings *settings, double rate) {
  const FilterSettings *high = &settings->high, *band = &settings->band, *low = &settings->low;
  effects->settings = *settings;
  effects->settings.envelope.release = fmax(settings->envelope.release, SHORTEST_RELEASE);
  effects->rate = rate;
  if (settings->vowel)
    formants_tune(&effects->formants, settings->vowel, settings->vowel_resonance, rate);
  if (high->is_on)
    filter_tune(&effects->high, FILTER_HIGH, high->frequency, high->q, 1, rate);
  if (band->is_on)
    filter_tune(&effects->band, FILTER_BAND, band->frequency, band->q, band->q, rate);
  if (low->is_on)
    filter_tune(&effects->low, FILTER_LOW, low->frequency, low->q, 1, rate);
}

double effects_end(const Effects *effects) {
  const EnvelopeSettings *envelope = &effects->settings.envelope;
  return envelope->is_on ? envelope->attack + envelope->hold + envelope->release : INFINITY;
}

static void shape(double amount, Stereo *frames, size_t count) {
  double drive = 2 * amount / (1 - amount);
  for (size_t i = 0; i < count; i++) {
    // A negative drive expands, and would divide by zero past full scale.
    double most = drive < 0 ? 0.999 : INFINITY;
    Stereo size = {held_between(fabs(frames[i][0]), 0, most),
                   held_between(fabs(frames[i][1]), 0, most)};
    frames[i] *= (1 + drive) / (1 + drive * size);
  }
}

static void crush(double step, Stereo *frames, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Stereo steps = frames[i] / step + 0.5;
    frames[i] = (Stereo){floor(steps[0]), floor(steps[1])} * step;
  }
}

static void coarsen(Effects *effects, Stereo *frames, size_t count, int64_t age) {
  for (size_t i = 0; i < count; i++, age++) {
    if ((double)age >= effects->next_hold) {
      effects->held = frames[i];
      effects->next_hold += effects->settings.coarse;
    }
    frames[i] = effects->held;
  }
}

static double bent(double progress, double curve) {
  return fabs(curve) < 0.001 ? progress : expm1(curve * progress) / expm1(curve);
}

static double envelope_at(const EnvelopeSettings *envelope, double seconds) {
  if (seconds < envelope->attack)
    return bent(seconds / envelope->attack, envelope->curve);
  double falling = seconds - envelope->attack - envelope->hold;
  if (falling <= 0)
    return 1;
  return falling < envelope->release ? 1 - bent(falling / envelope->release, envelope->curve) : 0;
}

static double tremolo_at(const EffectSettings *settings, double seconds) {
  return 1 - settings->tremolo_depth * (1 - cos(2 * M_PI * settings->tremolo_rate * seconds)) / 2;
}

static void modulate(const Effects *effects, Stereo *frames, size_t count, int64_t age) {
  const EffectSettings *settings = &effects->settings;
  double period = 1 / effects->rate;
  if (settings->envelope.is_on)
    for (size_t i = 0; i < count; i++)
      frames[i] *= envelope_at(&settings->envelope, (double)(age + (int64_t)i) * period);
  if (settings->tremolo_depth > 0)
    for (size_t i = 0; i < count; i++)
      frames[i] *= tremolo_at(settings, (double)(age + (int64_t)i) * period);
}

void effects_run(Effects *effects, Stereo *frames, size_t count, int64_t age) {
  const EffectSettings *settings = &effects->settings;
  if (settings->vowel)
    formants_run(&effects->formants, frames, count);
  if (settings->shape != 0)
    shape(settings->shape, frames, count);
  if (settings->high.is_on)
    filter_run(&effects->high, frames, count);
  if (settings->band.is_on)
    filter_run(&effects->band, frames, count);
  if (settings->crush_step > 0)
    crush(settings->crush_step, frames, count);
  if (settings->coarse > 1)
    coarsen(effects, frames, count, age);
  if (settings->low.is_on)
    filter_run(&effects->low, frames, count);
  modulate(effects, frames, count, age);
}
