// Choosing among values and patterns at random.
#include <math.h>

#include "library/building.h"
#include "library/support/params.h"
#include "library/support/random.h"

// Levels outside 0 to 1 wrap round.
static size_t place_of(double level, size_t count) {
  double place = fmod(floor(level * (double)count), (double)count);
  return isfinite(place) ? (size_t)(place < 0 ? place + (double)count : place) : 0;
}

static Value value_at_level(Work *w, const void *data, Value level) {
  (void)w;
  const Arg *values = data;
  return values->list.items[place_of(level.number, values->list.count)].value;
}

static const Node *pat_choose(Work *w, const Node *levels, const Arg *values) {
  return values->list.count ? pat_convert(w, value_at_level, values, levels) : pat_silence();
}

static const Node *choose(Work *w, const Arg *a) {
  return pat_choose(w, pat_rand(w), &a[0]);
}

static const Node *choose_by(Work *w, const Arg *a) {
  return pat_choose(w, a[0].pattern, &a[1]);
}

static const Node *cycle_choose(Work *w, const Arg *a) {
  return pat_choose(w, pat_rand_each_cycle(w), &a[0]);
}

typedef struct Turns {
  const Node *cat;
  size_t count;
} Turns;

static const Node *skip_turns(Work *w, const void *data, const Event *level) {
  const Turns *turns = data;
  return pat_early(w, frac_int((int64_t)place_of(level->value.number, turns->count)), turns->cat);
}

static const Node *randcat(Work *w, const Arg *a) {
  size_t count = a[0].list.count;
  if (count == 0)
    return pat_silence();
  const Turns *turns = WORK_NEW(w, Turns, pat_cat(w, arg_patterns(w, a[0]), count), count);
  return pat_bind(w, JOIN_MIX, skip_turns, turns, pat_rand_each_cycle(w));
}

// ---- With weights ----

static Value check_weight(Work *w, const void *data, Value weight) {
  (void)data;
  if (weight.number < 0)
    value_fail(w, "a weight of 0 or more", weight);
  return weight;
}

static void add_total(List *totals, Value weight) {
  double before = totals->count ? totals->items[totals->count - 1].number : 0;
  totals->items[totals->count++] = value_finite(before + weight.number);
}

static Value append_total(Work *w, const void *data, Value totals, Value weight) {
  (void)data;
  List *longer = list_copy(w, totals.list, 1);
  add_total(longer, weight);
  return value_list(longer);
}

static const Node *weight_at(const Arg *pairs, size_t index) {
  return pairs->list.items[index].list.items[1].pattern;
}

// Lists of the running totals of the weights in {choice, weight} pairs.
static const Node *running_totals(Work *w, const Arg *pairs) {
  List *known = list_copy(w, NULL, pairs->list.count);
  while (known->count < pairs->list.count && pat_constant(weight_at(pairs, known->count)))
    add_total(known, *pat_constant(weight_at(pairs, known->count)));
  const Node *totals = pat_pure(w, value_list(known));
  for (size_t i = known->count; i < pairs->list.count; i++)
    totals = pat_combine(w, FROM_BOTH, append_total, NULL, totals, weight_at(pairs, i));
  return totals;
}

// The place of the choice at that level, or none when all weights are 0.
static Value weighted_place(Work *w, const void *data, Value level, Value totals) {
  (void)data;
  const List *list = totals.list;
  double total = list->count ? list->items[list->count - 1].number : 0;
  if (total <= 0)
    return (Value){VALUE_NONE};
  double target = fmax(level.number, 0) * total;
  size_t place = 0;
  while (list->items[place].number <= target && list->items[place].number < total)
    place++;
  work_spend(w, (int64_t)place);
  return value_number((double)place);
}

static const Node *weighted_places(Work *w, const Node *levels, const Arg *pairs) {
  return pat_combine(w, FROM_LEFT, weighted_place, NULL, levels, running_totals(w, pairs));
}

static Arg choice_at(const Arg *pairs, Value place) {
  return pairs->list.items[(size_t)place.number].list.items[0];
}

static Value chosen_value(Work *w, const void *pairs, Value place) {
  (void)w;
  return choice_at(pairs, place).value;
}

static const Node *chosen_pattern(Work *w, const void *pairs, const Event *place) {
  (void)w;
  return choice_at(pairs, place->value).pattern;
}

static const Node *wchoose(Work *w, const Arg *a) {
  return pat_convert(w, chosen_value, &a[0], weighted_places(w, pat_rand(w), &a[0]));
}

static const Node *wchoose_by(Work *w, const Arg *a) {
  return pat_convert(w, chosen_value, &a[1], weighted_places(w, a[0].pattern, &a[1]));
}

static const Node *wrandcat(Work *w, const Arg *a) {
  const Node *places = weighted_places(w, pat_rand_each_cycle(w), &a[0]);
  return pat_bind(w, JOIN_MIX, chosen_pattern, &a[0], places);
}

