// The effects that belong to a single event, in SuperDirt's order.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "audio/filter.h"

typedef struct FilterSettings {
  bool is_on;
  double frequency, q;
} FilterSettings;

typedef struct EnvelopeSettings {
  bool is_on;
  double attack, hold, release; // in seconds
  double curve;                 // 0 for straight lines
} EnvelopeSettings;

// All zeroes is no effect.
typedef struct EffectSettings {
  const Vowel *vowel;
  double vowel_resonance;
  double shape;
  FilterSettings high, band;
  double crush_step;
  double coarse;
  FilterSettings low;
  EnvelopeSettings envelope;
  double tremolo_rate, tremolo_depth;
} EffectSettings;

// All zeroes is the state before an event's first frame.
typedef struct Effects {
  EffectSettings settings;
  double rate;
  Formants formants;
  Filter high, band, low;
  Stereo held;      // by `coarse`
  double next_hold; // the frame on which it takes another
} Effects;

// May be called again as the event sounds.
void effects_set(Effects *effects, const EffectSettings *settings, double rate);

// The seconds after which the envelope lets nothing through; may be infinite.
double effects_end(const Effects *effects);

// `age` is how many frames of the event came before these.
void effects_run(Effects *effects, Stereo *frames, size_t count, int64_t age);
