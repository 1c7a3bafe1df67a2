#include "audio/effects/advice.h"

#include <stdio.h>

#include "audio/effects/chain.h"

enum { ADVICE_SIZE = 200, NAME_SIZE = 32 };

static _Thread_local char advice[ADVICE_SIZE];

static bool advise_on_word(const EffectControl *control, Value value) {
  const char *const *word = control->words;
  for (; *word; word++)
    if (value.type == VALUE_WORD && strcmp(*word, value.word->text) == 0)
      return false;
  int at =
      snprintf(advice, sizeof advice, "the built-in sound plays without a '%s' that is not one of",
               control->key->name);
  for (word = control->words; *word && at < ADVICE_SIZE; word++)
    at += snprintf(advice + at, sizeof advice - (size_t)at, " %s", *word);
  return true;
}

// The value is left out, so that a pattern of many gets one message.
static bool advise_on_number(const EffectControl *control, double number) {
  const double slack = 1e-6; // `shape` stops just short of 1
  bool is_low = number < control->least - slack;
  if (!is_low && !(number > control->most + slack))
    return false;
  double limit = is_low ? control->least : control->most;
  snprintf(advice, sizeof advice, "the built-in sound plays a '%s' %s %g as %g", control->key->name,
           is_low ? "below" : "above", limit, limit);
  return true;
}

// Tidal's code often sets one of SuperDirt's controls for the sake of only some events.
static bool advise_on_partner(const Effect *effect, const Key *key, const Controls *controls) {
  const Key *first = effect->controls[0].key;
  if (controls_find(controls, first) || !key_is_unknown_to_superdirt(key->name))
    return false;
  char mark[NAME_SIZE];
  double values[MAX_EFFECT_CONTROLS];
  snprintf(mark, sizeof mark, "^%s", first->name);
  effect_read(effect, controls, values);
  if (effect_is_on(effect, values) || controls_find_named(controls, mark))
    return false;
  snprintf(advice, sizeof advice, "'%s' does nothing without '%s'", key->name, first->name);
  return true;
}

static bool advise_on_effect(const Effect *effect, const Controls *controls) {
  for (size_t k = 0; k < MAX_EFFECT_CONTROLS && effect->controls[k].key; k++) {
    const EffectControl *control = &effect->controls[k];
    const Value *value = controls_find(controls, control->key);
    if (!value)
      continue;
    if (control->words ? advise_on_word(control, *value)
                       : advise_on_number(control, controls_number(controls, control->key, NAN)))
      return true;
    if (advise_on_partner(effect, control->key, controls))
      return true;
  }
  return false;
}

const char *effects_advise(const Controls *controls) {
  uint64_t rows = effects_named_by(controls);
  for (size_t i = 0; rows >> i; i++)
    if (rows >> i & 1 && advise_on_effect(effect_at(i), controls))
      return advice;
  return NULL;
}
