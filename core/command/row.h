// Reading the parameters of one row.
#pragma once

#include "command/command.h"

bool command_takes(const Command *command, ParamKind kind);
size_t command_param_count(const Command *command);

// "jumpIn(stream, cycles, pattern)".
const char *command_usage(Work *w, const Command *command, const char *name);
