// What General MIDI has that is most like a sound of neap's. Only files use it: on a port, the
// choice of sounds is left to whatever is plugged in.
#pragma once

#include "output/midi/drums.h"

typedef struct NearestSound {
  int program;     // GM_DRUMS for a drum; NO_PROGRAM if nothing is known of the name
  int drum;        // its key; NO_DRUM if it is no drum, or the pitch chooses one
  bool is_in_bank; // `n` chooses among recorded notes, and this one is `note`
  int note;
} NearestSound;

// `variant` is the event's `n`.
NearestSound midi_nearest_sound(const char *name, double variant);
