// What the files of this folder share.
#pragma once

#include "native.h"

#undef CALLBACK // windows.h has its own
#include "platform/windows/system.h"

// In characters, with the NUL: the longest path, variable or command line.
enum { WIDE_SIZE = 32768 };

// Leaves a userdata on the stack, which holds the result.
const wchar_t *push_utf16(lua_State *L, const char *text);

void push_utf8(lua_State *L, const wchar_t *text, int length);

// Undoes what terminal_draw has drawn, from any thread.
void terminal_restore(void);
