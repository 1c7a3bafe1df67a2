// The live host: one Lua state and its pulled player, in a Web Worker that has no second thread.
// lua/neap/web/live.lua answers its requests, and src/module/worker is its JavaScript side.
#pragma once

#include "binding.h"

// ---- live_feed.c ----

// Renders the blocks that the worklet's queue lacks.
void feed_fill(void);

// Likewise, if it is time, in the middle of other work: unless a lock is held, for which a second
// thread would wait. Returns the seconds that it took.
double feed_keep_up(void);

// Adds `feed` to the table on top of the stack.
void open_feed(lua_State *L);

// ---- live_limits.c ----

// A state whose pieces are limited in time and memory, and keep the sound going while they run.
lua_State *limits_new_state(void);

// Around each request. Nothing is limited outside one.
void limits_begin(void);
void limits_end(void);

// Adds `begin_version`, `renew` and `prolong` to the table on top of the stack.
void open_limits(lua_State *L);
