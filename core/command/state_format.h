// A SavedState as a host's table of plain values. docs/adaptive-music.md describes the format.
//
// Users store these tables, so every later release must read what any earlier one wrote. No key may
// be the name of a control, since a host's tables convert the values of those.
#pragma once

#include "player/saved_state.h"

enum { STATE_VERSION = 1 };

// A list of the table that holds one kind of change, or two that undo each other.
typedef struct StateList {
  const char *key;
  ChangeKind kind, opposite;
} StateList;

// Ends in one without a key.
extern const StateList state_lists[];

// How a control value's notation is read, by Reading. NULL for those that none is read by.
extern const char *const state_readings[READ_WORD + 1];

Value state_to_table(Work *w, const SavedState *state);

// Fails with the place that is wrong.
SavedState state_from_table(Work *w, Value value);
