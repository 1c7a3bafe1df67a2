// A pattern whose events each stand for a pattern, flattened: Tidal's joins.
#include "pattern/displacement.h"
#include "pattern/primitives.h"

typedef struct Bind {
  Node node;
  Join join;
  Expand expand;
  const void *data;
  const Node *outer;
  const char *function;
} Bind;

static size_t query_inner(Work *w, Join join, const Node *inner, const Event *outer) {
  Frac start = outer->whole.start;
  switch (join) {
    case JOIN_OUTER: return node_query_at(w, inner, start);
    case JOIN_SQUEEZE: return node_query_squeezed(w, inner, outer->whole, outer->part);
    case JOIN_RESET: inner = pat_late(w, frac_cycle_pos(w, start), inner); break;
    case JOIN_RESTART: inner = pat_late(w, start, inner); break;
    default: break;
  }
  return node_query(w, inner, outer->part);
}

// Returns false if nothing is left of the event.
static bool fit_to_outer(Join join, Event *event, const Event *outer) {
  if (join == JOIN_OUTER)
    *event = (Event){outer->whole,  outer->part,      event->value,
                     event->origin, outer->is_signal, outer->displacement};
  return join == JOIN_INNER || join == JOIN_OUTER || event_intersect(event, outer);
}

static void play_inner(Work *w, const Bind *bind, Event outer) {
  Blame blame = w->blame;
  w->blame = (Blame){bind->function};
  const Node *inner = bind->expand(w, bind->data, &outer);
  w->blame = blame;

  size_t kept = query_inner(w, bind->join, inner, &outer);
  events_spend(w, kept);
  for (size_t i = kept; i < w->count; i++) {
    Event *event = &w->events[i];
    event->origin = origin_join(w, event->origin, outer.origin);
    if (fit_to_outer(bind->join, event, &outer))
      events_keep(w, &kept, i);
  }
  w->count = kept;
}

static void query_bind(Work *w, const Node *node, Span span) {
  const Bind *bind = (const Bind *)node;
  bool needs_triggers = bind->join == JOIN_RESET || bind->join == JOIN_RESTART;
  size_t first = bind->join == JOIN_INNER ? node_query_held(w, bind->outer, span)
                                          : node_query(w, bind->outer, span);
  size_t end = w->count;
  for (size_t i = first; i < end; i++)
    if (!needs_triggers || !w->events[i].is_signal)
      play_inner(w, bind, w->events[i]);
  events_remove(w, first, end);
}

const Node *pat_bind(Work *w, Join join, Expand expand, const void *data, const Node *outer) {
  reach_stretch(w, INFINITY);
  Node node = {query_bind, sizeof(Bind), outer->steps};
  return &WORK_NEW(w, Bind, node, join, expand, data, outer, w->blame.function)->node;
}
