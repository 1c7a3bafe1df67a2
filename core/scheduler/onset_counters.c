#include "scheduler/onset_counters.h"

#include <math.h>
#include <stdlib.h>

#include "library/live_state/counter_values.h"

enum { MAX_COUNTERS = 4096 };

// The count that one onset was given, kept for the outputs that have yet to play it.
typedef struct Record {
  double cycle, count;
  uintptr_t stream;
  unsigned slots; // a bit for each that has played the onset
  double before;  // the count that was given last until then
} Record;

typedef struct Counter {
  struct Counter *next;
  double count;    // the last that it gave
  Record *records; // in order of cycle
  size_t record_count, capacity;
  char name[];
} Counter;

// NULL if it is new and there is no room.
static Counter *counter_named(Counters *counters, const char *name) {
  for (Counter *counter = counters->first; counter; counter = counter->next)
    if (strcmp(counter->name, name) == 0)
      return counter;
  size_t size = strlen(name) + 1;
  Counter *counter = counters->count < MAX_COUNTERS ? malloc(sizeof *counter + size) : NULL;
  if (!counter)
    return NULL;
  *counter = (Counter){counters->first, .count = -1};
  memcpy(counter->name, name, size);
  counters->first = counter;
  counters->count++;
  return counter;
}

static size_t first_record_from(const Counter *counter, double cycle) {
  size_t low = 0, high = counter->record_count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (counter->records[middle].cycle < cycle)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void insert_record(Work *w, Counter *counter, size_t index, Record record) {
  if (counter->record_count == counter->capacity) {
    size_t capacity = 2 * counter->capacity + 8;
    Record *records = realloc(counter->records, capacity * sizeof *records);
    if (!records)
      work_fail(w, "out of memory");
    counter->records = records;
    counter->capacity = capacity;
  }
  Record *place = counter->records + index;
  memmove(place + 1, place, (counter->record_count++ - index) * sizeof *place);
  *place = record;
}

typedef struct Onset {
  Counters *counters;
  const Cue *cue;
  unsigned slot; // as a bit
} Onset;

// Gives the first count of this stream and cycle that the slot has not had, or else a new one.
static double advance(Work *w, void *data, const char *name, double modulus) {
  const Onset *onset = data;
  Counter *counter = counter_named(onset->counters, name);
  if (!counter)
    work_fail(w, "out of memory, or past the limit of %d counters", MAX_COUNTERS);
  Record own = {frac_to_double(onset->cue->whole.start), counter->count + 1,
                (uintptr_t)onset->cue->stream, onset->slot, counter->count};
  size_t index = first_record_from(counter, own.cycle);
  for (; index < counter->record_count && counter->records[index].cycle == own.cycle; index++) {
    Record *record = &counter->records[index];
    if (record->stream == own.stream && !(record->slots & own.slots)) {
      record->slots |= own.slots;
      return record->count;
    }
  }
  if (modulus > 0)
    own.count = fmod(own.count, modulus);
  insert_record(w, counter, index, own);
  counter->count = own.count;
  return own.count;
}

const Controls *counters_resolve(Work *w, Counters *counters, const Cue *cue, size_t slot) {
  return counter_refs_resolve(w, cue->controls, advance, &(Onset){counters, cue, 1U << slot});
}

void counters_visit(const Counters *counters, Frac cycle, CounterVisitor visit, void *data) {
  for (const Counter *counter = counters->first; counter; counter = counter->next) {
    size_t next = first_record_from(counter, frac_to_double(cycle));
    double count = next < counter->record_count ? counter->records[next].before : counter->count;
    if (count >= 0)
      visit(data, counter->name, count);
  }
}

bool counters_set(Counters *counters, const char *name, double count) {
  Counter *counter = counter_named(counters, name);
  if (counter)
    counter->count = count;
  return counter != NULL;
}

void counters_reset(Counters *counters) {
  for (Counter *counter = counters->first; counter; counter = counter->next)
    counter->count = -1;
}

void counters_forget(Counters *counters, Frac played) {
  for (Counter *counter = counters->first; counter; counter = counter->next) {
    size_t old = first_record_from(counter, frac_to_double(played));
    counter->record_count -= old;
    if (old > 0)
      memmove(counter->records, counter->records + old, counter->record_count * sizeof(Record));
  }
}

void counters_free(Counters *counters) {
  while (counters->first) {
    Counter *counter = counters->first;
    counters->first = counter->next;
    free(counter->records);
    free(counter);
  }
}
