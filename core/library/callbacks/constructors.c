// Patterns made from a user's function.
#include "library/callbacks/support.h"
#include "library/callbacks/unclipped.h"
#include "pattern/controls.h"

static Value span_value(Work *w, Span span) {
  static const Key start = {"start", KEY_CUSTOM, READ_TIME}, stop = {"stop", KEY_CUSTOM, READ_TIME};
  Controls *ends = controls_copy(w, NULL, 2);
  controls_put(ends, &start, value_frac(w, span.start));
  controls_put(ends, &stop, value_frac(w, span.stop));
  return value_controls(ends);
}

static void query_user(Work *w, const Unclipped *self, Span span) {
  size_t first = w->count;
  events_add_returned(w, call_for_value(w, self->f, span_value(w, span)));
  events_drop_empty(w, first);
}

static const Node *pattern(Work *w, const Arg *a) {
  return pat_unclipped(w, query_user, a[0].callback, NULL);
}

static Value sample_user(Work *w, const void *data, Frac time) {
  const Callback *f = data;
  Blame outer = w->blame;
  w->blame = f->blame;
  Value value = call_for_value(w, f, value_finite(frac_to_double(time)));
  w->blame = outer;
  return value;
}

static const Node *sig(Work *w, const Arg *a) {
  return pat_signal(w, sample_user, a[0].callback);
}

static const Node *choose_always(Work *w, const void *p, Frac cycle) {
  (void)w, (void)cycle;
  return p;
}

static const Node *split_queries(Work *w, const Arg *a) {
  return node_with_steps(w, pat_by_cycle(w, choose_always, a[0].pattern), a[0].pattern->steps);
}

static const Function functions[] = {
    {"pattern", PARAMS(CALLBACK("query")), pattern,
     .summary = "A pattern from a function that takes a span, {start, stop} in exact times, and "
                "returns a list of the events in it.",
     .example = "pattern(function(span) return s'bd sn':query(span.start, span.stop) end)"},
    {"sig", PARAMS(CALLBACK("f")), sig,
     .summary = "A signal from a function of the time in cycles, which is a plain number.",
     .example = "s'hh*8':pan(sig(function(t) return (t % 1) ^ 2 end))"},
    {"splitQueries", PARAMS(SUBJECT), split_queries,
     .summary = "Cuts every query at the ends of cycles, so that a pattern is asked about one "
                "cycle at a time.",
     .example = "splitQueries(s'bd/2 sn')"},
};

const Family constructors_family = FAMILY("Building blocks", functions);
