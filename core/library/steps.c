// Measuring patterns in steps instead of cycles. One whose steps are unknown is left as it is.
#include <stdlib.h>

#include "library/support/params.h"
#include "library/support/retime.h"

static const Node *pat_stepcat(Work *w, const Node *const *patterns, size_t count) {
  Frac *weights = WORK_ARRAY(w, Frac, count);
  for (size_t i = 0; i < count; i++)
    weights[i] = node_has_steps(patterns[i]) ? patterns[i]->steps : frac_int(1);
  return pat_timecat(w, patterns, weights, count);
}

static const Node *stepcat(Work *w, const Arg *a) {
  return pat_stepcat(w, arg_patterns(w, a[0]), a[0].list.count);
}

// As in Tidal, the whole round is played as many times as there are groups.
static const Node *stepalt(Work *w, const Arg *a) {
  const Arg *groups = a[0].list.items;
  size_t count = a[0].list.count, used = 0;
  Frac period = frac_int(1);
  for (size_t i = 0; i < count; i++)
    if (groups[i].list.count > 0)
      period = frac_lcm(w, period, frac_int((int64_t)groups[i].list.count));
  if (frac_to_double(period) * (double)count * (double)count > LIMIT_QUERY_EVENTS)
    work_fail(w, "these groups are past the limit of %d turns to come round", LIMIT_QUERY_EVENTS);
  size_t rounds = (size_t)frac_floor(w, period).num * count;
  const Node **turns = nodes_new(w, (int64_t)(rounds * count));
  for (size_t round = 0; round < rounds; round++)
    for (size_t i = 0; i < count; i++)
      if (groups[i].list.count > 0)
        turns[used++] = groups[i].list.items[round % groups[i].list.count].pattern;
  return pat_stepcat(w, turns, used);
}

static const Node *with_steps(Work *w, Frac steps, const Node *p) {
  return node_with_steps(w, p, frac_reduce(frac_max(steps, frac_int(0))));
}

static const Node *nothing(Work *w, const Arg *a) {
  (void)a;
  return with_steps(w, frac_int(0), pat_silence());
}

static bool has_some_steps(const Node *p) {
  return node_has_steps(p) && frac_sign(p->steps) > 0;
}

static const Node *pace(Work *w, const Arg *a) {
  const Node *p = a[1].pattern;
  if (!has_some_steps(p))
    return p;
  return with_steps(w, frac_abs(w, a[0].time), pat_fast(w, frac_div(w, a[0].time, p->steps), p));
}

static const Node *take(Work *w, Frac count, const Node *p) {
  if (!has_some_steps(p))
    return p;
  Frac share = frac_div(w, count, p->steps);
  Span slot = frac_sign(count) < 0 ? (Span){frac_add(w, frac_int(1), share), frac_int(1)}
                                   : (Span){frac_int(0), share};
  return with_steps(w, frac_min(frac_abs(w, count), p->steps), pat_zoom(w, slot, p));
}

static const Node *drop(Work *w, Frac count, const Node *p) {
  if (!has_some_steps(p))
    return p;
  Frac left = frac_max(frac_sub(w, p->steps, frac_abs(w, count)), frac_int(0));
  return take(w, frac_sign(count) < 0 ? frac_neg(w, left) : left, p);
}

static const Node *expand(Work *w, Frac factor, const Node *p) {
  return node_has_steps(p) ? with_steps(w, frac_mul(w, p->steps, factor), p) : p;
}

static const Node *contract(Work *w, Frac factor, const Node *p) {
  return expand(w, frac_sign(factor) == 0 ? factor : frac_div(w, frac_int(1), factor), p);
}

static const Node *extend(Work *w, Frac factor, const Node *p) {
  return expand(w, factor, pat_fast(w, factor, p));
}

// A function above, with a pattern of amounts.
typedef struct Stepwise {
  Retime apply;
  const Node *amounts, *source;
  const Node *(*as_pattern)(Work *w, Value value); // for stepJoin, whose amounts are the patterns
} Stepwise;

static int compare_times(const void *a, const void *b) {
  return frac_cmp(*(const Frac *)a, *(const Frac *)b);
}

// The times, in order, at which the cycle or a part of the events from `first` starts or stops.
static Frac *edges_of(Work *w, size_t first, Span cycle, size_t *count) {
  Frac *edges = WORK_ARRAY(w, Frac, 2 * (w->count - first + 1));
  size_t found = 0;
  for (size_t i = first; i <= w->count; i++) {
    Span span = i < w->count ? w->events[i].part : cycle;
    edges[found++] = span.start;
    edges[found++] = span.stop;
  }
  qsort(edges, found, sizeof *edges, compare_times);
  *count = 1;
  for (size_t i = 1; i < found; i++)
    if (!frac_eq(edges[i], edges[*count - 1]))
      edges[(*count)++] = edges[i];
  return edges;
}

// What the amounts that hold at `time` make of the source. A rest has unknown steps.
static const Node *section_at(Work *w, const Stepwise *stepwise, size_t first, Frac time) {
  const Node *section = NULL;
  events_spend(w, first);
  for (size_t i = first; i < w->count; i++) {
    if (span_holds(w->events[i].part, time)) {
      Value amount = w->events[i].value;
      const Node *layer = stepwise->as_pattern ? stepwise->as_pattern(w, amount)
                                               : stepwise->apply(w, *amount.frac, stepwise->source);
      section = section ? pat_overlay(w, section, layer) : layer;
    }
  }
  return section ? section : node_with_steps(w, pat_silence(), STEPS_UNKNOWN);
}

