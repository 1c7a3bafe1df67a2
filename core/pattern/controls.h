// Control maps: the named values that tell a sound engine what to play.
#pragma once

#include <string.h>

#include "pattern/coercion.h"

enum { KEY_CUSTOM = -1 };

// A control's name. The built-in ones are interned: equal names have equal ids.
typedef struct Key {
  const char *name; // as it goes over OSC
  int id;           // or KEY_CUSTOM
  Reading type;
  // A chord's note has a key of its own, which says how far the note is above the chord's bass.
  // That is no part of the control's name or value, so no output or comparison sees it.
  bool knows_bass;
  double above_bass;
} Key;

typedef struct Control {
  const Key *key;
  Value value;
} Control;

// Immutable once made, in no particular order, each key at most once.
typedef struct Controls {
  size_t count;
  Control items[];
} Controls;

__attribute__((cold, pure)) bool key_names_eq(const Key *a, const Key *b);

static inline bool key_eq(const Key *a, const Key *b) {
  return a->id == b->id && (a->id != KEY_CUSTOM || key_names_eq(a, b));
}

// Pays for looking so many keys up. A host's table of any size may come as controls.
static inline void controls_spend(Work *w, const Controls *controls, size_t lookups) {
  enum { KEYS_PER_STEP = 16 };
  work_spend(w, (int64_t)(controls->count * lookups / KEYS_PER_STEP));
}

// NULL when the key is absent.
static inline const Value *controls_find(const Controls *controls, const Key *key) {
  for (size_t i = 0; i < controls->count; i++)
    if (key_eq(controls->items[i].key, key))
      return &controls->items[i].value;
  return NULL;
}

// Likewise, with the key as the map has it.
static inline const Control *controls_entry(const Controls *controls, const Key *key) {
  for (size_t i = 0; i < controls->count; i++)
    if (key_eq(controls->items[i].key, key))
      return &controls->items[i];
  return NULL;
}

const Value *controls_find_named(const Controls *controls, const char *name);

// `otherwise` when the key is absent or holds no number.
double controls_number(const Controls *controls, const Key *key, double otherwise);

// A copy of `from`, which may be NULL, with room to put `extra` more.
static inline Controls *controls_copy(Work *w, const Controls *from, size_t extra) {
  size_t count = from ? from->count : 0;
  Controls *copy = work_alloc(w, sizeof *copy + (count + extra) * sizeof(Control));
  copy->count = count;
  for (size_t i = 0; i < count; i++)
    copy->items[i] = from->items[i];
  return copy;
}

// Adds a key to a map that is still being made, has the room and lacks the key.
static inline void controls_append(Controls *controls, const Key *key, Value value) {
  controls->items[controls->count++] = (Control){key, value};
}

// Sets a key in a map that is still being made and has the room.
static inline void controls_put(Controls *controls, const Key *key, Value value) {
  size_t i = 0;
  while (i < controls->count && !key_eq(controls->items[i].key, key))
    i++;
  controls->items[i] = (Control){key, value};
  if (i == controls->count)
    controls->count++;
}

// `from`, which may be NULL, with one key set.
static inline const Controls *controls_with(Work *w, const Controls *from, const Key *key,
                                            Value value) {
  Controls *controls = controls_copy(w, from, 1);
  controls_put(controls, key, value);
  return controls;
}

// Where both have a key, `over` wins.
static inline const Controls *controls_merge(Work *w, const Controls *under, const Controls *over) {
  controls_spend(w, over, under->count + over->count);
  Controls *merged = controls_copy(w, under, over->count);
  for (size_t i = 0; i < over->count; i++)
    controls_put(merged, over->items[i].key, over->items[i].value);
  return merged;
}

// A copy with the keys in ASCII order.
Controls *controls_sorted(Work *w, const Controls *controls);
