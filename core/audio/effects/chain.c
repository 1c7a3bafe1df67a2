#include "audio/effects/chain.h"

#include <assert.h>
#include <stdatomic.h>

_Static_assert(EFFECT_COUNT < 64, "each effect needs a bit, and rows_with one more");

static const double MAX_BEND = 120; // semitones

#define POINT_TO_EFFECT(name) &name##_effect,
static const Effect *const ROWS[] = {EFFECTS(POINT_TO_EFFECT)};

const Effect *effect_at(size_t index) {
  return index < EFFECT_COUNT ? ROWS[index] : NULL;
}

static bool has_bit(uint64_t bits, size_t index) {
  return bits >> index & 1;
}

// Every loop here goes over a set of rows, lowest first, so that a row that is off costs nothing.
static size_t first_of(uint64_t rows) {
  return (size_t)__builtin_ctzll(rows);
}

static uint64_t rest_of(uint64_t rows) {
  return rows & (rows - 1);
}

// ---- Settings ----

static uint64_t find_rows_with(const Key *key) {
  uint64_t rows = 0;
  for (size_t i = 0; i < EFFECT_COUNT; i++)
    for (size_t k = 0; k < MAX_EFFECT_CONTROLS && ROWS[i]->controls[k].key; k++)
      rows |= (uint64_t)key_eq(ROWS[i]->controls[k].key, key) << i;
  return rows;
}

// A bit for each row that has the control. Rows have only built-in keys, and the answer for each is
// kept. Threads that ask at once store the same, so no lock is needed.
static uint64_t rows_with(const Key *key) {
  static const uint64_t IS_KNOWN = (uint64_t)1 << 63;
  static _Atomic uint64_t answers[KEY_COUNT];
  if (key->id < 0 || key->id >= KEY_COUNT)
    return 0;
  uint64_t rows = atomic_load_explicit(&answers[key->id], memory_order_relaxed);
  if (!rows) {
    rows = find_rows_with(key) | IS_KNOWN;
    atomic_store_explicit(&answers[key->id], rows, memory_order_relaxed);
  }
  return rows & ~IS_KNOWN;
}

uint64_t effects_named_by(const Controls *controls) {
  uint64_t rows = 0;
  for (size_t i = 0; i < controls->count; i++)
    rows |= rows_with(controls->items[i].key);
  return rows;
}

bool effects_heed(const Key *key) {
  return rows_with(key) != 0;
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

double *effect_settings_row(EffectSettings *settings, size_t index) {
  if (!has_bit(settings->held, index)) {
    settings->held |= (uint64_t)1 << index;
    settings->first[index] = settings->count;
    for (size_t k = 0; k < MAX_EFFECT_CONTROLS && ROWS[index]->controls[k].key; k++) {
      assert(settings->count < MAX_EFFECT_VALUES);
      settings->values[settings->count++] = ROWS[index]->controls[k].otherwise;
    }
  }
  return settings->values + settings->first[index];
}

void effect_settings_read(EffectSettings *settings, const Controls *controls) {
  settings->on = settings->held = settings->count = 0;
  for (uint64_t rows = effects_named_by(controls); rows; rows = rest_of(rows)) {
    size_t i = first_of(rows);
    double *values = effect_settings_row(settings, i);
    effect_read(ROWS[i], controls, values);
    if (effect_is_on(ROWS[i], values))
      settings->on |= (uint64_t)1 << i;
  }
}

// For a row that is held.
static const double *values_of(const EffectSettings *settings, size_t index) {
  return settings->values + settings->first[index];
}

static double length_of(const EffectSettings *settings, size_t index) {
  return ROWS[index]->length(&(EffectInput){values_of(settings, index), .note = &settings->note});
}

double effect_settings_release(const EffectSettings *settings) {
  bool is_on = has_bit(settings->on, EFFECT_adsr);
  return is_on ? length_of(settings, EFFECT_adsr) - settings->note.held : 0;
}

double effect_settings_length(const EffectSettings *settings) {
  double seconds = INFINITY;
  for (uint64_t rows = settings->on; rows; rows = rest_of(rows))
    if (ROWS[first_of(rows)]->length)
      seconds = fmin(seconds, length_of(settings, first_of(rows)));
  return seconds;
}

// ---- Sounding. The states of the effects that are on lie one after another ----

static bool is_filter(const Effect *effect) {
  return !effect->run && !effect->bend;
}

static size_t room_for(const Effect *effect) {
  const size_t alignment = _Alignof(max_align_t);
  return (effect->state_size + alignment - 1) / alignment * alignment;
}

size_t chain_size(uint64_t on) {
  size_t size = 0;
  for (; on; on = rest_of(on))
    size += room_for(ROWS[first_of(on)]);
  return size;
}

static EffectInput input_of(const Chain *chain, size_t index) {
  return (EffectInput){values_of(chain->settings, index), chain->rate, chain->age,
                       &chain->settings->note};
}

static void *state_of(const Chain *chain, size_t index) {
  return chain->states + chain->places[index];
}

void chain_start(Chain *chain, const EffectSettings *settings, double rate) {
  *chain = (Chain){settings, chain->states, rate};
  size_t size = 0;
  for (uint64_t rows = settings->on; rows; rows = rest_of(rows)) {
    size_t i = first_of(rows);
    chain->places[i] = (uint32_t)size;
    size += room_for(ROWS[i]);
    if (ROWS[i]->varies && ROWS[i]->varies(values_of(settings, i)))
      chain->varying |= (uint64_t)1 << i;
    chain->is_bent |= ROWS[i]->bend != NULL;
  }
  memset(chain->states, 0, size);
  chain_tune(chain, settings->on);
}

void chain_tune(Chain *chain, uint64_t effects) {
  for (; effects; effects = rest_of(effects)) {
    size_t i = first_of(effects);
    EffectInput input = input_of(chain, i);
    if (ROWS[i]->tune)
      ROWS[i]->tune(state_of(chain, i), &input);
  }
}

void chain_move(Chain *chain, uint64_t moved, uint64_t others, size_t frames) {
  chain->sliding = 0;
  chain_tune(chain, others & ~moved);
  for (; moved; moved = rest_of(moved)) {
    size_t i = first_of(moved);
    if (!ROWS[i]->tune)
      continue;
    EffectInput input = input_of(chain, i);
    void *state = state_of(chain, i);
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
  for (uint64_t rows = chain->settings->on; rows; rows = rest_of(rows)) {
    size_t i = first_of(rows);
    EffectInput input = input_of(chain, i);
    if (ROWS[i]->bend)
      semitones += ROWS[i]->bend(state_of(chain, i), &input, frames);
  }
  return exp2(held_between(semitones, -MAX_BEND, MAX_BEND) / 12);
}

// Effect `index`, for those of the chains that have it on.
static void run_effect(size_t index, Chain *const *chains, Block *blocks, size_t chain_count,
                       size_t count) {
  Filter *filters[SIDE_BY_SIDE];
  Block *filtered[SIDE_BY_SIDE];
  size_t filter_count = 0;
  for (size_t i = 0; i < chain_count; i++) {
    if (!has_bit(chains[i]->settings->on, index))
      continue;
    void *state = state_of(chains[i], index);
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
  for (; on; on = rest_of(on))
    if (!ROWS[first_of(on)]->bend)
      run_effect(first_of(on), chains, blocks, chain_count, count);
  for (size_t i = 0; i < chain_count; i++)
    chains[i]->age += (int64_t)count;
}
