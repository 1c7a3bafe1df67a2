#include "audio/voice_queue.h"

#include <stdlib.h>

// An entry is in a list, or in the pairing heap, where `next` is its sibling.
struct Entry {
  Entry *next, *child;
  uint64_t serial;
  Booking booking;
};

// The other thread only ever takes the whole list, so this retries at most once.
static void push(_Atomic(Entry *) *list, Entry *entry) {
  entry->next = atomic_load(list);
  while (!atomic_compare_exchange_strong(list, &entry->next, entry))
    continue;
}

bool agenda_post(Agenda *agenda, const Booking *booking, size_t most) {
  if (!agenda->spare)
    agenda->spare = atomic_exchange(&agenda->returned, NULL);
  Entry *entry = agenda->spare;
  if (entry) {
    agenda->spare = entry->next;
  } else {
    entry = agenda->allocated < most ? malloc(sizeof *entry) : NULL;
    if (!entry)
      return false;
    agenda->allocated++;
  }
  *entry = (Entry){.serial = agenda->serial++, .booking = *booking};
  push(&agenda->posted, entry);
  return true;
}

static bool is_before(const Entry *a, const Entry *b) {
  if (a->booking.frame != b->booking.frame)
    return a->booking.frame < b->booking.frame;
  return a->serial < b->serial;
}

// Either may be NULL. The result's `next` means nothing.
static Entry *meld(Entry *a, Entry *b) {
  if (!a || !b)
    return a ? a : b;
  Entry *first = is_before(a, b) ? a : b, *second = first == a ? b : a;
  second->next = first->child;
  first->child = second;
  return first;
}

// Melding in pairs first is what keeps the heap shallow.
static Entry *meld_list(Entry *list) {
  Entry *pairs = NULL, *heap = NULL;
  while (list) {
    Entry *a = list, *b = a->next;
    list = b ? b->next : NULL;
    Entry *pair = meld(a, b);
    pair->next = pairs;
    pairs = pair;
  }
  while (pairs) {
    Entry *pair = pairs;
    pairs = pair->next;
    heap = meld(heap, pair);
  }
  return heap;
}

void agenda_collect(Agenda *agenda) {
  agenda->heap = meld(agenda->heap, meld_list(atomic_exchange(&agenda->posted, NULL)));
}

const Booking *agenda_first(const Agenda *agenda) {
  return agenda->heap ? &agenda->heap->booking : NULL;
}

void agenda_remove_first(Agenda *agenda) {
  Entry *first = agenda->heap;
  agenda->heap = meld_list(first->child);
  push(&agenda->returned, first);
}

bool agenda_is_empty(const Agenda *agenda) {
  return !agenda->heap && !atomic_load(&agenda->posted);
}

static void free_list(Entry *list) {
  while (list) {
    Entry *next = list->next;
    free(list);
    list = next;
  }
}

void agenda_close(Agenda *agenda) {
  agenda_collect(agenda);
  while (agenda->heap)
    agenda_remove_first(agenda);
  free_list(atomic_load(&agenda->returned));
  free_list(agenda->spare);
}
