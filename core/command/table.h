// All of the commands.
#pragma once

#include "command/row.h"

// Every family, ending in NULL.
extern const CommandFamily *const command_families[];

// By name or alias, or NULL.
const Command *command_find(const char *name);

// Likewise, and fails with the nearest name if there is none.
const Command *command_named(Work *w, const char *name);

// The command of an OSC path without its slash, or NULL. One that takes a pattern, or takes or
// gives a table, has no path.
const Command *command_find_osc(const char *name);
bool command_has_osc_path(const Command *command);
