#include "audio/effects/chain.h"

_Static_assert(EFFECT_COUNT <= 64, "each effect needs a bit");

static const double MAX_BEND = 120; // semitones

#define POINT_TO_EFFECT(name) &name##_effect,
static const Effect *const ROWS[] = {EFFECTS(POINT_TO_EFFECT)};

const Effect *effect_at(size_t index) {
  return index < EFFECT_COUNT ? ROWS[index] : NULL;
}

static bool has_bit(uint64_t bits, size_t index) {
  return bits >> index & 1;
}

// ---- Settings ----

bool effects_heed(const Key *key) {
  for (size_t i = 0; i < EFFECT_COUNT; i++)
    for (size_t k = 0; k < MAX_EFFECT_CONTROLS && ROWS[i]->controls[k].key; k++)
      if (key_eq(ROWS[i]->controls[k].key, key))
        return true;
  return false;
}

double effect_control_read(const EffectControl *control, const Controls *controls) {
  if (control->words) {
    const Value *value = controls_find(controls, control->key);
    for (int i = 0; value && value->type == VALUE_WORD && control->words[i]; i++)
      if (strcmp(control->words[i], value->word->text) == 0)
        return i;
    return control->otherwise;
  }
  double number = controls_number(controls, control->key, ABSENT);
  return isnan(number) ? control->otherwise : held_between(number, control->least, control->most);
}

void effect_read(const Effect *effect, const Controls *controls, double *values) {
  for (size_t k = 0; k < MAX_EFFECT_CONTROLS && effect->controls[k].key; k++)
    values[k] = effect_control_read(&effect->controls[k], controls);
}

void effect_settings_read(EffectSettings *settings, const Controls *controls) {
  settings->on = 0;
  for (size_t i = 0; i < EFFECT_COUNT; i++) {
    effect_read(ROWS[i], controls, settings->values[i]);
    if (effect_is_on(ROWS[i], settings->values[i]))
      settings->on |= (uint64_t)1 << i;
  }
}

static double length_of(const EffectSettings *settings, size_t index) {
  return ROWS[index]->length(&(EffectInput){settings->values[index], .note = &settings->note});
}

double effect_settings_release(const EffectSettings *settings) {
  bool is_on = has_bit(settings->on, EFFECT_adsr);
  return is_on ? length_of(settings, EFFECT_adsr) - settings->note.held : 0;
}

double effect_settings_length(const EffectSettings *settings) {
  double seconds = INFINITY;
  for (size_t i = 0; i < EFFECT_COUNT; i++)
    if (has_bit(settings->on, i) && ROWS[i]->length)
      seconds = fmin(seconds, length_of(settings, i));
  return seconds;
}

// ---- Sounding. The states lie one after another, in the order of the rows ----

static bool is_filter(const Effect *effect) {
  return !effect->run && !effect->bend;
}

static size_t room_for(const Effect *effect) {
  const size_t alignment = _Alignof(max_align_t);
  return (effect->state_size + alignment - 1) / alignment * alignment;
}

size_t chain_size(void) {
  size_t size = 0;
  for (size_t i = 0; i < EFFECT_COUNT; i++)
    size += room_for(ROWS[i]);
  return size;
}

static EffectInput input_of(const Chain *chain, size_t index) {
  return (EffectInput){chain->settings->values[index], chain->rate, chain->age,
                       &chain->settings->note};
}

void chain_start(Chain *chain, const EffectSettings *settings, double rate) {
  *chain = (Chain){settings, chain->states, rate};
  for (size_t i = 0, at = 0; i < EFFECT_COUNT; at += room_for(ROWS[i++])) {
    if (!has_bit(settings->on, i))
      continue;
    memset(chain->states + at, 0, ROWS[i]->state_size);
    if (ROWS[i]->varies && ROWS[i]->varies(settings->values[i]))
      chain->varying |= (uint64_t)1 << i;
    chain->is_bent |= ROWS[i]->bend != NULL;
  }
  chain_tune(chain, settings->on);
}

void chain_tune(Chain *chain, uint64_t effects) {
  for (size_t i = 0, at = 0; i < EFFECT_COUNT; at += room_for(ROWS[i++])) {
    EffectInput input = input_of(chain, i);
    if (has_bit(effects, i) && ROWS[i]->tune)
      ROWS[i]->tune(chain->states + at, &input);
  }
}

void chain_move(Chain *chain, uint64_t moved, uint64_t others, size_t frames) {
  chain->sliding = 0;
  chain_tune(chain, others & ~moved);
  for (size_t i = 0, at = 0; moved && i < EFFECT_COUNT; at += room_for(ROWS[i++])) {
    if (!has_bit(moved, i) || !ROWS[i]->tune)
      continue;
    EffectInput input = input_of(chain, i);
    void *state = chain->states + at;
    if (is_filter(ROWS[i])) {
      Filter target = ((SlidingFilter *)state)->filter;
      ROWS[i]->tune(&target, &input);
      filter_slide_to(state, &target, frames);
      chain->sliding |= (uint64_t)1 << i;
    } else {
      ROWS[i]->tune(state, &input);
    }
  }
}

double chain_bend(Chain *chain, size_t frames) {
  double semitones = 0;
  for (size_t i = 0, at = 0; i < EFFECT_COUNT; at += room_for(ROWS[i++])) {
    EffectInput input = input_of(chain, i);
    if (has_bit(chain->settings->on, i) && ROWS[i]->bend)
      semitones += ROWS[i]->bend(chain->states + at, &input, frames);
  }
  return exp2(held_between(semitones, -MAX_BEND, MAX_BEND) / 12);
}

// Effect `index`, whose state lies `at` bytes in, for those of the chains that have it on.
static void run_effect(size_t index, size_t at, Chain *const *chains, Block *blocks,
                       size_t chain_count, size_t count) {
  Filter *filters[SIDE_BY_SIDE];
  Block *filtered[SIDE_BY_SIDE];
  size_t filter_count = 0;
  for (size_t i = 0; i < chain_count; i++) {
    if (!has_bit(chains[i]->settings->on, index))
      continue;
    void *state = chains[i]->states + at;
    EffectInput input = input_of(chains[i], index);
    if (ROWS[index]->run) {
      ROWS[index]->run(state, &input, &blocks[i], count);
    } else if (has_bit(chains[i]->sliding, index)) {
      filter_run_sliding(state, &blocks[i], count);
    } else {
      filters[filter_count] = state;
      filtered[filter_count++] = &blocks[i];
    }
  }
  if (filter_count > 0)
    kernels()->filter(filters, filtered, filter_count, count);
}

void chains_run(Chain *const *chains, Block *blocks, size_t chain_count, size_t count) {
  uint64_t on = 0;
  for (size_t i = 0; i < chain_count; i++)
    on |= chains[i]->settings->on;
  for (size_t i = 0, at = 0; i < EFFECT_COUNT; at += room_for(ROWS[i++]))
    if (has_bit(on, i) && !ROWS[i]->bend)
      run_effect(i, at, chains, blocks, chain_count, count);
  for (size_t i = 0; i < chain_count; i++)
    chains[i]->age += (int64_t)count;
}
