#include "scheduler/takeover.h"

#include "pattern/displacement.h"
#include "pattern/final_query.h"
#include "scheduler/stream_query.h"

static double reach_of(const Takeover *takeover) {
  return takeover->old.pattern ? takeover->old.pattern->reach : 0;
}

static double cycles_between(Frac from, Frac to) {
  return frac_to_double(to) - frac_to_double(from);
}

Takeover takeover_new(const StreamPattern *old, Frac from, Frac notice) {
  Takeover takeover = {*old, notice};
  bool is_needed = cycles_between(notice, from) < reach_of(&takeover) && reach_of(&takeover) > 0 &&
                   !old->pattern->needs_host;
  return is_needed ? takeover : (Takeover){.notice = notice};
}

// An onset that the old pattern has sounded stands within its reach of the change, and the new
// pattern may displace its own by up to a cycle from there.
bool takeover_affects(const Takeover *takeover, Frac from, Frac start) {
  return takeover->old.pattern && cycles_between(from, start) < reach_of(takeover) + 1;
}

typedef struct Mending {
  const Takeover *takeover;
  Frac from;
  Span span;
  size_t first;
} Mending;

static bool stands_at(Work *w, size_t first, Frac time) {
  for (size_t i = first; i < w->count; i++)
    if (!w->events[i].is_signal && w->events[i].displacement &&
        frac_eq(onset_undisplaced(w, &w->events[i]), time))
      return true;
  return false;
}

static void drop_sounded(Work *w, const Mending *mending) {
  const Takeover *takeover = mending->takeover;
  Frac earliest = frac_sub(w, mending->from, reach_as_time(reach_of(takeover)));
  size_t end = w->count, kept = mending->first;
  if (end == kept)
    return;
  stream_pattern_query(w, &takeover->old, (Span){earliest, takeover->notice});
  for (size_t i = mending->first; i < end; i++)
    if (w->events[i].is_signal || !stands_at(w, end, onset_undisplaced(w, &w->events[i])))
      events_keep(w, &kept, i);
  w->count = kept;
}

static void add_owed(Work *w, const Mending *mending) {
  const Takeover *takeover = mending->takeover;
  Frac latest = frac_add(w, takeover->notice, reach_as_time(reach_of(takeover)));
  Span span = {mending->span.start, frac_min(mending->span.stop, latest)};
  size_t kept = stream_pattern_query(w, &takeover->old, span);
  for (size_t i = kept; i < w->count; i++)
    if (!w->events[i].is_signal && frac_lt(onset_undisplaced(w, &w->events[i]), takeover->notice))
      events_keep(w, &kept, i);
  w->count = kept;
}

static void mend(Work *w, void *data) {
  const Mending *mending = data;
  drop_sounded(w, mending);
  add_owed(w, mending);
  events_sort(w, mending->first, event_order_by_part);
}

void takeover_mend(Work *w, const Takeover *takeover, Frac from, Span span, size_t first) {
  work_try(w, mend, &(Mending){takeover, from, span, first});
}
