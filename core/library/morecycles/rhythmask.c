// rhythmask and its kin pair events with the entries of a mask by count, not by time.
#include <string.h>

#include "library/morecycles/argument_lookup.h"
#include "library/morecycles/onset_index.h"
#include "library/support/random.h"
#include "pattern/function.h"
#include "pattern/places.h"
#include "pattern/primitives.h"

// ---- The entries of a boolean pattern ----

typedef struct Entries {
  Frac cycle;
  int64_t count; // at least 1
  const bool *items;
  const Origin **origins; // of each, or NULL unless origins are joined
} Entries;

// How many entries a rest stands for: one for each of the mask's steps that it takes up.
static int64_t rest_entries(Work *w, const Node *mask, Span rest) {
  if (span_is_empty(rest))
    return 0;
  if (!node_has_steps(mask) || frac_sign(mask->steps) <= 0)
    return 1;
  Frac steps = frac_ceil(w, frac_mul(w, span_length(w, rest), mask->steps));
  return frac_reduce(frac_min(steps, frac_int(LIMIT_QUERY_EVENTS))).num;
}

// Counts the entries of a indexed cycle, and fills in `items` and `origins` unless they are NULL.
static int64_t walk_entries(Work *w, const Node *mask, const OnsetIndex *cycle, bool *items,
                            const Origin **origins) {
  int64_t count = 0;
  Frac reached = cycle->span.start;
  for (size_t i = 0; i < cycle->count; i++) {
    const Event *step = &cycle->events[i];
    count += rest_entries(w, mask, (Span){reached, step->part.start});
    reached = frac_max(reached, step->part.stop);
    if (!event_has_onset(step) && cycle->onset_count > 0)
      continue;
    if (items)
      items[count] = step->value.truth;
    if (origins)
      origins[count] = step->origin;
    count++;
  }
  return count + rest_entries(w, mask, (Span){reached, cycle->span.stop});
}

static Entries read_entries(Work *w, const Node *mask, Frac number) {
  OnsetIndex cycle = onset_index_span(w, mask, span_of_cycle(w, number));
  int64_t count = walk_entries(w, mask, &cycle, NULL, NULL);
  bool *items = WORK_ARRAY(w, bool, count);
  memset(items, 0, (size_t)count * sizeof(bool));
  size_t size = (size_t)count * sizeof(const Origin *);
  const Origin **origins = w->joins_origins ? (const Origin **)work_alloc(w, size) : NULL;
  if (origins)
    memset((void *)origins, 0, size);
  walk_entries(w, mask, &cycle, items, origins);
  // A signal has no steps, so it is read once a cycle.
  if (cycle.has_signals && cycle.count == 0)
    memset(items, mask_touches(w, mask, cycle.span, &(const Origin *){NULL}),
           (size_t)count * sizeof(bool));
  return (Entries){number, count, items, origins};
}

// A mask's length is that of its first cycle, so that an entry is found without counting up to it.
typedef struct Cursor {
  int64_t length;
  Entries last_read;
} Cursor;

static bool mask_entry(Work *w, const void *mask, Frac number, void **memo, Event *event) {
  if (!*memo) {
    Entries first = read_entries(w, mask, frac_int(0));
    *memo = WORK_NEW(w, Cursor, .length = first.count, .last_read = first);
  }
  Cursor *cursor = *memo;
  Frac cycle = frac_floor(w, frac_mul(w, number, frac(1, cursor->length)));
  if (!frac_eq(cycle, cursor->last_read.cycle))
    cursor->last_read = read_entries(w, mask, cycle);
  Frac step = frac_int(frac_index(w, number, cursor->length));
  int64_t index = frac_index(w, step, cursor->last_read.count);
  if (cursor->last_read.origins)
    event_add_places(w, event, cursor->last_read.origins[index]);
  return cursor->last_read.items[index];
}

// ---- Entries drawn against odds ----

typedef struct Odds {
  const Node **items;
  int64_t count;
} Odds;

static Value check_odds(Work *w, const void *data, Value odds) {
  (void)data;
  if (odds.number < 0 || odds.number > 1)
    work_fail(w, "expected odds from 0 to 1, got %s", value_show(w, odds));
  return odds;
}

static const Odds *odds_new(Work *w, Arg list) {
  if (list.list.count == 0)
    work_fail(w, "expected a table of one or more odds, got an empty one");
  return WORK_NEW(w, Odds, .items = arg_patterns(w, list), .count = (int64_t)list.list.count);
}

