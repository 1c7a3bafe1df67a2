// General MIDI's percussion, for the names of the built-in kit.
#pragma once

#include "audio/soundfont/general_midi.h"
#include "pattern/controls.h"

enum { NO_DRUM = -1 };

// Which of `count` sounds `n` chooses: it wraps round.
int midi_variant(double variant, int count);

// The key of a drum of the kit, or NO_DRUM.
int midi_drum_named(const char *sound, double variant);

// The key of the drum that `s` names, or NO_DRUM.
int midi_drum_of(const Controls *controls);

// The program of General MIDI that `s` names, which may be GM_DRUMS; or NO_PROGRAM.
int midi_program_of(const Controls *controls);
