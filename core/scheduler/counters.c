#include "scheduler/counters.h"

#include <math.h>
#include <stdlib.h>

#include "library/live_state/counter_values.h"

enum { MAX_COUNTERS = 4096 };

typedef struct Note {
  double cycle, count;
  uintptr_t stream;
  unsigned slots; // a bit for each that has played the onset
} Note;

typedef struct Counter {
  struct Counter *next;
  double count; // the last that it gave
  Note *notes;  // in order of cycle
  size_t note_count, capacity;
  char name[];
} Counter;

static Counter *counter_named(Work *w, Counters *counters, const char *name) {
  for (Counter *counter = counters->first; counter; counter = counter->next)
    if (strcmp(counter->name, name) == 0)
      return counter;
  size_t size = strlen(name) + 1;
  Counter *counter = counters->count < MAX_COUNTERS ? malloc(sizeof *counter + size) : NULL;
  if (!counter)
    work_fail(w, "out of memory, or past the limit of %d counters", MAX_COUNTERS);
  *counter = (Counter){counters->first, .count = -1};
  memcpy(counter->name, name, size);
  counters->first = counter;
  counters->count++;
  return counter;
}

static size_t first_note_from(const Counter *counter, double cycle) {
  size_t low = 0, high = counter->note_count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (counter->notes[middle].cycle < cycle)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void insert_note(Work *w, Counter *counter, size_t index, Note note) {
  if (counter->note_count == counter->capacity) {
    size_t capacity = 2 * counter->capacity + 8;
    Note *notes = realloc(counter->notes, capacity * sizeof *notes);
    if (!notes)
      work_fail(w, "out of memory");
    counter->notes = notes;
    counter->capacity = capacity;
  }
  Note *place = counter->notes + index;
  memmove(place + 1, place, (counter->note_count++ - index) * sizeof *place);
  *place = note;
}

typedef struct Onset {
  Counters *counters;
  const Cue *cue;
  unsigned slot; // as a bit
} Onset;

static double advance(Work *w, void *data, const char *name, double modulus) {
  const Onset *onset = data;
  Counter *counter = counter_named(w, onset->counters, name);
  Note own = {frac_to_double(onset->cue->whole.start), counter->count + 1,
              (uintptr_t)onset->cue->stream, onset->slot};
  size_t index = first_note_from(counter, own.cycle);
  for (; index < counter->note_count && counter->notes[index].cycle == own.cycle; index++) {
    Note *note = &counter->notes[index];
    if (note->stream == own.stream && !(note->slots & own.slots)) {
      note->slots |= own.slots;
      return note->count;
    }
  }
  if (modulus > 0)
    own.count = fmod(own.count, modulus);
  insert_note(w, counter, index, own);
  counter->count = own.count;
  return own.count;
}

const Controls *counters_resolve(Work *w, Counters *counters, const Cue *cue, size_t slot) {
  return counter_refs_resolve(w, cue->controls, advance, &(Onset){counters, cue, 1U << slot});
}

void counters_forget(Counters *counters, Frac played) {
  for (Counter *counter = counters->first; counter; counter = counter->next) {
    size_t old = first_note_from(counter, frac_to_double(played));
    counter->note_count -= old;
    if (old > 0)
      memmove(counter->notes, counter->notes + old, counter->note_count * sizeof(Note));
  }
}

void counters_free(Counters *counters) {
  while (counters->first) {
    Counter *counter = counters->first;
    counters->first = counter->next;
    free(counter->notes);
    free(counter);
  }
}
