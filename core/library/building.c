// Making patterns, and putting them one above or after another.
#include "pattern/function.h"
#include "pattern/primitives.h"

static const Node *same(Work *w, const Arg *a) {
  (void)w;
  return a[0].pattern;
}

static const Node *pure(Work *w, const Arg *a) {
  return pat_pure(w, a[0].value);
}

static const Node *silence(Work *w, const Arg *a) {
  (void)w, (void)a;
  return pat_silence();
}

static const Node *stack(Work *w, const Arg *a) {
  return pat_stack(w, arg_patterns(w, a[0]), a[0].list.count);
}

static const Node *cat(Work *w, const Arg *a) {
  return pat_cat(w, arg_patterns(w, a[0]), a[0].list.count);
}

static const Node *fastcat(Work *w, const Arg *a) {
  return pat_fastcat(w, arg_patterns(w, a[0]), a[0].list.count);
}

static const Node *from_list(Work *w, const Arg *a) {
  const Node **turns = nodes_new(w, (int64_t)a[0].list.count);
  for (size_t i = 0; i < a[0].list.count; i++)
    turns[i] = pat_pure(w, a[0].list.items[i].value);
  return pat_cat(w, turns, a[0].list.count);
}

#define PATTERNS PARAMS(LIST("patterns", PATTERN("p")))

static const Function functions[] = {
    {"mini", PARAMS(PATTERN("notation")), same,
     .summary = "The pattern that a string spells in mini-notation.",
     .example = "s(mini'bd [sn sn]':fast(2))"},
    {"pure", PARAMS(VALUE("value")), pure, .aliases = "atom",
     .summary = "One event a cycle. A string is taken as it is, not as notation.",
     .example = "s(pure'bd')"},
    {"silence", NO_PARAMS, silence, .summary = "The pattern without events.",
     .example = "cat(s'bd*4', silence)"},
    {"stack", PATTERNS, stack, .summary = "Plays patterns at the same time.",
     .example = "stack(s'bd*2', s'~ sn', s'hh*8')"},
    {"cat", PATTERNS, cat, .aliases = "slowcat slowCat",
     .summary = "Plays a cycle of each pattern in turn. Each is paused while the others play.",
     .example = "cat(s'bd*2', s'sn hh cp')"},
    {"fastcat", PATTERNS, fastcat, .aliases = "fastCat",
     .summary = "Squeezes a cycle of each pattern into one cycle.",
     .example = "fastcat(s'bd*2', s'sn hh cp')"},
    {"fromList", PARAMS(LIST("values", VALUE("value"))), from_list,
     .summary = "Plays the values in turn, one a cycle. Strings are taken as they are.",
     .example = "s(fromList{'bd', 'sn', 'hh'})"},
};

const Family building_family = FAMILY("Building", functions);
