// What to tell a user whose controls the effects cannot follow as they stand.
#pragma once

#include "pattern/controls.h"

// The first thing that is wrong, or NULL. The text lasts until this thread's next call.
const char *effects_advise(const Controls *controls);
