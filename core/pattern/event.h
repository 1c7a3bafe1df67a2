// Events, and the list of them in a Work that a query appends to.
//
// The list may move when it grows, so hold an index or a copy across a query, never a pointer.
// A function that takes `first` works on the events from that index to the end.
#pragma once

#include "pattern/value.h"
#include "time/span.h"

// Where in which notation an event was written, or, when `text` is NULL, two such places.
typedef struct Origin {
  const char *text;
  union {
    struct {
      uint32_t from, to; // byte offsets; `to` is past the end
      uint32_t site;     // that of the text; see places.h
    };
    struct {
      const struct Origin *left, *right;
    };
  };
} Origin;

typedef struct Event {
  Span whole; // the same as `part` for a signal
  Span part;  // never empty; inside the whole and inside the query
  Value value;
  const Origin *origin; // or NULL
  bool is_signal;
  const Frac *displacement; // how far its start is yet to move, or NULL; see displacement.h
} Event;

static inline bool event_has_onset(const Event *event) {
  return !event->is_signal && frac_eq(event->whole.start, event->part.start);
}

// Narrows the part to `span`. Returns false if nothing is left.
static inline bool event_clip(Event *event, Span span) {
  event->part = span_intersect(event->part, span);
  if (event->is_signal)
    event->whole = event->part;
  return !span_is_empty(event->part);
}

// Narrows the whole and the part to another event's. A signal on either side makes it a signal.
static inline bool event_intersect(Event *event, const Event *other) {
  event->is_signal |= other->is_signal;
  event->displacement = event->displacement ? event->displacement : other->displacement;
  event->whole = span_intersect(event->whole, other->whole);
  return event_clip(event, other->part);
}

// Either may be NULL.
static inline const Origin *origin_join(Work *w, const Origin *left, const Origin *right) {
  if (!left || !right || !w->joins_origins)
    return left ? left : right;
  return WORK_NEW(w, Origin, .left = left, .right = right);
}

void events_grow(Work *w);

// Appends an event for the caller to fill in.
static inline Event *events_next(Work *w) {
  if (w->count >= w->capacity || w->count >= w->max_events)
    events_grow(w);
  return &w->events[w->count++];
}

static inline void events_add(Work *w, Event event) {
  *events_next(w) = event;
}

// Writes a discrete event straight into the list. An Event that is put together on the stack and
// then copied takes twice as long, as the processor must wait for its own writes.
static inline void events_add_new(Work *w, Span whole, Span part, const Value *value,
                                  const Origin *origin) {
  Event *event = events_next(w);
  span_store(&event->whole, whole);
  span_store(&event->part, part);
  event->value = *value;
  event->origin = origin;
  event->is_signal = false;
  event->displacement = NULL;
}

// For filtering in place: moves event `i` to `*kept`, and counts it.
static inline void events_keep(Work *w, size_t *kept, size_t i) {
  if (*kept != i)
    w->events[*kept] = w->events[i];
  ++*kept;
}

// Pays for one pass over the events, so that a deep graph over many events cannot hang.
static inline void events_spend(Work *w, size_t first) {
  work_spend(w, (int64_t)((w->count - first) / 2));
}

// Removes the events from `first` up to `end`, and closes the gap.
void events_remove(Work *w, size_t first, size_t end);

// Narrows the parts to `span`, and drops the events that lie outside it.
void events_clip(Work *w, size_t first, Span span);

void events_keep_onsets(Work *w, size_t first);
// Of the answer to a query that starts at `time`.
void events_keep_active_at(Work *w, size_t first, Frac time);
void events_keep_signals(Work *w, size_t first);
// Returns whether there were any.
bool events_drop_signals(Work *w, size_t first);

// Every time t becomes t * scale + shift. `scale` must be above 0.
void events_warp(Work *w, size_t first, Frac scale, Frac shift);

// Stable sorts: events that compare equal stay in the order in which they were written.
typedef int (*EventOrder)(const Event *a, const Event *b);
int event_order_by_part(const Event *a, const Event *b);  // by its start
int event_order_by_whole(const Event *a, const Event *b); // by its start, then its stop
void events_sort(Work *w, size_t first, EventOrder order);
