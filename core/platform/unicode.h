// Composing accents. Windows can do it itself; elsewhere it takes a library.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Loads the library, which may wait for a device to open. Returns whether it is there.
bool unicode_load(void);

// Writes `text` in Normalization Form C. Never waits. Returns false if the library has not been
// loaded, the text is not UTF-8, or there is no room.
bool unicode_compose(const char *text, char *composed, size_t room);
