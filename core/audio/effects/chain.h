// The effects of one event, from its controls to its frames.
#pragma once

#include "audio/effects/effect.h"

#define NUMBER_EFFECT(name) EFFECT_##name,
enum { EFFECTS(NUMBER_EFFECT) EFFECT_COUNT };
#undef NUMBER_EFFECT

const Effect *effect_at(size_t index);

// Whether any effect has this control.
bool effects_heed(const Key *key);

// All zeroes is no effect.
typedef struct EffectSettings {
  uint64_t on; // a bit for each
  double values[EFFECT_COUNT][MAX_EFFECT_CONTROLS];
} EffectSettings;

void effect_settings_read(EffectSettings *settings, const Controls *controls);

// The seconds after which they let nothing through; may be infinite.
double effect_settings_length(const EffectSettings *settings);

typedef struct Chain {
  const EffectSettings *settings;
  char *states; // chain_size() bytes, aligned as malloc does
  double rate;
  int64_t age;
  uint64_t varying; // a bit for each effect that is tuned as it sounds
} Chain;

size_t chain_size(void);
void chain_start(Chain *chain, const EffectSettings *settings, double rate);

// Tunes those of `effects`, a bit for each, anew.
void chain_tune(Chain *chain, uint64_t effects);

// Runs up to SIDE_BY_SIDE chains, each over the next frames in its own block.
void chains_run(Chain *const *chains, Block *blocks, size_t chain_count, size_t count);
