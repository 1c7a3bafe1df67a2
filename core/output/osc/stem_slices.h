// A stem for SuperDirt, which can neither stop one sound nor change its speed: as plain samples of
// a cycle each, counted from the stem's onset.
#pragma once

#include "scheduler/output.h"

// Makes the slice of that index among those that begin within a part. Returns false if there is
// none.
bool stem_slice(Work *w, const Cue *part, int index, Cue *slice);
