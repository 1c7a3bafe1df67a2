// What the files of the Windows side share.
#pragma once

#include <windows.h>

#include "platform/platform.h"

// Sets errno after GetLastError, and returns false.
bool fail_with_last_error(void);

// Between UTF-8 and UTF-16. On failure, these return false and set errno.
bool wide_from_path(const char *path, wchar_t wide[PATH_ROOM]);
bool path_from_wide(const wchar_t *wide, char *path, size_t room);

// The folder of the DLL that neap is part of, or of the program, with a backslash at its end.
bool own_folder(wchar_t folder[PATH_ROOM]);

// Returns true when the event, which may be NULL, is set, or else false after `seconds`, to about a
// millisecond.
bool wait_precisely(HANDLE event, double seconds);
