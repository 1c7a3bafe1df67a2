// Warnings about a stream's name that is probably not the one that was meant.
#pragma once

#include "command/command.h"

// Warns of each such name among a command's arguments, as its row's `on_unknown` says.
void stream_names_check(Work *w, CommandCall *call, const CommandArg *args);

// For a name that no stream has: "; did you mean mute(2)?", or "" if no other is likely.
const char *stream_name_advice(Work *w, const CommandCall *call, const char *name);
