// Choosing between two patterns by a user's test of the time.
#include <math.h>

#include "library/callbacks/support.h"

typedef struct Choice {
  const Callback *test;
  const Node *passed, *failed;
} Choice;

static const Node *choose(Work *w, const Choice *choice, Value time) {
  return call_for_truth(w, choice->test, time) ? choice->passed : choice->failed;
}

// A cycle that a plain number would round stays exact.
static const Node *choose_by_cycle(Work *w, const void *choice, Frac cycle) {
  double number = frac_to_double(cycle);
  return choose(w, choice, fabs(number) < 0x1p53 ? value_number(number) : value_frac(w, cycle));
}

static const Node *when(Work *w, const Arg *a) {
  const Choice *choice = WORK_NEW(w, Choice, a[0].callback, a[1].pattern, a[2].pattern);
  return node_with_steps(w, pat_by_cycle(w, choose_by_cycle, choice), choice->failed->steps);
}

typedef struct ByCell {
  Node node;
  Choice choice;
} ByCell;

// Neighbouring cells that agree are asked about together, so events are cut only at a change.
static void query_cells(Work *w, const Choice *choice, Span span) {
  const Frac width = frac(1, CELLS_PER_CYCLE);
  Span cells = span_scale(w, span, frac_int(CELLS_PER_CYCLE));
  const Node *playing = NULL;
  FOR_EACH_CYCLE (w, cell, cells) {
    Frac start = frac_mul(w, cell.whole.start, width);
    const Node *chosen = choose(w, choice, value_finite(frac_to_double(start)));
    if (playing && chosen != playing) {
      node_query(w, playing, (Span){span.start, start});
      span.start = start;
    }
    playing = chosen;
  }
  if (playing)
    node_query(w, playing, span);
}

static void query_by_cell(Work *w, const Node *node, Span span) {
  FOR_EACH_CYCLE (w, cycle, span)
    query_cells(w, &((const ByCell *)node)->choice, cycle.part);
}

static const Node *when_time(Work *w, const Arg *a) {
  Node node = {query_by_cell, sizeof(ByCell), a[2].pattern->steps};
  return &WORK_NEW(w, ByCell, node, {a[0].callback, a[1].pattern, a[2].pattern})->node;
}

static const Function functions[] = {
    {"when", PARAMS(CALLBACK("test"), VARIATION("f"), SUBJECT), when,
     .summary = "Transforms the cycles whose number passes a test.",
     .example = "when(function(cycle) return cycle % 4 == 3 end, fast(2), s'bd sn')"},
    {"whenT", PARAMS(CALLBACK("test"), VARIATION("f"), SUBJECT), when_time,
     .summary = "Transforms a pattern while the time passes a test, which is made 64 times a "
                "cycle.",
     .example = "whenT(function(t) return t % 1 >= 0.5 end, fast(2), s'bd sn hh cp')"},
    {"ifp", PARAMS(CALLBACK("test"), VARIATION("f"), VARIATION("g"), SUBJECT), when,
     .summary = "Applies f in the cycles whose number passes a test, and g in the others.",
     .example = "ifp(function(cycle) return cycle % 2 == 0 end, rev, fast(2), s'bd sn')"},
};

const Family when_family = FAMILY("Conditions", functions);
