// What the files of this folder share.
#pragma once

#include "native.h"

#define WIN32_LEAN_AND_MEAN
#undef CALLBACK
#include <windows.h>

// In characters, with the NUL: the longest path, variable or command line.
enum { WIDE_SIZE = 32768 };

// Leaves a userdata on the stack, which holds the result.
const wchar_t *push_utf16(lua_State *L, const char *text);

void push_utf8(lua_State *L, const wchar_t *text, int length);

// Sets errno to what is nearest to GetLastError().
void errno_from_last_error(void);
