// Asking a pattern once for several branches. Without this, n nested functions that each split
// their input in two would ask the innermost 2^n times.
#include "pattern/primitives.h"

// A source's events, which wait in the Work's list while the branches are queried. It lives on the
// C stack, innermost first.
typedef struct Answer {
  const Node *source;
  Span span;
  const struct Binding *bindings;
  int reading;
  size_t first, end;
  const struct Answer *outer;
} Answer;

typedef struct Sharing {
  Node node;
  const Node *source, *branches;
} Sharing;

static void query_shared(Work *w, const Node *node, Span span) {
  const Node *source = ((const Sharing *)node)->source;
  const Answer *answer = w->answers;
  for (; answer && answer->source != source; answer = answer->outer)
    work_spend(w, 1);
  if (!answer || !span_eq(answer->span, span) || answer->bindings != w->bindings ||
      answer->reading != w->reading) {
    node_query(w, source, span);
    return;
  }
  size_t first = w->count;
  for (size_t i = answer->first; i < answer->end; i++)
    events_add(w, w->events[i]);
  events_spend(w, first);
}

const Node *pat_shared(Work *w, const Node *p) {
  return &WORK_NEW(w, Sharing, {query_shared, sizeof(Sharing), p->steps}, p)->node;
}

static void query_sharing(Work *w, const Node *node, Span span) {
  const Sharing *sharing = (const Sharing *)node;
  size_t first = node_query(w, sharing->source, span);
  Answer answer = {sharing->source, span, w->bindings, w->reading, first, w->count, w->answers};
  w->answers = &answer;
  node_query(w, sharing->branches, span);
  w->answers = answer.outer;
  events_remove(w, first, answer.end);
}

const Node *pat_share(Work *w, const Node *p, const Node *branches) {
  Node node = {query_sharing, sizeof(Sharing), branches->steps};
  return &WORK_NEW(w, Sharing, node, p, branches)->node;
}
