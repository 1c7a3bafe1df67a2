// arrhythmia puts a rest after every cycle, so that a pattern drifts against the bar.
#include "pattern/final_query.h"
#include "pattern/function.h"

// ---- The check ----

// The first multiple of 1/pieces after `time`.
static Frac next_cut(Work *w, Frac time, Frac pieces) {
  Frac piece = frac_floor(w, frac_mul(w, time, pieces));
  return frac_div(w, frac_add(w, piece, frac_int(1)), pieces);
}

// The earliest event of the first cycle that crosses a multiple of 1/pieces, or NULL.
static const Event *find_crossing(Work *w, const Node *p, Frac pieces) {
  size_t first = node_query_structure(w, p, span_of_cycle(w, frac_int(0)));
  const Event *found = NULL;
  for (size_t i = first; i < w->count && !found; i++) {
    const Event *event = &w->events[i];
    if (!event->is_signal && frac_lt(next_cut(w, event->whole.start, pieces), event->whole.stop))
      found = work_copy(w, event, sizeof(Event));
  }
  w->count = first;
  return found;
}

static void fail_if_crossing(Work *w, const Event *event, Frac pieces) {
  if (event)
    work_fail(w,
              "pattern cannot be subdivided into %s: the event %s, from %s to %s, crosses %s; "
              "arrhythmiaUnsafe skips this check",
              frac_show(w, pieces), value_show(w, event->value), frac_show(w, event->whole.start),
              frac_show(w, event->whole.stop),
              frac_show(w, next_cut(w, event->whole.start, pieces)));
}

static void check_division(Work *w, const Node *p, Frac rest) {
  Frac pieces = frac_denominator(w, rest);
  fail_if_crossing(w, find_crossing(w, p, pieces), pieces);
}

typedef struct Search {
  const Node *p;
  Frac pieces;
  const Event *found;
} Search;

static void run_search(Work *w, void *data) {
  Search *search = data;
  search->found = find_crossing(w, search->p, search->pieces);
}

// Returns false if `p` cannot be queried yet, as when it holds a transform's placeholder.
static bool try_check_division(Work *w, const Node *p, Frac rest) {
  Search search = {p, frac_denominator(w, rest), NULL};
  bool is_done = work_try(w, run_search, &search);
  fail_if_crossing(w, search.found, search.pieces);
  return is_done;
}

// ---- Playing ----

typedef struct Arrhythmia {
  Node node;
  Frac rest, period;
  const Node *source;
  bool owes_check; // it could not be made when the pattern was built
} Arrhythmia;

static void play_cycle(Work *w, const Arrhythmia *self, Frac number, Span span) {
  Frac delay = frac_mul(w, number, self->rest);
  Span asked = span_intersect(span_of_cycle(w, number), span_shift(w, span, frac_neg(w, delay)));
  if (span_is_empty(asked))
    return;
  size_t first = node_query(w, self->source, asked);
  events_drop_signals(w, first);
  events_warp(w, first, frac_int(1), delay);
}

static void query_arrhythmia(Work *w, const Node *node, Span span) {
  const Arrhythmia *self = (const Arrhythmia *)node;
  if (self->owes_check)
    check_division(w, self->source, self->rest);
  Span periods = {frac_div(w, span.start, self->period), frac_div(w, span.stop, self->period)};
  FOR_EACH_CYCLE (w, period, periods) {
    play_cycle(w, self, period.whole.start, span);
  }
  node_query_signals(w, self->source, span);
}

static const Node *arrhythmia(Work *w, const Arg *a) {
  Frac rest = a[0].time;
  const Node *p = a[1].pattern;
  if (frac_sign(rest) < 0)
    work_fail(w, "expected a rest of 0 or more, got %s", frac_show(w, rest));
  if (frac_sign(rest) == 0)
    return p;
  bool owes_check = a[2].truth && !try_check_division(w, p, rest);
  return NODE_NEW(w, Arrhythmia, query_arrhythmia, .rest = rest,
                  .period = frac_add(w, rest, frac_int(1)), .source = p, .owes_check = owes_check);
}

static Value safe_to_divide(Work *w, const Arg *a) {
  if (a[1].integer < 1)
    work_fail(w, "expected 1 or more pieces, got %lld", (long long)a[1].integer);
  return value_bool(!find_crossing(w, a[0].pattern, frac_int(a[1].integer)));
}

static const Function functions[] = {
    {"arrhythmia", PARAMS(TIME("rest"), SUBJECT, PRESET(.truth = true)), arrhythmia,
     .caching = CACHE_REJOINED,
     .summary = "Puts a rest after every cycle. It is an error if an event of the first cycle "
                "crosses a multiple of one over the rest's denominator.",
     .example = "arrhythmia(1/3, s'bd sn hh')"},
    {"arrhythmiaUnsafe", PARAMS(TIME("rest"), SUBJECT, PRESET(.truth = false)), arrhythmia,
     .caching = CACHE_REJOINED,
     .summary = "Puts a rest after every cycle, without arrhythmia's check.",
     .example = "arrhythmiaUnsafe(1/4, s'bd sn hh')"},
    {"safe2Divide", PARAMS(SUBJECT, FIXED("pieces", READ_INTEGER)), .compute = safe_to_divide,
     .summary = "Whether the first cycle can be cut into equal pieces without cutting an event.",
     .example = "safe2Divide(s'bd sn hh', 3)"},
};

const Family arrhythmia_family = FAMILY("Morecycles", functions);