static bool odds_entry(Work *w, const void *data, Frac number, void **memo, Event *event) {
  (void)memo;
  const Odds *odds = data;
  Frac time = frac_mul(w, number, frac(1, odds->count));
  const Origin *origin;
  double chance = number_at(w, odds->items[frac_index(w, number, odds->count)], time, &origin);
  event_add_places(w, event, origin);
  return random_at(w, time) < chance;
}

static bool draw_step(Work *w, const void *odds, Event *step) {
  step->value = value_bool(odds_entry(w, odds, step->whole.start, NULL, step));
  return true;
}

static const Node *prob_mask_pattern(Work *w, const Arg *a) {
  const Odds *odds = odds_new(w, a[0]);
  const Node *one_a_cycle = pat_edit(w, draw_step, odds, pat_pure(w, value_bool(true)));
  Frac steps = frac_int(odds->count);
  return node_with_steps(w, pat_fast(w, steps, one_a_cycle), steps);
}

// ---- Pairing ----

// The entry for the event with this number. `memo` is its own for the events of one cycle.
typedef bool (*Entry)(Work *w, const void *data, Frac number, void **memo, Event *event);

typedef struct Pairing {
  Entry entry;
  const void *data;
  bool keeps; // the entry whose events are kept
} Pairing;

static bool is_kept(Work *w, const void *data, OnsetRef place, Event *event) {
  const Pairing *self = data;
  OnsetIndex *cycle = place.onset_index;
  Frac before = frac_mul(w, cycle->span.start, frac_int((int64_t)cycle->onset_count));
  Frac number = frac_add(w, before, frac_int((int64_t)place.index));
  return self->entry(w, self->data, number, &cycle->memo, event) == self->keeps;
}

static const Node *pat_pair(Work *w, Entry entry, const void *data, bool keeps, const Node *p) {
  return pat_edit_by_place(w, is_kept, WORK_NEW(w, Pairing, entry, data, keeps), p);
}

static bool is_discrete(Work *w, const void *data, Event *event) {
  (void)w;
  (void)data;
  return !event->is_signal;
}

// The signals of `p` already pass through, so those of its variation would double them.
static const Node *pat_pair_with(Work *w, Entry entry, const void *data, const Node *p,
                                 const Node *variation) {
  const Node *others = pat_pair(w, entry, data, false, pat_edit(w, is_discrete, NULL, variation));
  return node_with_steps(w, pat_overlay(w, pat_pair(w, entry, data, true, p), others), p->steps);
}

static const Node *rhythmask(Work *w, const Arg *a) {
  return pat_pair(w, mask_entry, a[1].pattern, true, a[0].pattern);
}

static const Node *rhythmask_with(Work *w, const Arg *a) {
  return pat_pair_with(w, mask_entry, a[1].pattern, a[0].pattern, a[2].pattern);
}

static const Node *rhythmask_prob(Work *w, const Arg *a) {
  return pat_pair(w, odds_entry, odds_new(w, a[1]), true, a[0].pattern);
}

static const Node *rhythmask_prob_with(Work *w, const Arg *a) {
  return pat_pair_with(w, odds_entry, odds_new(w, a[1]), a[0].pattern, a[2].pattern);
}

// ---- Bits ----

// "1 0 1 0".
static Value spell_bits(Work *w, const bool *bits, size_t count) {
  char *text = WORK_ARRAY(w, char, 2 * count + 1);
  memset(text, ' ', 2 * count);
  for (size_t i = 0; i < count; i++)
    text[2 * i] = bits[i] ? '1' : '0';
  text[count > 0 ? 2 * count - 1 : 0] = '\0';
  return value_text(w, text);
}

static bool read_bit(Work *w, Value bit) {
  if (bit.type == VALUE_NUMBER && bit.number != 0 && bit.number != 1)
    work_fail(w, "expected a bit, 1 or 0, got %s", value_show(w, bit));
  return value_as_bool(w, bit);
}

// As notation, "1010" or "1 2" would be all true, which cannot be what was meant.
static void check_bit_string(Work *w, const char *text) {
  if (text[strspn(text, "0123456789 ")] != '\0')
    return;
  bool is_valid = strpbrk(text, "01") && !strpbrk(text, "23456789");
  for (const char *c = text; is_valid && *c; c++)
    is_valid = c[0] == ' ' || c[1] == ' ' || c[1] == '\0';
  if (!is_valid)
    work_fail(w, "expected bits such as '1 0 1 0', got '%.40s'", text);
}

