// What the files of this folder share.
#pragma once

#include "native.h"

// Waits until standard input can be read. Returns false if the time runs out or a signal comes.
bool terminal_wait(double seconds);

// Undoes what terminal_draw has drawn. A signal handler may call it.
void terminal_restore(void);

// Keeps the sound libraries' own reports of a failure off standard error.
void install_stderr_filter(void);
