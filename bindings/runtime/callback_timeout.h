// The time limit on the Lua callbacks of live streams.
#pragma once

#include "binding.h"

// Runs `task` within a context's task. Any Lua code that it calls raises an error once
// LIMIT_STREAM_CALLBACK_MS of processor time have gone by. It may reach Lua only through callbacks.
void context_watch(CallContext *context, Task task, void *data);

// Call it for each pattern that is to be watched. LuaJIT may have compiled that pattern's functions
// already, and a compiled loop cannot be stopped.
void callback_timeout_prepare(lua_State *L);

// For a process with one Lua state, whose count hook must never be off: a watch then calls that
// hook from its own, and leaves it to the coroutines that were made meanwhile.
void callback_timeout_share(lua_Hook hook);

// Takes seconds that were spent on something else off the count of the watch that is under way.
void callback_timeout_extend(Module *module, double seconds);