static Value prepare_bits(Work *w, const void *data, Value bits) {
  (void)data;
  if (bits.type == VALUE_WORD)
    check_bit_string(w, bits.word->text);
  if (bits.type != VALUE_LIST)
    return bits;
  if (bits.list->count == 0)
    work_fail(w, "expected a table of one or more bits, got an empty one");
  bool *items = WORK_ARRAY(w, bool, bits.list->count);
  for (size_t i = 0; i < bits.list->count; i++)
    items[i] = read_bit(w, bits.list->items[i]);
  return spell_bits(w, items, bits.list->count);
}

static const Node *parse_mask(Work *w, const Arg *a) {
  (void)w;
  return a[0].pattern;
}

static Value random_mask_string(Work *w, const Arg *a) {
  if (a[0].integer < 0)
    work_fail(w, "expected a count of 0 or more, got %lld", (long long)a[0].integer);
  bool *bits = WORK_ARRAY(w, bool, a[0].integer);
  uint64_t state = a[1].seed;
  for (int64_t i = 0; i < a[0].integer; i++)
    bits[i] = random_next(&state) >> 63;
  return spell_bits(w, bits, (size_t)a[0].integer);
}

// clang-format off
#define BITS(n) {SHAPE_PATTERN, n, .reader = {READ_BOOL}, .prepare = prepare_bits}
#define ODDS LIST("odds", {SHAPE_PATTERN, "odds", .reader = {READ_NUMBER, check_odds}})
// clang-format on

static const Function functions[] = {
    {"rhythmask", PARAMS(SUBJECT, BITS("bits")), rhythmask, .caching = CACHE_SPLIT,
     .summary = "Pairs events with bits by count, and keeps those that get a 1. A mask of "
                "another length than the pattern rolls over the bar line.",
     .example = "rhythmask(s'hh arpy bd sn', '1 1 0')"},
    {"rhythmaskWith", PARAMS(SUBJECT, BITS("bits"), VARIATION("f")), rhythmask_with,
     .caching = CACHE_SPLIT,
     .summary = "Like rhythmask, but the events that get a 0 are transformed, not dropped.",
     .example = "rhythmaskWith(s'hh arpy bd sn', '1 0 1 0', gain(0.5))"},
    {"rhythmaskProb", PARAMS(SUBJECT, ODDS), rhythmask_prob, .caching = CACHE_SPLIT,
     .summary = "Pairs events with odds by count, and keeps each with its odds.",
     .example = "rhythmaskProb(s'hh arpy bd sn', {0.9, 0.2, 0.8, 0.1})"},
    {"rhythmaskProbWith", PARAMS(SUBJECT, ODDS, VARIATION("f")), rhythmask_prob_with,
     .caching = CACHE_SPLIT,
     .summary = "Like rhythmaskProb, but the events that lose are transformed, not dropped.",
     .example = "rhythmaskProbWith(s'bd sn bd sn', {0.6, 0.4, 0.7, 0.2}, gain(0.3))"},
    {"myFilterEvents", PARAMS(SUBJECT, BITS("maskPattern")), rhythmask, .caching = CACHE_SPLIT,
     .summary = "Pairs each event with the event of a boolean pattern that has the same number, "
                "and keeps it if that is true.",
     .example = "myFilterEvents(s'hh arpy bd sn', parseMask'1 1 0')"},
    {"parseMask", PARAMS(BITS("bits")), parse_mask,
     .summary = "A boolean pattern with one step a cycle for each bit of a string or table.",
     .example = "struct(parseMask{1, 0, 1, 1}, s'bd')"},
    {"probMaskPattern", PARAMS(ODDS), prob_mask_pattern,
     .summary = "A boolean pattern with one step a cycle for each of the odds, true when rand at "
                "its start is below them.",
     .example = "struct(probMaskPattern{1, 0.2, 0.8, 0.5}, s'hh')"},
    {"randomMaskString", PARAMS(FIXED("count", READ_INTEGER), SEED), .compute = random_mask_string,
     .summary = "A string of random bits such as '1 0 0 1', drawn afresh for each call.",
     .example = "rhythmask(s'hh*8', randomMaskString(8))"},
};

const Family rhythmask_family = FAMILY("Morecycles", functions);
