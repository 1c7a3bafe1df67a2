// The effects that bend the pitch, of a sample or of an instrument.
#include "audio/effects/adsr.h"

// ---- Glide ----

static bool has_glide(const double *values) {
  return values[0] > 0;
}

static double glide(void *state, const EffectInput *input, size_t frames) {
  (void)state;
  double seconds = effect_seconds(input, frames / 2), length = input->values[0];
  return seconds < length ? input->note->interval * (1 - seconds / length) : 0;
}

const Effect glide_effect = {
    "glide",
    "Slides to the note from the stream's last one, evenly in semitones.",
    {{KEY(glide), 0, 0, MAX_STAGE}},
    .is_on = has_glide,
    .bend = glide,
};

// ---- The envelope ----

enum { SEMITONES, ATTACK, DECAY };

static bool has_envelope(const double *values) {
  return any_is_given(values, DECAY + 1);
}

// Its sustain is the note itself, where it stays through the release.
static double envelope(void *state, const EffectInput *input, size_t frames) {
  (void)state;
  const double *values = input->values;
  double attack = any_is_given(values + ATTACK, 2) ? values[ATTACK] : 0.2;
  Adsr adsr = adsr_of(attack, values[DECAY], ABSENT, ABSENT);
  return or_else(values[SEMITONES], 1) *
         (adsr_held_at(&adsr, effect_seconds(input, frames / 2)) - adsr.sustain);
}

const Effect pitch_envelope_effect = {
    "pitch envelope",
    "Rises to the note, or falls to it from above.",
    {{KEY(penv), ABSENT, -96, 96}, STAGE(pattack), STAGE(pdecay)},
    .is_on = has_envelope,
    .bend = envelope,
};

// ---- Vibrato ----

enum { RATE, DEPTH };

static bool has_vibrato(const double *values) {
  return values[RATE] > 0;
}

static double vibrato(void *state, const EffectInput *input, size_t frames) {
  double *phase = state, advance = 2 * M_PI * input->values[RATE] * (double)frames / input->rate;
  *phase += advance;
  return input->values[DEPTH] * sin(*phase - advance / 2);
}

const Effect vibrato_effect = {
    "vibrato",      "Makes the pitch swing.", {{KEY(vib), 0, 0, 100}, {KEY(vibmod), 0.5, -48, 48}},
    sizeof(double), .is_on = has_vibrato,     .bend = vibrato,
};
