// The rows of all the families of pitched instruments, and their controls.
#include "audio/instruments/instrument.h"

#define POINT_TO_FAMILY(name) name##_instruments,
static const Instrument *const FAMILIES[] = {INSTRUMENT_FAMILIES(POINT_TO_FAMILY)};

#define FOR_EACH_ROW(row)                                                                          \
  for (size_t family = 0; family < COUNT_OF(FAMILIES); family++)                                   \
    for (const Instrument *row = FAMILIES[family]; (row)->name; (row)++)

const char *instrument_name(size_t index) {
  FOR_EACH_ROW(row) {
    if (index-- == 0)
      return row->name;
    if (row->alias && index-- == 0)
      return row->alias;
  }
  return NULL;
}

const Instrument *instrument_find(const char *name) {
  FOR_EACH_ROW(row) {
    if (strcmp(row->name, name) == 0 || (row->alias && strcmp(row->alias, name) == 0))
      return row;
  }
  return NULL;
}

size_t instruments_state_size(void) {
  size_t most = 0;
  FOR_EACH_ROW(row) {
    most = row->state_size > most ? row->state_size : most;
  }
  return most;
}

const EffectControl *instrument_control(const Instrument *instrument, const Key *key) {
  for (size_t k = 0; instrument && k < MAX_INSTRUMENT_CONTROLS && instrument->controls[k].key; k++)
    if (key_eq(instrument->controls[k].key, key))
      return &instrument->controls[k];
  return NULL;
}

bool instruments_heed(const Key *key) {
  FOR_EACH_ROW(row) {
    if (numbered_group(row->numbered, key))
      return true;
    for (size_t k = 0; k < MAX_INSTRUMENT_CONTROLS && row->controls[k].key; k++)
      if (key_eq(row->controls[k].key, key))
        return true;
  }
  return false;
}

void instrument_read(const Instrument *instrument, const Controls *controls,
                     double values[MAX_INSTRUMENT_CONTROLS]) {
  for (size_t k = 0; k < MAX_INSTRUMENT_CONTROLS && instrument->controls[k].key; k++) {
    const EffectControl *control = &instrument->controls[k];
    values[k] = controls ? effect_control_read(control, controls) : control->otherwise;
  }
}
