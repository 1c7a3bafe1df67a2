#include "pattern/node.h"

// An instant is asked about as a span this short, so that no node has to deal with an empty one.
#define INSTANT frac(1, (int64_t)1 << 24)

Frac node_common_steps(Work *w, const Node *a, const Node *b) {
  if (!node_has_steps(a) || !node_has_steps(b))
    return STEPS_UNKNOWN;
  return frac_eq(a->steps, b->steps) ? a->steps : frac_lcm(w, a->steps, b->steps);
}

const Node *node_with_steps(Work *w, const Node *node, Frac steps) {
  if (node->steps.den == steps.den && node->steps.num == steps.num)
    return node;
  Node *copy = work_copy(w, node, node->size);
  copy->steps = steps;
  return copy;
}

size_t node_query_at(Work *w, const Node *node, Frac time) {
  size_t first = node_query(w, node, (Span){time, frac_add(w, time, INSTANT)});
  events_spend(w, first);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if (frac_eq(w->events[i].part.start, time))
      events_keep(w, &kept, i);
  w->count = kept;
  return first;
}

void node_query_signals(Work *w, const Node *node, Span span) {
  events_keep_signals(w, node_query(w, node, span));
}

size_t node_query_sorted(Work *w, const Node *node, Span span) {
  if (!span_is_empty(span)) {
    size_t first = node_query(w, node, span);
    events_sort(w, first, event_order_by_part);
    return first;
  }
  if (frac_lt(span.stop, span.start))
    return w->count;
  size_t first = node_query_at(w, node, span.start);
  for (size_t i = first; i < w->count; i++)
    event_clip(&w->events[i], span);
  return first;
}

size_t node_query_onsets(Work *w, const Node *node, Span span) {
  if (span_is_empty(span))
    return w->count;
  size_t first = node_query_for(w, node, span, true);
  events_keep_onsets(w, first);
  events_sort(w, first, event_order_by_part);
  return first;
}
