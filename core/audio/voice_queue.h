// How plans pass from the thread that gives cues to the one that renders, and wait for their frame.
//
// The giver allocates each entry, and gets it back for reuse once it has been started. So there is
// no fixed capacity, yet the renderer never allocates, frees or waits.
#pragma once

#include <stdatomic.h>

#include "audio/mixer.h"

typedef struct Booking {
  int64_t frame;
  Plan plan;
  Orbit orbit;
  uint64_t era; // how many panics had been given before it
  bool is_panic;
} Booking;

typedef struct Entry Entry;

// All zeroes is an empty one.
typedef struct Agenda {
  _Atomic(Entry *) posted, returned;
  Entry *spare; // the giver's, with the next two
  size_t allocated;
  uint64_t serial;
  Entry *heap; // the renderer's
} Agenda;

// Once neither thread uses it.
void agenda_close(Agenda *agenda);

// ---- For the giver ----

// Returns false if `most` are waiting already, or memory has run out.
bool agenda_post(Agenda *agenda, const Booking *booking, size_t most);

// ---- For the renderer ----

// Takes in what has been posted.
void agenda_collect(Agenda *agenda);

// The earliest that has been collected, or NULL. Those of one frame come in the order of posting.
const Booking *agenda_first(const Agenda *agenda);
void agenda_remove_first(Agenda *agenda);

bool agenda_is_empty(const Agenda *agenda);
