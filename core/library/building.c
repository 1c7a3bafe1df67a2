// Making patterns, and putting them one above or after another.
#include "library/building.h"

#include "library/support/params.h"
#include "pattern/places.h"

static bool number_step(Work *w, const void *data, Event *event) {
  int64_t count = *(const int64_t *)data;
  Frac step = frac_mul(w, event->whole.start, frac_int(count));
  event->value = value_number((double)frac_index(w, step, count));
  return true;
}

const Node *pat_run(Work *w, int64_t count) {
  if (count <= 0)
    return pat_silence();
  const Node *grid = pat_fast(w, frac_int(count), pat_number(w, 0));
  const Node *steps = pat_edit(w, number_step, WORK_NEW(w, int64_t, count), grid);
  return node_with_steps(w, steps, frac_int(count));
}

typedef struct Flatten {
  Node node;
  const Node *source;
} Flatten;

static void query_flatten(Work *w, const Node *node, Span span) {
  size_t first = node_query(w, ((const Flatten *)node)->source, span), end = w->count;
  for (size_t i = first; i < end; i++) {
    Event event = w->events[i];
    const List *list = value_chord_notes(event.value);
    if (!list && event.value.type == VALUE_LIST)
      list = event.value.list;
    if (!list)
      events_add(w, event);
    for (size_t k = 0; list && k < list->count; k++) {
      event.value = list->items[k];
      events_add(w, event);
    }
  }
  events_remove(w, first, end);
  events_spend(w, first);
}

const Node *pat_flatten(Work *w, const Node *p) {
  return node_with_steps(w, NODE_NEW(w, Flatten, query_flatten, .source = p), p->steps);
}

const Node *pat_bind_inner(Work *w, Expand expand, const void *data, const Node *outer) {
  const Value *constant = pat_constant(outer);
  return constant ? pat_add_places(w, pat_constant_origin(outer),
                                   expand(w, data, &(Event){.value = *constant}))
                  : pat_bind(w, JOIN_INNER, expand, data, outer);
}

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

static const Node *append(Work *w, const Arg *a) {
  return cat(w, &(Arg){.list = {a, 2}});
}

static const Node *fast_append(Work *w, const Arg *a) {
  return fastcat(w, &(Arg){.list = {a, 2}});
}

static const Node **constants(Work *w, Arg values) {
  const Node **nodes = nodes_new(w, (int64_t)values.list.count);
  for (size_t i = 0; i < values.list.count; i++)
    nodes[i] = pat_pure(w, values.list.items[i].value);
  return nodes;
}

static const Node *from_list(Work *w, const Arg *a) {
  return pat_cat(w, constants(w, a[0]), a[0].list.count);
}

static const Node *fast_from_list(Work *w, const Arg *a) {
  return pat_fastcat(w, constants(w, a[0]), a[0].list.count);
}

static const Node *from_maybes(Work *w, const Arg *a) {
  const Node **steps = constants(w, a[0]);
  for (size_t i = 0; i < a[0].list.count; i++)
    if (value_eq(w, a[0].list.items[i].value, value_bool(false)))
      steps[i] = pat_silence();
  return pat_fastcat(w, steps, a[0].list.count);
}

// As in Tidal, a length between two whole numbers goes to the nearer.
static int64_t length_of(Work *w, Value value) {
  return value_as_integer(w, value_number(value.number + 0.5));
}

static const Node *run_of(Work *w, const void *data, const Event *length) {
  (void)data;
  return pat_run(w, length_of(w, length->value));
}

static const Node *run(Work *w, const Arg *a) {
  const Value *length = pat_constant(a[0].pattern);
  return length ? pat_run(w, length_of(w, *length))
                : pat_bind(w, JOIN_MIX, run_of, NULL, a[0].pattern);
}

static const Node *growing_run(Work *w, const void *longest, Frac cycle) {
  return pat_run(w, frac_index(w, cycle, *(const int64_t *)longest) + 1);
}

static const Node *scan_of(Work *w, const void *data, const Event *length) {
  (void)data;
  int64_t longest = length_of(w, length->value);
  return longest > 0 ? pat_by_cycle(w, growing_run, WORK_NEW(w, int64_t, longest)) : pat_silence();
}

static const Node *scan(Work *w, const Arg *a) {
  return pat_bind(w, JOIN_MIX, scan_of, NULL, a[0].pattern);
}

typedef struct Lookup {
  Arg values;
  int64_t offset;
} Lookup;

static Value look_up(Work *w, const void *data, Value index) {
  const Lookup *lookup = data;
  Frac place = frac_int(value_as_integer(w, index) + lookup->offset);
  return lookup->values.list.items[frac_index(w, place, (int64_t)lookup->values.list.count)].value;
}

static const Node *fit_cycle(Work *w, const void *data, Frac cycle) {
  const Arg *a = data;
  Frac moved = frac_mul(w, cycle, frac_int(a[0].integer));
  int64_t offset = frac_index(w, moved, (int64_t)a[1].list.count);
  return pat_convert(w, look_up, WORK_NEW(w, Lookup, a[1], offset), a[2].pattern);
}

