// What to tell a user whose controls the built-in sound cannot follow as they stand.
#pragma once

#include "pattern/controls.h"

// The first thing that is wrong, or NULL. The text lasts until this thread's next call.
const char *voice_advise(const Controls *controls);
