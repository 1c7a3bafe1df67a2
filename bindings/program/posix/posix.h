// What the files of this folder share.
#pragma once

#include "native.h"

// Waits until standard input can be read. Returns false if the time runs out or a signal comes.
bool terminal_wait(double seconds);

// Keeps the sound libraries' own reports of a failure off standard error.
void install_stderr_filter(void);
