// Running a command with a host's values. Lua, C and OSC all come through here.
#pragma once

#include "command/table.h"

// `args` may end in a grid. For any thread, one command at a time on each Work.
void command_run(Work *w, CommandCall *call, const Value *args, size_t count);
