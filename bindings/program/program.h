// The private Lua modules that give the neap program what Lua lacks.
#pragma once

#include <stdbool.h>

#include "binding.h"

int open_interrupt(lua_State *L); // neap.program.interrupt
int open_terminal(lua_State *L);  // neap.program.terminal
int open_system(lua_State *L);    // neap.program.system
int open_packs(lua_State *L);     // neap.program.packs
int open_editor(lua_State *L);    // neap.program.editor, in a build with readline

// Waits until standard input can be read. Returns false if the time runs out or a signal comes.
bool terminal_wait(double seconds);

// Keeps the sound libraries' own reports of a failure off standard error.
void install_stderr_filter(void);

// Whether a signal has come that Lua has yet to take.
bool interrupt_is_pending(void);

// For neap.program.system; see programs.c and folders.c.
int system_run(lua_State *L);
void add_folder_functions(lua_State *L);

// Whether the program was stopped because the events could not be written, as to a full disk.
bool interrupt_was_for_failed_write(void);
