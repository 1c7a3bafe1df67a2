// A signal's value depends on where a query starts. Asking only about whole cells of a fixed grid
// makes it depend on time alone.
#include "pattern/primitives.h"

typedef struct Hold {
  Node node;
  const Node *source;
} Hold;

size_t node_query_held(Work *w, const Node *p, Span span) {
  size_t first = node_query(w, p, span);
  if (!events_drop_signals(w, first))
    return first;
  Span cells = span_scale(w, span, frac_int(CELLS_PER_CYCLE));
  FOR_EACH_CYCLE (w, cell, cells) {
    size_t in_cell = node_query(w, p, span_scale(w, cell.whole, frac(1, CELLS_PER_CYCLE)));
    events_keep_signals(w, in_cell);
    events_clip(w, in_cell, span);
  }
  return first;
}

static void query_hold(Work *w, const Node *node, Span span) {
  node_query_held(w, ((const Hold *)node)->source, span);
}

const Node *pat_hold(Work *w, const Node *p) {
  if (pat_constant(p))
    return p;
  return &WORK_NEW(w, Hold, {query_hold, sizeof(Hold), p->steps}, p)->node;
}
