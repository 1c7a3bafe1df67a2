// A command whose arguments are a message's numbers and words, as OSC and a journal have them.
// None of those is ever read as code or as notation.
#pragma once

#include "command/command.h"

static inline CommandCall message_call(Player *player, const Command *command, Frac at) {
  return (CommandCall){command, command->name, FROM_OSC,
                       .changes = {player, at, .is_from_input = true}};
}

// The arguments may end in a grid. Fails if they do not suit the command.
void message_run(Work *w, CommandCall *call, const List *arguments);
