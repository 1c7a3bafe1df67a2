// gracenotes leads into chosen events with a short note that foretells the next one.
#include "library/morecycles/argument_lookup.h"
#include "library/morecycles/onset_index.h"
#include "library/support/random.h"
#include "pattern/function.h"

typedef struct Graces {
  Node node;
  Frac offset;
  const Node *mask; // or NULL, to toss a coin for each event
  uint64_t seed;
  const Node *source;
} Graces;

static bool is_graced(Work *w, const Graces *self, const OnsetIndex *cycle, size_t k) {
  Span whole = cycle->onsets[k]->whole;
  if (self->mask)
    return mask_touches(w, self->mask, whole);
  return random_seeded(w, self->seed, whole.start, k) < 0.5;
}

// Indexes the cycle that starts at `number`, unless `index` already holds it.
static void onset_index_cycle(Work *w, const Graces *self, OnsetIndex *onset_index, Frac number) {
  if (!span_holds(onset_index->span, number))
    *onset_index = onset_index_span(w, self->source, span_of_cycle(w, number));
}

// Onset `k` of a cycle. Past the last comes the first of the next cycle, or else its own first.
static const Event *onset_or_wrap(Work *w, const Graces *self, const OnsetIndex *cycle,
                                  OnsetIndex *next, size_t k) {
  if (k < cycle->onset_count)
    return cycle->onsets[k];
  onset_index_cycle(w, self, next, cycle->span.stop);
  return next->onset_count > 0 ? next->onsets[0] : cycle->onsets[0];
}

static void add_graces(Work *w, const Graces *self, const OnsetIndex *cycle, OnsetIndex *next,
                       Span span) {
  size_t later = 0;
  for (size_t k = 0; k < cycle->onset_count; k++) {
    Frac start = cycle->onsets[k]->whole.start;
    Span whole = {frac_sub(w, start, self->offset), start};
    Span part = span_intersect(whole, span);
    if (span_is_empty(part) || !is_graced(w, self, cycle, k))
      continue;
    while (later < cycle->onset_count && frac_le(cycle->onsets[later]->whole.start, start))
      later++;
    const Event *foretold = onset_or_wrap(w, self, cycle, next, later);
    events_add(w, (Event){whole, part, foretold->value, foretold->origin, false});
  }
}

static void query_graces(Work *w, const Node *node, Span span) {
  const Graces *self = (const Graces *)node;
  node_query(w, self->source, span);
  Span graced = {span.start, frac_add(w, span.stop, self->offset)};
  OnsetIndex next = ONSET_INDEX_EMPTY;
  FOR_EACH_CYCLE (w, cycle, graced) {
    OnsetIndex here = next;
    onset_index_cycle(w, self, &here, cycle.whole.start);
    add_graces(w, self, &here, &next, span);
  }
}

static const Node *pat_graces(Work *w, Frac offset, const Node *mask, uint64_t seed,
                              const Node *p) {
  if (frac_sign(offset) < 0)
    work_fail(w, "expected an offset of 0 or more, got %s", frac_show(w, offset));
  if (frac_sign(offset) == 0)
    return p;
  const Node *node =
      NODE_NEW(w, Graces, query_graces, .offset = offset, .mask = mask, .seed = seed, .source = p);
  return node_with_steps(w, node, p->steps);
}

static const Node *gracenotes(Work *w, const Arg *a) {
  return pat_graces(w, a[0].time, a[1].pattern, 0, a[2].pattern);
}

static const Node *gracenotes_rand(Work *w, const Arg *a) {
  return pat_graces(w, a[0].time, NULL, a[2].seed, a[1].pattern);
}

static const Function functions[] = {
    {"gracenotes", PARAMS(TIME("offset"), MASK("mask"), SUBJECT), gracenotes,
     .summary = "Adds a grace note of length offset before each event that touches the mask. It "
                "has the value of the event that comes next.",
     .example = "gracenotes(1/8, '1 0 1 0', n'c a f e' .. s'superpiano')"},
    {"gracenotesRand", PARAMS(TIME("offset"), SUBJECT, SEED), gracenotes_rand,
     .summary = "Gives each event a grace note with odds of one half, drawn afresh for each call.",
     .example = "gracenotesRand(1/16, n'c a f e' .. s'superpiano')"},
};

const Family gracenotes_family = FAMILY("Morecycles", functions);
