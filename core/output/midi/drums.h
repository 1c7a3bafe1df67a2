// General MIDI's percussion, for the names of the built-in kit.
#pragma once

#include "audio/soundfont/general_midi.h"
#include "pattern/controls.h"

enum { NO_DRUM = -1 };

// The key of the drum that `s` names, or NO_DRUM.
int midi_drum_of(const Controls *controls);

// The program of General MIDI that `s` names, which may be GM_DRUMS; or NO_PROGRAM.
int midi_program_of(const Controls *controls);