// ---- A new sequence in each cycle ----

static Value drawn_place(Work *w, const void *draws, Value step) {
  (void)w;
  return value_number((double)((const Draw *)draws)[(size_t)step.number].place);
}

static const Node *shuffled_run(Work *w, const void *data, Frac cycle) {
  int64_t count = ((const Arg *)data)->integer;
  return pat_convert(w, drawn_place, random_order_at(w, cycle, count), pat_run(w, count));
}

static const Node *randrun(Work *w, const Arg *a) {
  if (a[0].integer <= 0)
    return pat_silence();
  return node_with_steps(w, pat_by_cycle(w, shuffled_run, a), frac_int(a[0].integer));
}

static size_t next_state(Work *w, Arg weights, double level) {
  work_spend(w, (int64_t)weights.list.count);
  double total = 0, so_far = 0;
  for (size_t i = 0; i < weights.list.count; i++)
    total += weights.list.items[i].number;
  for (size_t i = 0; i < weights.list.count; i++) {
    so_far += weights.list.items[i].number;
    if (so_far > 0 && so_far >= level * total)
      return i;
  }
  return 0;
}

static const Node *markov_cycle(Work *w, const void *data, Frac cycle) {
  const Arg *a = data;
  int64_t count = a[0].integer;
  size_t state = (size_t)frac_index(w, frac_int(a[1].integer), (int64_t)a[2].list.count);
  const Node **steps = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++) {
    steps[i] = pat_number(w, (double)state);
    double level = random_at(w, frac_add(w, cycle, frac(i + 1, count)));
    state = next_state(w, a[2].list.items[state], level);
  }
  return pat_fastcat(w, steps, (size_t)count);
}

static const Node *markov_pat(Work *w, const Arg *a) {
  size_t states = a[2].list.count;
  for (size_t i = 0; i < states; i++)
    if (a[2].list.items[i].list.count > states)
      work_fail(w, "row %zu has more weights than there are rows", i + 1);
  if (a[0].integer <= 0 || states == 0)
    return pat_silence();
  return node_with_steps(w, pat_by_cycle(w, markov_cycle, a), frac_int(a[0].integer));
}

// clang-format off
#define WEIGHT(shape) {shape, "weight", .reader = {READ_NUMBER, check_weight}}
// clang-format on
#define WEIGHTED(choice) LIST("choices", TUPLE("choice", choice, WEIGHT(SHAPE_PATTERN)))
#define LEVELS PATTERN_OF("levels", READ_NUMBER)

static const Function functions[] = {
    {"choose", PARAMS(VALUES), choose, .summary = "A signal that picks among the values at random.",
     .example = "s'arpy*8':note(choose{0, 3, 7})"},
    {"chooseBy", PARAMS(LEVELS, VALUES), choose_by,
     .summary = "Picks among the values by a pattern that runs from 0 up to 1.",
     .example = "s'arpy*8':note(chooseBy(saw, {0, 3, 7}))"},
    {"cycleChoose", PARAMS(VALUES), cycle_choose,
     .summary = "Picks one of the values for each cycle.",
     .example = "s(cycleChoose{'bd', 'sn', 'cp'})"},
    {"wchoose", PARAMS(WEIGHTED(VALUE("value"))), wchoose,
     .summary = "Like `choose`, from `{value, weight}` pairs.",
     .example = "s'arpy*8':note(wchoose{{0, 3}, {7, 1}})"},
    {"wchooseBy", PARAMS(LEVELS, WEIGHTED(VALUE("value"))), wchoose_by,
     .summary = "Like `chooseBy`, from `{value, weight}` pairs.",
     .example = "s'arpy*8':note(wchooseBy(saw, {{0, 3}, {7, 1}}))"},
    {"randcat", PARAMS(PATTERNS), randcat,
     .summary = "Plays one of the patterns in each cycle, at random.",
     .example = "randcat(s'bd*2', s'sn hh cp')"},
    {"wrandcat", PARAMS(WEIGHTED(PATTERN("p"))), wrandcat,
     .summary = "Like `randcat`, from `{pattern, weight}` pairs.",
     .example = "wrandcat{{s'bd*2', 3}, {s'sn hh cp', 1}}"},
    {"randrun", PARAMS(INTEGER("count")), randrun,
     .summary = "The numbers from 0 to `count` - 1, in a new order in each cycle.",
     .example = "note(randrun(8)):s'arpy'"},
    {"markovPat",
     PARAMS(INTEGER("steps"), INTEGER("start"), LIST("rows", LIST("weights", WEIGHT(SHAPE_FIXED)))),
     markov_pat,
     .summary =
         "Walks through states, numbered from 0, beginning at `start` in each cycle. Each state has a row of weights for which comes next.",
     .example = "n(markovPat(8, 0, {{0.1, 0.9}, {0.6, 0.4}})):s'drum'"},
};

const Family random_choice_family = FAMILY("Chance", functions);
