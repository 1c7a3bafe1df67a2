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

// Gives each counter that had counted before `cycle`, with the last count that it gave by then.
typedef void (*CounterVisitor)(void *data, const char *name, double count);
void counters_visit(const Counters *counters, Frac cycle, CounterVisitor visit, void *data);

// Has a counter go on from `count`. Returns false past the limit, or when memory has run out.
bool counters_set(Counters *counters, const char *name, double count);

// Has each start again from 0.
void counters_reset(Counters *counters);

// Drops the records of onsets that every output has passed.
void counters_forget(Counters *counters, Frac played);
void counters_free(Counters *counters);
