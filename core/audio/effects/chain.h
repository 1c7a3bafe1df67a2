// The effects of one event, from its controls to its frames.
#pragma once

#include "audio/effects/effect.h"

#define NUMBER_EFFECT(name) EFFECT_##name,
enum { EFFECTS(NUMBER_EFFECT) EFFECT_COUNT };
#undef NUMBER_EFFECT

const Effect *effect_at(size_t index);

// Whether any effect has this control.
bool effects_heed(const Key *key);

// A bit for each effect that has one of the controls. No other can be on, unless a bus moves it.
uint64_t effects_named_by(const Controls *controls);

// Fills in the values of one effect's controls, each within its range.
void effect_read(const Effect *effect, const Controls *controls, double *values);

// No fewer than the controls of all the rows together, so that an event may have every one.
enum { MAX_EFFECT_VALUES = 104 };

// All zeroes is no effect. It holds the values of only those rows of which the event has a control.
typedef struct EffectSettings {
  uint64_t on, held;           // a bit for each that is on, and for each whose values are here
  uint8_t first[EFFECT_COUNT]; // where a held row's values start
  uint8_t count;
  double values[MAX_EFFECT_VALUES];
  EffectNote note; // the voice fills it in
} EffectSettings;

void effect_settings_read(EffectSettings *settings, const Controls *controls);

// The values of one row. If they were not held, they are from now on, at their defaults.
double *effect_settings_row(EffectSettings *settings, size_t index);

// The seconds after which they let nothing through; may be infinite.
double effect_settings_length(const EffectSettings *settings);

// The seconds for which a note must go on sounding after its end, for the release of `adsr`.
double effect_settings_release(const EffectSettings *settings);

typedef struct Chain {
  const EffectSettings *settings;
  char *states; // chain_size(settings->on) bytes, aligned as malloc does
  double rate;
  int64_t age;
  uint64_t varying;              // a bit for each effect that is tuned as it sounds
  uint64_t sliding;              // likewise for each filter that a bus is moving
  bool is_bent;                  // an effect on the pitch is on
  uint32_t places[EFFECT_COUNT]; // how many bytes into `states` each that is on has its own
} Chain;

// The bytes that the states of the effects that are on take.
size_t chain_size(uint64_t on);

void chain_start(Chain *chain, const EffectSettings *settings, double rate);

// Tunes those of `effects`, a bit for each, anew.
void chain_tune(Chain *chain, uint64_t effects);

// Tunes the `moved` and the `others` anew for the next `frames`, over which a moved filter slides.
void chain_move(Chain *chain, uint64_t moved, uint64_t others, size_t frames);

// What to multiply the pitch by for the next `frames`. It must be asked once for each frame.
double chain_bend(Chain *chain, size_t frames);

// Runs up to SIDE_BY_SIDE chains, each over the next frames in its own block.
void chains_run(Chain *const *chains, Block *blocks, size_t chain_count, size_t count);
