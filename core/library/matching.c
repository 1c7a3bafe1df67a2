// Transforming the events whose controls match.
#include "library/support/params.h"
#include "pattern/controls.h"
#include "pattern/primitives.h"

// Without a test, only equal values agree.
static bool agrees(Work *w, const Callback *test, Value wanted, Value found) {
  if (!test)
    return value_eq(w, wanted, found);
  return value_as_bool(w, callback_call(w, test, (Value[]){wanted, found}, 2));
}

static bool includes(Work *w, const Callback *test, const Controls *controls,
                     const Controls *wanted) {
  controls_spend(w, controls, wanted->count);
  for (size_t i = 0; i < wanted->count; i++) {
    const Value *value = controls_find(controls, wanted->items[i].key);
    if (!value || !agrees(w, test, wanted->items[i].value, *value))
      return false;
  }
  return true;
}

typedef struct Sieve {
  bool (*match)(Work *w, const struct Sieve *sieve, const Event *event);
  const Callback *test;
  Arg wanted;
  bool keeps_matches;
} Sieve;

static bool matches_pattern(Work *w, const Sieve *sieve, const Event *event) {
  const Controls *controls = value_as_controls(w, event->value);
  size_t first = node_query_at(w, sieve->wanted.pattern, event->whole.start);
  bool is_match = false;
  for (size_t i = first; i < w->count && !is_match; i++)
    is_match = includes(w, sieve->test, controls, value_as_controls(w, w->events[i].value));
  w->count = first;
  return is_match;
}

static bool is_in_range(Work *w, Value value, const Arg *bounds) {
  return value_try_read(w, READ_NOTE, &value) && bounds[0].number <= value.number &&
         value.number <= bounds[1].number;
}

static bool matches_ranges(Work *w, const Sieve *sieve, const Event *event) {
  Arg ranges = sieve->wanted;
  const Controls *controls = value_as_controls(w, event->value);
  for (size_t i = 0; i < ranges.list.count; i++) {
    const Arg *pair = ranges.list.items[i].list.items;
    work_spend(w, 1);
    controls_spend(w, controls, 1);
    const Value *value = controls_find_named(controls, pair[0].word->text);
    if (!value || !is_in_range(w, *value, pair[1].list.items))
      return false;
  }
  return true;
}

static bool passes(Work *w, const void *data, Event *event) {
  const Sieve *sieve = data;
  return sieve->match(w, sieve, event) == sieve->keeps_matches;
}

// Without a transform, the events that pass stay as they are.
static const Node *sift(Work *w, Sieve sieve, const Transform *f, const Node *p) {
  const Node *passed = pat_edit(w, passes, work_copy(w, &sieve, sizeof sieve), p);
  return f ? transform_apply(w, f, passed) : passed;
}

static const Node *set_apart(Work *w, Sieve sieve, const Arg *a) {
  Sieve matching = {sieve.match, sieve.test, a[2], true}, rest = {sieve.match, sieve.test, a[2]};
  const Node *shared = pat_shared(w, a[3].pattern);
  const Node *matched = sift(w, matching, a[0].transform, shared);
  const Node *others = sift(w, rest, a[1].transform, shared);
  return pat_share(w, a[3].pattern, pat_overlay(w, matched, others));
}

static const Node *contrast(Work *w, const Arg *a) {
  return set_apart(w, (Sieve){matches_pattern}, a);
}

static const Node *contrast_by(Work *w, const Arg *a) {
  return set_apart(w, (Sieve){matches_pattern, a[0].callback}, a + 1);
}

static const Node *contrast_range(Work *w, const Arg *a) {
  return set_apart(w, (Sieve){matches_ranges}, a);
}

#define UNCHANGED PRESET(.transform = NULL)
#define CONTROLS PATTERN_OF("controls", READ_CONTROLS), SOUNDS
#define RANGES NAMED("ranges", TUPLE("range", NOTE("low"), NOTE("high"))), SOUNDS

static const Function functions[] = {
    {"fix", PARAMS(TRANSFORM("f"), UNCHANGED, CONTROLS), contrast,
     .summary = "Transforms the events that have the given controls.",
     .example = "fix(speed(2), s'hh', s'bd hh sn hh')"},
    {"unfix", PARAMS(UNCHANGED, TRANSFORM("f"), CONTROLS), contrast,
     .summary = "Transforms the events that do not have the given controls.",
     .example = "unfix(speed(2), s'hh', s'bd hh sn hh')"},
    {"contrast", PARAMS(TRANSFORM("f"), TRANSFORM("g"), CONTROLS), contrast,
     .summary = "Applies `f` to the events that have the given controls, and `g` to the others.",
     .example = "contrast(speed(2), crush(4), s'hh', s'bd hh sn hh')"},
    {"contrastBy", PARAMS(CALLBACK("test"), TRANSFORM("f"), TRANSFORM("g"), CONTROLS), contrast_by,
     .summary = "Like `contrast`, where `test` compares each given value with the event's.",
     .example = "contrastBy(function(a, b) return a >= b end, pan(0), pan(1), n(2), n'0 2 4')"},
    {"fixRange", PARAMS(TRANSFORM("f"), UNCHANGED, RANGES), contrast_range,
     .summary = "Transforms the events whose controls lie in the given ranges, ends included.",
     .example = "fixRange(crush(4), {note = {0, 7}}, note'1 12 7 11':s'arpy')"},
    {"unfixRange", PARAMS(UNCHANGED, TRANSFORM("f"), RANGES), contrast_range,
     .summary = "Transforms the events that `fixRange` leaves alone.",
     .example = "unfixRange(crush(4), {note = {0, 7}}, note'1 12 7 11':s'arpy')"},
    {"contrastRange", PARAMS(TRANSFORM("f"), TRANSFORM("g"), RANGES), contrast_range,
     .summary =
         "Applies `f` to the events whose controls lie in the ranges, and `g` to the others.",
     .example = "contrastRange(pan(0), pan(1), {note = {0, 7}}, note'1 12 7 11':s'arpy')"},
};

const Family matching_family = FAMILY("Conditions", functions);
