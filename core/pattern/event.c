#include "pattern/event.h"

#include <limits.h>
#include <stdlib.h>

#include "pattern/limit_precheck.h"

enum { FIRST_CAPACITY = 32, MAX_FOR_INSERTION_SORT = 12 };

void events_fail_count(Work *w) {
  w->steps_left = -1; // by which a caller knows that a limit was met
  work_fail(w, "too many events: the limit is %s",
            w->max_events == LIMIT_QUERY_EVENTS ? "5 million in one query"
                                                : work_format(w, "%zu", w->max_events));
}

void events_grow(Work *w) {
  if (w->count >= w->max_events)
    events_fail_count(w);
  size_t capacity = w->capacity ? 2 * w->capacity : FIRST_CAPACITY;
  capacity = capacity < LIMIT_QUERY_EVENTS ? capacity : LIMIT_QUERY_EVENTS;
  Event *events = realloc(w->events, capacity * sizeof *events);
  if (!events)
    work_fail(w, "out of memory");
  w->events = events;
  w->capacity = capacity;
}

void events_remove(Work *w, size_t first, size_t end) {
  if (first == end)
    return;
  memmove(w->events + first, w->events + end, (w->count - end) * sizeof(Event));
  w->count -= end - first;
}

void events_clip(Work *w, size_t first, Span span) {
  events_spend(w, first);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if (event_clip(&w->events[i], span))
      events_keep(w, &kept, i);
  w->count = kept;
}

void events_keep_onsets(Work *w, size_t first) {
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if (event_has_onset(&w->events[i]))
      events_keep(w, &kept, i);
  w->count = kept;
}

void events_keep_active_at(Work *w, size_t first, Frac time) {
  events_spend(w, first);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if (frac_eq(w->events[i].part.start, time))
      events_keep(w, &kept, i);
  w->count = kept;
}

// Returns whether it dropped any.
static bool keep_kind(Work *w, size_t first, bool is_signal) {
  events_spend(w, first);
  size_t kept = first, end = w->count;
  for (size_t i = first; i < end; i++)
    if (w->events[i].is_signal == is_signal)
      events_keep(w, &kept, i);
  w->count = kept;
  return kept < end;
}

void events_keep_signals(Work *w, size_t first) {
  keep_kind(w, first, true);
}

bool events_drop_signals(Work *w, size_t first) {
  return keep_kind(w, first, false);
}

static bool is_integer(Frac a, int64_t n) {
  return a.den == 1 && a.num == n;
}

static void scale_displacement(Work *w, Event *event, Frac scale) {
  Frac scaled = frac_mul(w, *event->displacement, scale);
  event->displacement = work_copy(w, &scaled, sizeof scaled);
}

void events_warp(Work *w, size_t first, Frac scale, Frac shift) {
  events_spend(w, first);
  if (!is_integer(scale, 1)) {
    for (size_t i = first; i < w->count; i++) {
      Event *event = &w->events[i];
      span_store(&event->whole, span_scale(w, event->whole, scale));
      span_store(&event->part, span_scale(w, event->part, scale));
      if (event->displacement)
        scale_displacement(w, event, scale);
    }
  }
  if (!is_integer(shift, 0)) {
    for (size_t i = first; i < w->count; i++) {
      Event *event = &w->events[i];
      span_store(&event->whole, span_shift(w, event->whole, shift));
      span_store(&event->part, span_shift(w, event->part, shift));
    }
  }
}

int event_order_by_part(const Event *a, const Event *b) {
  return frac_cmp(a->part.start, b->part.start);
}

int event_order_by_whole(const Event *a, const Event *b) {
  int by_start = frac_cmp(a->whole.start, b->whole.start);
  return by_start ? by_start : frac_cmp(a->whole.stop, b->whole.stop);
}

static inline bool is_before(const Event *a, const Event *b, EventOrder order) {
  if (order == event_order_by_part) // the usual order, without a call
    return frac_lt(a->part.start, b->part.start);
  return order(a, b) < 0;
}

static bool is_sorted(const Event *events, size_t count, EventOrder order) {
  for (size_t i = 1; i < count; i++)
    if (is_before(&events[i], &events[i - 1], order))
      return false;
  return true;
}

static void insertion_sort(Event *events, size_t count, EventOrder order) {
  for (size_t i = 1; i < count; i++) {
    Event event = events[i];
    size_t j = i;
    for (; j > 0 && is_before(&event, &events[j - 1], order); j--)
      events[j] = events[j - 1];
    events[j] = event;
  }
}

// Events are large, so a long list is sorted by index and moved once. The C library's qsort is not
// stable, and may allocate.
typedef struct Sorting {
  Event *events;
  EventOrder order;
  uint32_t *indexes, *spare;
  uint32_t count;
} Sorting;

static inline bool index_is_before(const Sorting *s, uint32_t a, uint32_t b) {
  return is_before(&s->events[a], &s->events[b], s->order);
}

// Indexes the events from `from` that are in order already, or strictly backwards. Returns their
// end.
static uint32_t take_run(const Sorting *s, uint32_t from) {
  uint32_t to = from + 1;
  bool is_backwards = to < s->count && index_is_before(s, to, from);
  while (to < s->count && index_is_before(s, to, to - 1) == is_backwards)
    to++;
  for (uint32_t i = from; i < to; i++)
    s->indexes[i] = is_backwards ? from + (to - 1 - i) : i;
  return to;
}

static void merge(const Sorting *s, uint32_t from, uint32_t middle, uint32_t to) {
  uint32_t *indexes = s->indexes, *spare = s->spare;
  memcpy(spare + from, indexes + from, (middle - from) * sizeof *spare);
  for (uint32_t out = from, left = from, right = middle; left < middle; out++) {
    bool right_is_first = right < to && index_is_before(s, indexes[right], spare[left]);
    indexes[out] = right_is_first ? indexes[right++] : spare[left++];
  }
}

// Sorts up to 2^levels runs from `from`, and returns their end. A layer is usually one run.
static uint32_t merge_runs(const Sorting *s, uint32_t from, int levels) {
  uint32_t to = take_run(s, from);
  for (int level = 0; level < levels && to < s->count; level++) {
    uint32_t middle = to;
    to = merge_runs(s, middle, level);
    merge(s, from, middle, to);
  }
  return to;
}

// Moves events[indexes[i]] to i, following each loop of the permutation.
static void permute(Event *events, uint32_t *indexes, size_t count) {
  for (uint32_t start = 0; start < count; start++) {
    if (indexes[start] == start)
      continue;
    Event displaced = events[start];
    uint32_t at = start;
    while (indexes[at] != start) {
      uint32_t from = indexes[at];
      events[at] = events[from];
      indexes[at] = at;
      at = from;
    }
    events[at] = displaced;
    indexes[at] = at;
  }
}

void events_sort(Work *w, size_t first, EventOrder order) {
  events_spend(w, first);
  size_t count = w->count - first;
  if (count < 2 || is_sorted(w->events + first, count, order))
    return;
  if (count <= MAX_FOR_INSERTION_SORT) {
    insertion_sort(w->events + first, count, order);
    return;
  }
  Sorting sorting = {w->events + first, order, WORK_ARRAY(w, uint32_t, count),
                     WORK_ARRAY(w, uint32_t, count), (uint32_t)count};
  merge_runs(&sorting, 0, INT_MAX);
  permute(sorting.events, sorting.indexes, count);
}
