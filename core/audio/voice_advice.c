#include "audio/voice_advice.h"

#include <stdio.h>

#include "audio/effects/advice.h"
#include "audio/instruments/instrument.h"
#include "audio/stems/stem_cue.h"
#include "audio/voice_params.h"

enum { ADVICE_SIZE = 300, NAME_SIZE = 64 };

static _Thread_local char advice[ADVICE_SIZE];

static const char *word(const Controls *controls, const Key *key) {
  const Value *value = controls_find(controls, key);
  return value && value->type == VALUE_WORD ? value->word->text : "";
}

// The value is left out, so that a pattern of many gets one message.
static bool advise_on_range(const char *sound, const EffectControl *control, double number) {
  bool is_low = number < control->least;
  if (!is_low && !(number > control->most))
    return false;
  double limit = is_low ? control->least : control->most;
  snprintf(advice, sizeof advice, "the built-in '%s' plays a '%s' %s %g as %g", sound,
           control->key->name, is_low ? "below" : "above", limit, limit);
  return true;
}

static bool is_ignored(const Instrument *instrument, const Key *key) {
  if (instrument_control(instrument, key))
    return false;
  if (instrument && key_eq(key, KEY(n)))
    return instrument->n_is_no_pitch;
  if (instrument && (key_eq(key, KEY(speed)) || key_eq(key, KEY(accelerate))))
    return instrument->speed_is_no_pitch;
  return !voice_params_heeds_always(key) && instruments_heed(key);
}

// Names every control that only other instruments have.
static bool advise_on_ignored(const char *sound, const Instrument *instrument,
                              const Controls *controls) {
  int at = 0;
  for (size_t i = 0; i < controls->count && at < ADVICE_SIZE; i++) {
    const Key *key = controls->items[i].key;
    if (!is_ignored(instrument, key))
      continue;
    if (instrument && numbered_group(instrument->numbered, key))
      continue;
    at += at == 0 ? snprintf(advice, sizeof advice, "the built-in sound plays '%s' without '%s'",
                             sound, key->name)
                  : snprintf(advice + at, sizeof advice - (size_t)at, " or '%s'", key->name);
  }
  return at > 0;
}

const char *voice_advise(const Controls *controls) {
  const char *on_stem = stem_cue_advise(controls);
  if (on_stem)
    return on_stem;
  const char *on_effects = effects_advise(controls);
  if (on_effects || !*word(controls, KEY(s)))
    return on_effects;
  char sound[NAME_SIZE];
  snprintf(sound, sizeof sound, "%s%s", word(controls, KEY(bank)), word(controls, KEY(s)));
  const Instrument *instrument = instrument_find(sound);
  for (size_t i = 0; i < controls->count; i++) {
    const EffectControl *control = instrument_control(instrument, controls->items[i].key);
    if (control && advise_on_range(sound, control, controls_number(controls, control->key, NAN)))
      return advice;
    const Key *key = controls->items[i].key;
    const NumberedControls *group = instrument ? numbered_group(instrument->numbered, key) : NULL;
    if (group && advise_on_range(sound, &(EffectControl){key, 0, group->least, group->most},
                                 controls_number(controls, key, NAN)))
      return advice;
  }
  return advise_on_ignored(sound, instrument, controls) ? advice : NULL;
}
