// An OSC message as a command. Its path is the command's name, for every row of the command table
// that takes no pattern. Nothing in a message is ever read as code or as notation.
#pragma once

#include "command/command.h"

// Fails if the path is unknown.
const Command *osc_command_find(Work *w, const char *path);

// The arguments are numbers and words, and may end in a grid. Fails if they do not suit it.
// Returns the answer of a command that asks.
Value osc_command_run(Work *w, Player *player, const Command *command, List *arguments);
