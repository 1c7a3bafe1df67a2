// The keys of the built-in controls, all from control_table.h.
#pragma once

#include "pattern/controls.h"
#include "pattern/node.h"

typedef enum KeyId {
#define CONTROL(key, ...) KEY_ID_##key,
#include "controls/control_table.h"
#undef CONTROL
  KEY_COUNT
} KeyId;

extern const Key control_keys[KEY_COUNT];

// By OSC key: KEY(speed), KEY(s).
#define KEY(key) (&control_keys[KEY_ID_##key])

// A key of any name, equal to the built-in one if there is one. With READ_ANY a built-in one keeps
// its own type.
const Key *key_named(Work *w, const char *name, Reading type);

bool key_takes_bus(const Key *key);

// Whether it is one of the controls that shape a note in the built-in sound, which SuperDirt lacks.
bool key_is_unknown_to_superdirt(const char *name);

// Each value of `p`, read as the key's type, as that control.
const Node *pat_control(Work *w, const Key *key, const Node *p);

// A Convert from a value that has been read as the key's type to that control. A sound may name
// its index too, as in "bd:3".
Value key_wrap(Work *w, const void *key, Value value);

// A Convert from a word such as "64:127" to two controls, given an array of their two keys.
Value key_pair_wrap(Work *w, const void *keys, Value value);
