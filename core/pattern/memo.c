// Asking a pattern once for several branches. Without this, n nested functions that each split
// their input in two would ask the innermost 2^n times.
//
// A branch that moves time asks about another span, so the source's query is repeated. Inside one
// such repeat the sources answer from cached cycles, which keeps the cost in line with the depth.
#include "pattern/cycle_cache.h"
#include "pattern/primitives.h"

// A source's events, which wait in the Work's list while the branches are queried. It lives on the
// C stack, innermost first.
typedef struct Answer {
  const Node *source, *cached;
  Span span;
  const struct Binding *bindings;
  int reading;
  size_t first, end;
  const struct Answer *outer;
} Answer;

typedef struct Sharing {
  Node node;
  const Node *source, *cached, *branches;
} Sharing;

static const Answer *find_answer(Work *w, const Node *source) {
  const Answer *answer = w->answers;
  for (; answer && answer->source != source; answer = answer->outer)
    work_spend(w, 1);
  return answer;
}

static bool serves(const Work *w, const Answer *answer, Span span) {
  return answer && span_eq(answer->span, span) && answer->bindings == w->bindings &&
         answer->reading == w->reading;
}

static void add_answer(Work *w, const Answer *answer) {
  size_t first = w->count;
  for (size_t i = answer->first; i < answer->end; i++) {
    Event *copy = events_next(w);
    *copy = w->events[i];
  }
  events_spend(w, first);
}

static void query_shared(Work *w, const Node *node, Span span) {
  const Node *source = ((const Sharing *)node)->source;
  const Answer *answer = find_answer(w, source);
  if (!serves(w, answer, span)) {
    // The one that shares has the cached node, so that all the branches use the same cycles.
    const Node *cached = answer ? answer->cached : ((const Sharing *)node)->cached;
    node_query(w, w->repeats++ > 0 ? cached : source, span);
    w->repeats--;
    return;
  }
  add_answer(w, answer);
}

const Node *pat_shared(Work *w, const Node *p) {
  return &WORK_NEW(w, Sharing, {query_shared, sizeof(Sharing), p->steps}, p,
                   pat_cached(w, CACHE_REJOINED, p))
              ->node;
}

static void query_sharing(Work *w, const Node *node, Span span) {
  const Sharing *sharing = (const Sharing *)node;
  size_t first = node_query(w, w->repeats > 0 ? sharing->cached : sharing->source, span);
  Answer answer = {sharing->source, sharing->cached, span,     w->bindings,
                   w->reading,      first,           w->count, w->answers};
  w->answers = &answer;
  node_query(w, sharing->branches, span);
  w->answers = answer.outer;
  events_remove(w, first, answer.end);
}

const Node *pat_share(Work *w, const Node *p, const Node *branches) {
  Node node = {query_sharing, sizeof(Sharing), branches->steps};
  return &WORK_NEW(w, Sharing, node, p, pat_cached(w, CACHE_REJOINED, p), branches)->node;
}

// ---- Only for a whole cycle ----

static void query_shared_cycle(Work *w, const Node *node, Span span) {
  const Node *source = ((const Sharing *)node)->source;
  const Answer *answer = find_answer(w, source);
  if (serves(w, answer, span))
    add_answer(w, answer);
  else
    node_query_for(w, source, span, w->wants_onsets);
}

const Node *pat_shared_cycle(Work *w, const Node *p) {
  return &WORK_NEW(w, Sharing, {query_shared_cycle, sizeof(Sharing), p->steps}, p)->node;
}

static void query_sharing_cycle(Work *w, const Node *node, Span span) {
  if (frac_eq(span.stop, frac_add(w, span.start, frac_int(1))))
    query_sharing(w, node, span);
  else
    node_query_for(w, ((const Sharing *)node)->branches, span, w->wants_onsets);
}

const Node *pat_share_cycle(Work *w, const Node *p, const Node *branches) {
  Node node = {query_sharing_cycle, sizeof(Sharing), branches->steps};
  return &WORK_NEW(w, Sharing, node, p, p, branches)->node;
}
