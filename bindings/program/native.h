// What the program asks of the operating system beyond core/platform. Both posix/ and windows/
// define all of it. Text and paths are UTF-8.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "binding.h"

// ---- Signals ----

// Windows has none of its own, and uses the numbers of POSIX.
enum { SIGNAL_HANG_UP = 1, SIGNAL_CTRL_C = 2, SIGNAL_BROKEN_PIPE = 13, SIGNAL_TERMINATE = 15 };

// It runs while the main thread stands still, at any instruction, so it may take no lock. It
// returns false to have the process end at once.
typedef bool SignalHandler(int number);

void signals_catch(SignalHandler *handler);

// Sends SIGNAL_BROKEN_PIPE to the handler, from any thread.
void signals_send_broken_pipe(void);

// ---- The terminal ----

typedef enum Standard { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR } Standard;

// Has the standard streams pass bytes as they are, and show each line when it is written. Call it
// once Lua's own libraries are open.
void terminal_prepare(lua_State *L);

bool terminal_is(Standard stream);

// Waits that long for standard input. Returns how many bytes came, or -1 at its end.
ptrdiff_t terminal_read(char *bytes, size_t room, double seconds);

// Of the terminal on standard output. Returns false if it has none, or cannot be drawn on now: the
// program is in the background, or the output has been stopped.
bool terminal_size(int *columns, int *rows);

enum { MAX_RESTORING_BYTES = 64 };

// Writes `bytes` in one piece. If the process then ends, crashes or is suspended before the next
// call, `restoring` is written first.
void terminal_draw(const char *bytes, size_t size, const char *restoring);

// Whether `restoring` has been written since the last terminal_draw.
bool terminal_was_restored(void);

// The module neap.program.editor, in a build with NEAP_HAS_EDITOR. posix/line_editor.c says what
// its functions do.
int open_editor(lua_State *L);

// ---- Folders ----

// Adds to the table on top of the stack. posix/folders.c says what each function does.
void add_native_folder_functions(lua_State *L);

// ---- Other programs ----

typedef struct Child Child;

// Looks for words[0] on the PATH, and starts it with no shell. The list ends in NULL. On failure,
// returns NULL and sets errno.
Child *child_start(const char *const *words);

// Never waits. Once it returns true, the child is freed. The status is -1 if it did not exit.
bool child_has_ended(Child *child, int *status);

// Asks it to end, or makes it.
void child_stop(Child *child, bool is_forced);
