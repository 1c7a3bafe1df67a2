// Turning a host's values into a command's arguments.
#pragma once

#include "command/command.h"

// One for each parameter. The grid has been taken off already.
const CommandArg *command_read_arguments(Work *w, CommandCall *call, const Value *values,
                                         size_t count);

// As a clock_position.
Frac command_read_time(Work *w, CommandSource source, Value value);

// Likewise, and not below 0.
Frac command_read_length(Work *w, const CommandCall *call, Value value);

// One to play.
Pattern *command_read_pattern(Work *w, CommandCall *call, Value value);

// Fails with advice if the pattern to play is out of place, is unfinished, or is several.
void command_check_patterns(Work *w, const CommandCall *call, const Value *values, size_t count);
