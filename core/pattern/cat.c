// The nodes that play a different pattern in each cycle.
#include "pattern/displacement.h"
#include "pattern/primitives.h"

// Patterns that take turns. In cycle c, number c mod count plays its own cycle floor(c / count).
typedef struct Cat {
  Node node;
  const Node *const *turns;
  int64_t count;
} Cat;

static void query_cat(Work *w, const Node *node, Span span) {
  const Cat *cat = (const Cat *)node;
  FOR_EACH_CYCLE (w, cycle, span) {
    Frac number = cycle.whole.start;
    Frac own_cycle = frac_floor(w, frac_mul(w, number, frac(1, cat->count)));
    Frac paused = frac_sub(w, number, own_cycle);
    const Node *turn = cat->turns[frac_index(w, number, cat->count)];
    size_t first = node_query(w, turn, span_shift(w, cycle.part, frac_neg(w, paused)));
    events_warp(w, first, frac_int(1), paused);
  }
}

const Node *pat_cat(Work *w, const Node *const *turns, size_t count) {
  if (count <= 1)
    return count ? turns[0] : pat_silence();
  return NODE_NEW(w, Cat, query_cat, .turns = turns, .count = (int64_t)count);
}

// A choice that is made anew for each cycle, and leaves time alone.
typedef struct ByCycle {
  Node node;
  ChooseByCycle choose;
  const void *data;
} ByCycle;

static void query_by_cycle(Work *w, const Node *node, Span span) {
  const ByCycle *by_cycle = (const ByCycle *)node;
  bool wants_onsets = w->wants_onsets;
  FOR_EACH_CYCLE (w, cycle, span) {
    const Node *chosen = by_cycle->choose(w, by_cycle->data, cycle.whole.start);
    node_query_for(w, chosen, cycle.part, wants_onsets);
  }
}

const Node *pat_by_cycle(Work *w, ChooseByCycle choose, const void *data) {
  reach_stretch(w, INFINITY);
  return NODE_NEW(w, ByCycle, query_by_cycle, .choose = choose, .data = data);
}
