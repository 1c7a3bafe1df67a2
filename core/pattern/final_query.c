#include "pattern/final_query.h"

#include "pattern/cycle_cache.h"
#include "pattern/displacement.h"
#include "pattern/pattern.h"

// With a reach beyond this, neighbouring slices overlap so much that whole cycles are kept.
static const double REACH_WORTH_CACHING = 1.0 / 16;

static const Limits FROM_CYCLE_ZERO = {{{0}, 1}};

static Frac keep_side(Work *w, Frac start, Frac move, Frac limit) {
  bool was_before = frac_lt(start, limit);
  if (was_before == frac_lt(frac_add(w, start, move), limit))
    return move;
  return was_before ? frac_int(0) : frac_sub(w, limit, start);
}

static Frac limited_move(Work *w, const Event *event, Frac reach, const Limits *limits) {
  Frac move = frac_max(frac_neg(w, reach), frac_min(*event->displacement, reach));
  move = keep_side(w, event->whole.start, move, limits->start);
  return limits->has_stop ? keep_side(w, event->whole.start, move, limits->stop) : move;
}

static bool place_event(Work *w, Event *event, Frac reach, const Limits *limits, Span asked,
                        Span span) {
  if (!event->displacement)
    return event_clip(event, span);
  Frac move = limited_move(w, event, reach, limits);
  if (!frac_eq(move, *event->displacement))
    event->displacement = work_copy(w, &move, sizeof move);
  return event_move_start(w, event, move, asked, span);
}

// `pattern` is the one whose root `node` is, or NULL.
static void query_displaced(Work *w, const Pattern *pattern, const Node *node, Span span,
                            bool wants_onsets, const Limits *limits) {
  Frac reach = reach_as_time(pattern ? pattern->reach : w->reach);
  Span asked = {frac_sub(w, span.start, reach), frac_add(w, span.stop, reach)};
  bool caches = pattern && !pattern->needs_host && pattern->reach > REACH_WORTH_CACHING;
  w->defers_moves = true;
  size_t first = caches ? node_query_cached(w, pattern->serial, CACHE_REJOINED, node, asked)
                        : node_query_for(w, node, asked, wants_onsets);
  bool has_signals = events_drop_signals(w, first);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if ((!wants_onsets || event_has_onset(&w->events[i])) &&
        place_event(w, &w->events[i], reach, limits, asked, span))
      events_keep(w, &kept, i);
  w->count = kept;
  if (has_signals && !wants_onsets)
    node_query_signals(w, node, span);
  w->defers_moves = false;
}

static size_t query(Work *w, const Node *node, Span span, bool wants_onsets, const Limits *limits) {
  size_t first = w->count;
  const double reach = w->reach; // nodes that the query builds may change it
  const Pattern *pattern = reach > 0 ? work_find_kept(w, node) : NULL;
  cycle_cache_begin(w);
  w->is_final_query = true;
  if ((pattern ? pattern->reach : reach) > 0)
    query_displaced(w, pattern, node, span, wants_onsets, limits);
  else
    node_query_for(w, node, span, wants_onsets);
  w->is_final_query = false;
  w->reach = reach;
  return first;
}

size_t node_query_within(Work *w, const Node *node, Span span, const Limits *limits) {
  return query(w, node, span, false, limits);
}

size_t node_query_sorted(Work *w, const Node *node, Span span) {
  if (!span_is_empty(span)) {
    size_t first = query(w, node, span, false, &FROM_CYCLE_ZERO);
    events_sort(w, first, event_order_by_part);
    return first;
  }
  if (frac_lt(span.stop, span.start))
    return w->count;
  size_t first = query(w, node, span_of_instant(w, span.start), false, &FROM_CYCLE_ZERO);
  events_keep_active_at(w, first, span.start);
  for (size_t i = first; i < w->count; i++)
    event_clip(&w->events[i], span);
  return first;
}

size_t node_query_onsets(Work *w, const Node *node, Span span) {
  if (span_is_empty(span))
    return w->count;
  size_t first = query(w, node, span, true, &FROM_CYCLE_ZERO);
  if (first == w->count)
    return first;
  events_keep_onsets(w, first);
  events_sort(w, first, event_order_by_part);
  return first;
}

size_t node_query_structure(Work *w, const Node *node, Span span) {
  bool defers_moves = w->defers_moves;
  w->defers_moves = true;
  size_t first = node_query(w, node, span);
  w->defers_moves = defers_moves;
  events_sort(w, first, event_order_by_part);
  return first;
}
