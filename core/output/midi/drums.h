// General MIDI's percussion, for the names of the built-in kit.
#pragma once

#include "pattern/controls.h"

enum { NO_DRUM = -1 };

// The key of the drum that `s` names, or NO_DRUM.
int midi_drum_of(const Controls *controls);
