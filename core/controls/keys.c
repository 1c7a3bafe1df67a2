#include "controls/keys.h"

#include <stdlib.h>

#include "base/text.h"
#include "pattern/primitives.h"

const Key control_keys[KEY_COUNT] = {
#define CONTROL(key, name, type, ...) {#key, KEY_ID_##key, type},
#include "controls/control_table.h"
#undef CONTROL
};

static int order_by_name(const void *name, const void *key) {
  return strcmp(name, ((const Key *)key)->name);
}

// The built-in key of that name, or NULL.
static const Key *key_find(const char *name) {
  return bsearch(name, control_keys, KEY_COUNT, sizeof(Key), order_by_name);
}

const Key *key_named(Work *w, const char *name, Reading type) {
  const Key *known = key_find(name);
  if (!known)
    return WORK_NEW(w, Key, work_copy_text(w, name, text_name_length(w, name)), KEY_CUSTOM, type);
  if (type == READ_ANY || type == known->type)
    return known;
  return WORK_NEW(w, Key, known->name, known->id, type);
}

bool key_takes_bus(const Key *key) {
  static const bool takes_bus[KEY_COUNT] = {
#define CONTROL(key, name, type, bus, ...) bus,
#include "controls/control_table.h"
#undef CONTROL
  };
  return key->id == KEY_CUSTOM || takes_bus[key->id];
}

bool key_is_unknown_to_superdirt(const char *name) {
  static const Key *const keys[] = {
      KEY(adsrattack), KEY(adsrdecay), KEY(adsrrelease), KEY(adsrsustain), KEY(fm),
      KEY(fmattack),   KEY(fmdecay),   KEY(fmh),         KEY(glide),       KEY(hpattack),
      KEY(hpdecay),    KEY(hpenv),     KEY(hprelease),   KEY(hpsustain),   KEY(lpattack),
      KEY(lpdecay),    KEY(lpenv),     KEY(lprelease),   KEY(lpsustain),   KEY(pattack),
      KEY(pdecay),     KEY(penv),      KEY(postgain),    KEY(vib),         KEY(vibmod),
      KEY(duck),       KEY(duckdepth), KEY(duckrelease)};
  for (size_t i = 0; i < COUNT_OF(keys); i++)
    if (strcmp(keys[i]->name, name) == 0)
      return true;
  return false;
}

static Value field_value(Work *w, const Key *key, const char *text, size_t length) {
  return value_read(w, key->type, value_word(word_new(w, text, length)));
}

Value key_pair_wrap(Work *w, const void *keys, Value value) {
  const Key *const *pair = keys;
  work_spend_bytes(w, value.word->length);
  const char *text = value.word->text, *colon = strchr(text, ':');
  Controls *controls = controls_copy(w, NULL, 2);
  if (!colon) {
    controls_put(controls, pair[0], value_read(w, pair[0]->type, value));
    return value_controls(controls);
  }
  controls_put(controls, pair[0], field_value(w, pair[0], text, (size_t)(colon - text)));
  size_t length = strcspn(colon + 1, ":");
  if (length > 0)
    controls_put(controls, pair[1], field_value(w, pair[1], colon + 1, length));
  return value_controls(controls);
}

Value key_wrap(Work *w, const void *key, Value value) {
  static const Key *const sound_and_index[] = {KEY(s), KEY(n)};
  if (key == KEY(s))
    return key_pair_wrap(w, sound_and_index, value);
  return value_controls(controls_with(w, NULL, key, value));
}

const Node *pat_control(Work *w, const Key *key, const Node *p) {
  return pat_read(w, (Reader){key->type, key_wrap, key}, p);
}
