#include "library/callbacks/unclipped.h"

static void query_unclipped(Work *w, const Unclipped *self, Span span) {
  Blame outer = w->blame;
  w->blame = self->f->blame;
  self->query(w, self, span);
  w->blame = outer;
}

static void query_clipped(Work *w, const Node *node, Span span) {
  size_t first = w->count;
  query_unclipped(w, (const Unclipped *)node, span);
  events_clip(w, first, span);
}

const Node *pat_unclipped(Work *w, UnclippedQuery query, const Callback *f, const Node *source) {
  Node node = {query_clipped, sizeof(Unclipped), source ? source->steps : STEPS_UNKNOWN};
  return &WORK_NEW(w, Unclipped, node, query, f, source)->node;
}

size_t node_query_unclipped(Work *w, const Node *node, Span span) {
  if (node->query != query_clipped)
    return node_query(w, node, span);
  size_t first = w->count;
  work_descend(w);
  query_unclipped(w, (const Unclipped *)node, span);
  return first;
}

void events_drop_empty(Work *w, size_t first) {
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if (!span_is_empty(w->events[i].part))
      w->events[kept++] = w->events[i];
  w->count = kept;
}
