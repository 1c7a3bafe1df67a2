// The last argument of every command: "beat", "cycle", a number of cycles, or {grid = one of
// those}.
#pragma once

#include "command/command.h"

// Whether it is "beat" or "cycle".
bool grid_is_word(Value value);

// {grid = value}.
Value grid_wrap(Work *w, Value value);

// Takes the grid off the end of a command's arguments. Returns a VALUE_NONE if there is none.
Value grid_take(Work *w, const CommandCall *call, const Value *args, size_t *count);

// In cycles, above 0.
Frac grid_length(Work *w, const Player *player, CommandSource source, Value grid);
