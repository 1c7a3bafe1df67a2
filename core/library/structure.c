#include "library/structure.h"

#include "pattern/function.h"
#include "pattern/primitives.h"

static bool is_true(Work *w, const void *data, Event *event) {
  (void)w, (void)data;
  return event->value.truth;
}

static Value take_left(Work *w, const void *data, Value left, Value right) {
  (void)w, (void)data, (void)right;
  return left;
}

const Node *pat_struct(Work *w, const Node *mask, const Node *p) {
  return pat_combine(w, FROM_RIGHT, take_left, NULL, p, pat_edit(w, is_true, NULL, mask));
}

const Node *pat_mask(Work *w, const Node *mask, const Node *p) {
  return pat_combine(w, FROM_LEFT, take_left, NULL, p, pat_edit(w, is_true, NULL, mask));
}

const Node *pat_segment(Work *w, Frac rate, const Node *p) {
  const Node *grid = pat_fast(w, rate, pat_pure(w, value_bool(true)));
  return node_with_steps(w, pat_combine(w, FROM_RIGHT, take_left, NULL, p, grid),
                         frac_abs(w, rate));
}

static Value opposite(Work *w, const void *data, Value value) {
  (void)w, (void)data;
  return value_bool(!value.truth);
}

const Node *pat_invert(Work *w, const Node *mask) {
  return pat_convert(w, opposite, NULL, mask);
}

static const Node *structure(Work *w, const Arg *a) {
  return pat_struct(w, a[0].pattern, a[1].pattern);
}

static const Node *mask(Work *w, const Arg *a) {
  return pat_mask(w, a[0].pattern, a[1].pattern);
}

static const Node *segment(Work *w, const Arg *a) {
  return pat_segment(w, a[0].time, a[1].pattern);
}

static const Node *inv(Work *w, const Arg *a) {
  return pat_invert(w, a[0].pattern);
}

static const Function functions[] = {
    {"struct", PARAMS(MASK("rhythm"), SUBJECT), structure,
     .summary = "Plays the values of `p` on the true steps of a rhythm.",
     .example = "struct('t ~ t t', s'bd sn')"},
    {"mask", PARAMS(MASK("mask"), SUBJECT), mask,
     .summary = "Silences `p` wherever the mask is false or rests.",
     .example = "mask('1 0 1 1', s'hh*8')"},
    {"segment", PARAMS(TIME("rate"), SUBJECT), segment, .aliases = "discretise",
     .summary = "Samples `p` so many times a cycle, which turns a signal into events.",
     .example = "n(segment(8, range(0, 12, saw))):s'arpy'"},
    {"inv", PARAMS(SUBJECT_OF(READ_BOOL)), inv,
     .summary = "Swaps true and false, as `~p` does on Lua 5.4.",
     .example = "struct(inv't(3,8)', s'hh')"},
};

const Family structure_family = FAMILY("Rhythm", functions);
