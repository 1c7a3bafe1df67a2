// A signal's value depends on where a query starts. Asking only about whole cells of a fixed grid
// makes it depend on time alone.
#include "pattern/primitives.h"

enum { CELLS_PER_CYCLE = 64 };

typedef struct Hold {
  Node node;
  const Node *source;
} Hold;

// Returns whether it dropped any.
static bool keep_only(Work *w, size_t first, bool signals) {
  size_t kept = first, count = w->count;
  for (size_t i = first; i < count; i++)
    if (w->events[i].is_signal == signals)
      events_keep(w, &kept, i);
  w->count = kept;
  return kept < count;
}

size_t node_query_held(Work *w, const Node *p, Span span) {
  size_t first = node_query(w, p, span);
  if (!keep_only(w, first, false))
    return first;
  Span cells = span_scale(w, span, frac_int(CELLS_PER_CYCLE));
  FOR_EACH_CYCLE (w, cell, cells) {
    size_t in_cell = node_query(w, p, span_scale(w, cell.whole, frac(1, CELLS_PER_CYCLE)));
    keep_only(w, in_cell, true);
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
