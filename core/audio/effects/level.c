// The effects that move an event's level as it sounds.
#include "audio/effects/adsr.h"

// ---- Tidal's envelope ----

enum { ATTACK, HOLD, RELEASE, CURVE };

static const double SHORTEST_RELEASE = 0.001; // seconds; any less would click

typedef struct Envelope {
  double attack, hold, release, curve;
} Envelope;

// With only an attack, it stays open.
static Envelope envelope_of(const double *values) {
  return (Envelope){or_else(values[ATTACK], 0),
                    or_else(values[HOLD], isnan(values[RELEASE]) ? MAX_MAGNITUDE : 0),
                    fmax(or_else(values[RELEASE], 0), SHORTEST_RELEASE), values[CURVE]};
}

static bool has_envelope(const double *values) {
  return !isnan(values[ATTACK]) || !isnan(values[RELEASE]);
}

static double envelope_length(const EffectInput *input) {
  Envelope envelope = envelope_of(input->values);
  return envelope.attack + envelope.hold + envelope.release;
}

static double bent(double progress, double curve) {
  return fabs(curve) < 0.001 ? progress : expm1(curve * progress) / expm1(curve);
}

static double envelope_at(const Envelope *envelope, double seconds) {
  if (seconds < envelope->attack)
    return bent(seconds / envelope->attack, envelope->curve);
  double falling = seconds - envelope->attack - envelope->hold;
  if (falling <= 0)
    return 1;
  return falling < envelope->release ? 1 - bent(falling / envelope->release, envelope->curve) : 0;
}

static void run_envelope(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)state;
  Envelope envelope = envelope_of(input->values);
  double period = 1 / input->rate;
  for (size_t i = 0; i < count; i++)
    block_scale_frame(block, i, envelope_at(&envelope, (double)(input->age + (int64_t)i) * period));
}

const Effect envelope_effect = {
    "envelope",
    "Fades the sound in, holds it and fades it out, whatever the length of the event.",
    {{KEY(attack), ABSENT, 0, MAX_MAGNITUDE},
     {KEY(hold), ABSENT, 0, MAX_MAGNITUDE},
     {KEY(release), ABSENT, 0, MAX_MAGNITUDE},
     {KEY(curve), 0, -100, 100}},
    .is_on = has_envelope,
    .length = envelope_length,
    .run = run_envelope,
};

// ---- The grain envelope ----

enum { TILT, PLATEAU, GRAIN_CURVE };

static void run_grain(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)state;
  const double *values = input->values;
  double hold = values[PLATEAU] * input->note->seconds, slopes = input->note->seconds - hold;
  Envelope envelope = {values[TILT] * slopes, hold, (1 - values[TILT]) * slopes,
                       values[GRAIN_CURVE]};
  for (size_t i = 0; i < count; i++)
    block_scale_frame(block, i, envelope_at(&envelope, effect_seconds(input, i)));
}

const Effect grain_envelope_effect = {
    "grain envelope",
    "Fades the sound in and out over its whole length.",
    {{KEY(tilt), ABSENT, 0, 1}, {KEY(plat), 0, 0, 1}, {KEY(curve), 0, -100, 100}},
    .run = run_grain,
};

// ---- ADSR ----

static Adsr adsr_of_row(const double *values) {
  return adsr_of(values[0], values[1], values[2], values[3]);
}

static bool has_adsr(const double *values) {
  return any_is_given(values, 4);
}

static double adsr_length(const EffectInput *input) {
  return input->note->held + adsr_of_row(input->values).release;
}

static void run_adsr(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)state;
  Adsr adsr = adsr_of_row(input->values);
  for (size_t i = 0; i < count; i++)
    block_scale_frame(block, i, adsr_at(&adsr, effect_seconds(input, i), input->note->held));
}

const Effect adsr_effect = {
    "ADSR",
    "Rises, decays and stays while the note lasts, and then releases. `adsr` sets all four.",
    {STAGE(adsrattack), STAGE(adsrdecay), {KEY(adsrsustain), ABSENT, 0, 1}, STAGE(adsrrelease)},
    .is_on = has_adsr,
    .length = adsr_length,
    .run = run_adsr,
};

// ---- Plain gains ----

static bool is_scaled(const double *values) {
  return values[0] != 1;
}

static void scale(void *state, const EffectInput *input, Block *block, size_t count) {
  double *gain = state;
  if (input->age == 0)
    *gain = input->values[0];
  for (size_t i = 0; i < count; i++) {
    *gain = smoothed(*gain, input->values[0]);
    block_scale_frame(block, i, *gain);
  }
}

const Effect velocity_effect = {
    "velocity",
    "Sets how hard the effects after it are driven.",
    {{KEY(velocity), 1, -1, 4}},
    sizeof(double),
    .is_on = is_scaled,
    .run = scale,
};

const Effect postgain_effect = {
    "postgain",
    "Sets the level of what the other effects have made.",
    {{KEY(postgain), 1, 0, 16}},
    sizeof(double),
    .is_on = is_scaled,
    .run = scale,
};

// ---- Tremolo ----

enum { DEPTH, RATE };

static bool has_tremolo(const double *values) {
  return values[DEPTH] > 0;
}

typedef struct Tremolo {
  double depth, phase;
} Tremolo;

static void run_tremolo(void *state, const EffectInput *input, Block *block, size_t count) {
  Tremolo *tremolo = state;
  double step = remainder(2 * M_PI * input->values[RATE] / input->rate, 2 * M_PI);
  if (input->age == 0)
    tremolo->depth = input->values[DEPTH];
  for (size_t i = 0; i < count; i++) {
    tremolo->depth = smoothed(tremolo->depth, input->values[DEPTH]);
    block_scale_frame(block, i, 1 - tremolo->depth * (1 - cos(tremolo->phase)) / 2);
    tremolo->phase += step;
  }
}

const Effect tremolo_effect = {
    "tremolo",
    "Makes the level swing.",
    {{KEY(tremolodepth), 0, 0, 1}, {KEY(tremolorate), 0, -MAX_MAGNITUDE, MAX_MAGNITUDE}},
    sizeof(Tremolo),
    .is_on = has_tremolo,
    .run = run_tremolo,
};
