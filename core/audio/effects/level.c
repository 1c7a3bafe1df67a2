// The effects that move an event's level as it sounds.
#include "audio/effects/effect.h"

// ---- Tidal's envelope ----

enum { ATTACK, HOLD, RELEASE, CURVE };

static const double SHORTEST_RELEASE = 0.001; // seconds; any less would click

// SuperDirt knows it, but it is not among the built-in keys.
static const Key CURVE_KEY = {"curve", KEY_CUSTOM};

typedef struct Envelope {
  double attack, hold, release, curve;
} Envelope;

static double or_else(double value, double otherwise) {
  return isnan(value) ? otherwise : value;
}

// With only an attack, it stays open.
static Envelope envelope_of(const double *values) {
  return (Envelope){or_else(values[ATTACK], 0),
                    or_else(values[HOLD], isnan(values[RELEASE]) ? MAX_MAGNITUDE : 0),
                    fmax(or_else(values[RELEASE], 0), SHORTEST_RELEASE), values[CURVE]};
}

static bool has_envelope(const double *values) {
  return !isnan(values[ATTACK]) || !isnan(values[RELEASE]);
}

static double envelope_length(const double *values) {
  Envelope envelope = envelope_of(values);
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
    {{KEY(attack), ABSENT, 0, MAX_MAGNITUDE, "the seconds that it takes to rise"},
     {KEY(hold), ABSENT, 0, MAX_MAGNITUDE, "the seconds that it then stays"},
     {KEY(release), ABSENT, 0, MAX_MAGNITUDE, "the seconds that it takes to fall"},
     {&CURVE_KEY, 0, -100, 100, "bends the rise and the fall; 0 is straight"}},
    .is_on = has_envelope,
    .length = envelope_length,
    .run = run_envelope,
};

// ---- Tremolo ----

enum { DEPTH, RATE };

static bool has_tremolo(const double *values) {
  return values[DEPTH] > 0;
}

static void run_tremolo(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)state;
  double depth = input->values[DEPTH], step = 2 * M_PI * input->values[RATE] / input->rate;
  for (size_t i = 0; i < count; i++)
    block_scale_frame(block, i,
                      1 - depth * (1 - cos(step * (double)(input->age + (int64_t)i))) / 2);
}

const Effect tremolo_effect = {
    "tremolo",
    "Makes the level swing.",
    {{KEY(tremolodepth), 0, 0, 1, "how far down"},
     {KEY(tremolorate), 0, -MAX_MAGNITUDE, MAX_MAGNITUDE, "how many times a second"}},
    .is_on = has_tremolo,
    .run = run_tremolo,
};
