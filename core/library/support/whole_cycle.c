#include "library/support/whole_cycle.h"

typedef struct Cyclewise {
  Node node;
  EditCycle edit;
  const void *data;
  const Node *source;
} Cyclewise;

static void query_cyclewise(Work *w, const Node *node, Span span) {
  const Cyclewise *self = (const Cyclewise *)node;
  bool has_signals = false;
  FOR_EACH_CYCLE (w, cycle, span) {
    size_t first = node_query(w, self->source, cycle.whole);
    has_signals |= events_drop_signals(w, first);
    events_sort(w, first, event_order_by_part);
    self->edit(w, self->data, first, cycle.whole);
    events_clip(w, first, cycle.part);
  }
  if (has_signals)
    node_query_signals(w, self->source, span);
}

const Node *pat_cyclewise(Work *w, EditCycle edit, const void *data, const Node *p) {
  const Node *node =
      NODE_NEW(w, Cyclewise, query_cyclewise, .edit = edit, .data = data, .source = p);
  return node_with_steps(w, node, p->steps);
}
