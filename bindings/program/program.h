// The private Lua modules that give the neap program what Lua lacks.
#pragma once

#include <stdbool.h>

#include "native.h"

int open_interrupt(lua_State *L); // neap.program.interrupt
int open_terminal(lua_State *L);  // neap.program.terminal
int open_system(lua_State *L);    // neap.program.system
int open_packs(lua_State *L);     // neap.program.packs

// For neap.program.system; see folders.c.
void add_folder_functions(lua_State *L);

// Whether a signal has come that Lua has yet to take.
bool interrupt_is_pending(void);

// Whether the program was stopped because the events could not be written, as to a full disk.
bool interrupt_was_for_failed_write(void);