static const Node *fit(Work *w, const Arg *a) {
  if (a[1].list.count == 0)
    return pat_silence();
  return node_with_steps(w, pat_by_cycle(w, fit_cycle, a), a[2].pattern->steps);
}

static bool swap_value(Work *w, const void *table, Event *event) {
  Value name = event->value;
  if (value_chord_notes(name))
    value_fail(w, reading_name(READ_WORD), name);
  if (!value_try_read(w, READ_WORD, &name))
    return false;
  const Arg *found = arg_named(w, *(const Arg *)table, name.word->text, name.word->length);
  if (found)
    event->value = found->value;
  return found != NULL;
}

static const Node *swap(Work *w, const Arg *a) {
  return pat_edit(w, swap_value, &a[0], a[1].pattern);
}

static const Node *flatpat(Work *w, const Arg *a) {
  return pat_flatten(w, a[0].pattern);
}

static const Function functions[] = {
    {"mini", PARAMS(PATTERN("notation")), same,
     .summary = "The pattern that a string spells in mini-notation.",
     .example = "s(mini'bd [sn sn]':fast(2))"},
    {"pure", PARAMS(VALUE("value")), pure, .aliases = "atom",
     .summary = "One event a cycle. A string is taken as it is, not as notation.",
     .example = "s(pure'bd')"},
    {"silence", NO_PARAMS, silence, .summary = "The pattern without events.",
     .example = "cat(s'bd*4', silence)"},
    {"stack", PARAMS(PATTERNS), stack, .summary = "Plays patterns at the same time.",
     .example = "stack(s'bd*2', s'~ sn', s'hh*8')"},
    {"cat", PARAMS(PATTERNS), cat, .aliases = "slowcat slowCat",
     .summary = "Plays a cycle of each pattern in turn. Each is paused while the others play.",
     .example = "cat(s'bd*2', s'sn hh cp')"},
    {"fastcat", PARAMS(PATTERNS), fastcat, .aliases = "fastCat",
     .summary = "Squeezes a cycle of each pattern into one cycle.",
     .example = "fastcat(s'bd*2', s'sn hh cp')"},
    {"fromList", PARAMS(VALUES), from_list,
     .summary = "Plays the values in turn, one a cycle. Strings are taken as they are.",
     .example = "s(fromList{'bd', 'sn', 'hh'})"},
    {"fastFromList", PARAMS(VALUES), fast_from_list, .aliases = "listToPat",
     .summary = "Plays the values in one cycle. Strings are taken as they are.",
     .example = "s(fastFromList{'bd', 'sn', 'hh'})"},
    {"fromMaybes", PARAMS(VALUES), from_maybes,
     .summary = "Plays the values in one cycle, with a rest for each `false`.",
     .example = "s(fromMaybes{'bd', false, 'sn', 'sn'})"},
    {"append", PARAMS(PATTERN("first"), SUBJECT), append, .aliases = "slowAppend slowappend",
     .method_puts_self_first = true,
     .summary = "Alternates cycles of two patterns. `a:append(b)` plays `a` first.",
     .example = "append(s'bd*2', s'sn hh cp')"},
    {"fastAppend", PARAMS(PATTERN("first"), SUBJECT), fast_append, .aliases = "fastappend",
     .method_puts_self_first = true,
     .summary = "Gives each of two patterns half of the cycle. `a:fastAppend(b)` plays `a` first.",
     .example = "fastAppend(s'bd*2', s'sn hh cp')"},
    {"run", PARAMS(PATTERN_OF("count", READ_NUMBER)), run,
     .summary = "Counts from 0 to `count` - 1 in each cycle.", .example = "note(run(8)):s'arpy'"},
    {"scan", PARAMS(PATTERN_OF("count", READ_NUMBER)), scan,
     .summary = "Plays `run(1)`, `run(2)` and so on up to `run(count)`, one a cycle.",
     .example = "note(scan(8)):s'arpy'"},
    {"fit", PARAMS(INTEGER("step"), VALUES, SUBJECT_OF(READ_INTEGER)), fit,
     .summary =
         "Picks values by the numbers in `p`, from 0, moving `step` places along the list each cycle.",
     .example = "s(fit(1, {'bd', 'sn', 'hh'}, '0 [1 2] 0 1'))"},
    {"swap", PARAMS(NAMED("replacements", VALUE("value")), SUBJECT), swap,
     .summary =
         "Replaces values by a table, or a list of `{old, new}` pairs, and drops the others.",
     .example = "s(swap({a = 'bd', b = 'sn'}, 'a b a c'))"},
    {"flatpat", PARAMS(SUBJECT), flatpat, .aliases = "uncollect",
     .summary = "Plays the items of each list in `p` together.",
     .example = "n(flatpat(fromList{{0, 4, 7}, {2, 5}})):s'superpiano'"},
    {"id", PARAMS(SUBJECT), same, .summary = "The transform that changes nothing.",
     .example = "layer({id, fast(2)}, s'bd sn')"},
};

const Family building_family = FAMILY("Building", functions);