// Turns lengths into steps. A section whose steps are unknown gets them at the others' rate.
static void weigh(Work *w, const Node *const *sections, Frac *lengths, size_t count) {
  Frac known_steps = frac_int(0), known_length = frac_int(0);
  for (size_t i = 0; i < count; i++) {
    if (node_has_steps(sections[i])) {
      known_steps = frac_add(w, known_steps, sections[i]->steps);
      known_length = frac_add(w, known_length, lengths[i]);
    }
  }
  Frac rate = frac_sign(known_length) > 0 ? frac_div(w, known_steps, known_length) : frac_int(1);
  for (size_t i = 0; i < count; i++)
    lengths[i] = node_has_steps(sections[i]) ? sections[i]->steps : frac_mul(w, lengths[i], rate);
}

// The results for each of a cycle's amounts, one after another, each as wide as its steps.
static const Node *join_cycle(Work *w, const void *data, Frac number) {
  const Stepwise *stepwise = data;
  Span cycle = span_of_cycle(w, number);
  size_t first = node_query(w, stepwise->amounts, cycle), count;
  const Frac *edges = edges_of(w, first, cycle, &count);
  count--;
  const Node **sections = nodes_new(w, (int64_t)count);
  Frac *weights = WORK_ARRAY(w, Frac, count);
  for (size_t i = 0; i < count; i++) {
    sections[i] = section_at(w, stepwise, first, edges[i]);
    weights[i] = frac_sub(w, edges[i + 1], edges[i]);
  }
  w->count = first;
  weigh(w, sections, weights, count);
  return pat_timecat(w, sections, weights, count);
}

static const Node *join_cycles(Work *w, Stepwise sections) {
  const Stepwise *joined = work_copy(w, &sections, sizeof sections);
  Frac first_steps = join_cycle(w, joined, frac_int(0))->steps;
  return node_with_steps(w, pat_by_cycle(w, join_cycle, joined), first_steps);
}

static const Node *step_join(Work *w, const Arg *a) {
  return join_cycles(w, (Stepwise){.amounts = a[0].pattern, .as_pattern = a[1].as_pattern});
}

static const Node *stepwise(Work *w, const Arg *a) {
  Retime apply = *(const Retime *)a[0].data;
  const Value *constant = pat_constant(a[1].pattern);
  if (constant)
    return apply(w, *constant->frac, a[2].pattern);
  return join_cycles(w, (Stepwise){apply, a[1].pattern, a[2].pattern, NULL});
}

#define STEPWISE(apply, name)                                                                      \
  PARAMS(PRESET(.data = &(const Retime){apply}), PATTERN_OF(name, READ_TIME), SUBJECT), stepwise

static const Function functions[] = {
    {"stepcat", PARAMS(PATTERNS), stepcat,
     .summary = "Joins patterns into one cycle, so that all their steps are equally long.",
     .example = "stepcat(s'bd hh hh', s'sn hh')"},
    {"stepalt", PARAMS(LIST("groups", LIST("group", PATTERN("p")))), stepalt,
     .summary = "Like `stepcat`, going round the groups and taking the next pattern of each.",
     .example = "pace(8, stepalt{{s'bd hh', s'bd'}, {s'sn hh'}})"},
    {"stepJoin", PARAMS(SUBJECT, COMPILER), step_join,
     .summary = "Flattens a pattern of patterns by playing each cycle's one after another, each as "
                "wide as its steps.",
     .example = "stepJoin(fastcat(pure(s'bd sn cp'), pure(s'hh')))"},
    {"nothing", NO_PARAMS, nothing,
     .summary = "Silence without steps, which unlike `silence` takes no room in `stepcat`.",
     .example = "stepcat(s'bd sn', nothing, s'hh')"},
    {"pace", PARAMS(TIME("steps"), SUBJECT), pace,
     .summary = "Plays a pattern at so many of its steps a cycle.",
     .example = "pace(4, s'bd sn hh cp lt')"},
    {"steptake", STEPWISE(take, "steps"),
     .summary = "Keeps so many steps from the start, or if negative from the end.",
     .example = "steptake('1 2 3', s'bd sn hh cp')"},
    {"stepdrop", STEPWISE(drop, "steps"),
     .summary = "Drops so many steps from the end, or if negative from the start.",
     .example = "stepdrop('0 1 2', s'bd sn hh cp')"},
    {"expand", STEPWISE(expand, "factor"),
     .summary = "Multiplies the steps that a pattern counts as, and so its room in `stepcat`.",
     .example = "stepcat(expand(2, s'bd sn'), s'hh hh')"},
    {"contract", STEPWISE(contract, "factor"),
     .summary = "Divides the steps that a pattern counts as, and so its room in `stepcat`.",
     .example = "stepcat(s'bd sn', contract(2, s'hh hh'))"},
    {"extend", STEPWISE(extend, "factor"),
     .summary = "Repeats a pattern so many times, and multiplies its steps to match.",
     .example = "stepcat(extend(2, s'bd hh'), s'sn')"},
};

const Family steps_family = FAMILY("Steps", functions);
