// The counters behind nTake, nCount and their kin.
//
// The first output to be given an onset moves its counters on, and their counts are recorded for
// the outputs that come to it later. So all agree, however far apart they run.
#pragma once

#include "scheduler/output.h"

typedef struct Counters {
  struct Counter *first;
  size_t count;
} Counters;

// The cue's controls, with a value for each counter reference, as the slot of that index is to play
// them.
const Controls *counters_resolve(Work *w, Counters *counters, const Cue *cue, size_t slot);

// Drops the records of onsets that every output has passed.
void counters_forget(Counters *counters, Frac played);
void counters_free(Counters *counters);
