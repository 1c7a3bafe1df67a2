#include "pattern/node.h"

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
  size_t first = node_query(w, node, span_of_instant(w, time));
  events_keep_active_at(w, first, time);
  return first;
}

void node_query_signals(Work *w, const Node *node, Span span) {
  events_keep_signals(w, node_query(w, node, span));
}
