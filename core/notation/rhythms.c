#include "notation/rhythms.h"

#include "library/euclid.h"
#include "library/structure.h"
#include "library/support/random.h"
#include "pattern/primitives.h"

// ---- Speed ----

typedef struct Speed {
  const Node *source;
  Frac divisor;
  bool is_slow;
} Speed;

// Silence costs nothing at any speed. But a rest that is repeated more often than a query has steps
// is a typo, so it is walked like any other step, and meets the limit as "[~ ~]*1e12" does.
static const Node *counted_if_endless(Work *w, Frac repeats, const Node *p) {
  if (!pat_is_silence(p) || frac_le(frac_abs(w, repeats), frac_int(LIMIT_QUERY_STEPS)))
    return p;
  const Node *const halves[] = {p, p};
  return pat_fastcat(w, work_copy(w, halves, sizeof halves), 2);
}

static const Node *at_speed(Work *w, const Speed *speed, Value value) {
  Frac factor = frac_div(w, value_as_time(w, value), speed->divisor);
  if (speed->is_slow && frac_sign(factor) != 0)
    factor = frac_div(w, frac_int(1), factor);
  return pat_fast(w, factor, counted_if_endless(w, factor, speed->source));
}

static const Node *expand_speed(Work *w, const void *data, const Event *factor) {
  return at_speed(w, data, factor->value);
}

static const Node *change_speed(Work *w, const Node *factor, Speed speed) {
  const Value *constant = pat_constant(factor);
  const Node *changed =
      constant ? at_speed(w, &speed, *constant)
               : pat_bind(w, JOIN_INNER, expand_speed, work_copy(w, &speed, sizeof speed), factor);
  return node_with_steps(w, changed, speed.source->steps);
}

const Node *rhythm_fast(Work *w, const Node *factor, Frac divisor, const Node *p) {
  if (frac_sign(divisor) == 0)
    return pat_silence();
  return change_speed(w, factor, (Speed){p, divisor, false});
}

const Node *rhythm_slow(Work *w, const Node *factor, const Node *p) {
  return change_speed(w, factor, (Speed){p, frac_int(1), true});
}

// ---- Chance ----

// A string's first draw is `rand`, as in Tidal. Tidal's later ones read `rand` a moment further on,
// where it is much the same, so here each has a generator of its own.
static double draw_at(Work *w, int64_t draw, Frac time) {
  return draw == 0 ? random_at(w, time) : random_seeded(w, (uint64_t)draw, time, 0);
}

typedef struct Degrade {
  int64_t draw;
  double odds;
  Frac offset, length; // of the place in a sequence's cycle; for rhythm_degrade_within
} Degrade;

static bool survives(Work *w, const void *data, Event *event) {
  const Degrade *degrade = data;
  return draw_at(w, degrade->draw, event->whole.start) >= degrade->odds;
}

const Node *rhythm_degrade(Work *w, int64_t draw, double odds, const Node *p) {
  return node_with_steps(w, pat_edit(w, survives, WORK_NEW(w, Degrade, draw, odds), p), p->steps);
}

static bool survives_within(Work *w, const void *data, Event *event) {
  const Degrade *degrade = data;
  Frac cycle = frac_floor(w, event->part.start);
  Frac into_place = frac_mul(w, frac_sub(w, event->whole.start, cycle), degrade->length);
  Frac time = frac_add(w, cycle, frac_add(w, degrade->offset, into_place));
  return draw_at(w, degrade->draw, time) >= degrade->odds;
}

const Node *rhythm_degrade_within(Work *w, int64_t draw, double odds, Span place, const Node *p) {
  Frac length = frac_sub(w, place.stop, place.start);
  return pat_edit(w, survives_within, WORK_NEW(w, Degrade, draw, odds, place.start, length), p);
}

typedef struct Choice {
  const Node *const *choices;
  size_t count;
  int64_t draw;
} Choice;

static const Node *expand_choice(Work *w, const void *data, const Event *cycle) {
  const Choice *choice = data;
  double chance = draw_at(w, choice->draw, cycle->whole.start);
  return choice->choices[(size_t)(chance * (double)choice->count)];
}

const Node *rhythm_choose(Work *w, int64_t draw, const Node *const *choices, size_t count) {
  const Choice *choice = WORK_NEW(w, Choice, choices, count, draw);
  const Node *chosen = pat_bind(w, JOIN_MIX, expand_choice, choice, pat_number(w, 0));
  return node_with_steps(w, chosen, frac_int(1));
}

// ---- Euclid ----

typedef struct Euclid {
  const Node *source;
  const Node *arguments[EUCLID_ARGUMENTS];
  int64_t values[EUCLID_ARGUMENTS]; // of the first `known` arguments
  int known;
  bool is_boolean;
} Euclid;

static const Node *plain_euclid(Work *w, const Euclid *euclid) {
  int64_t pulses = euclid->values[EUCLID_PULSES], steps = euclid->values[EUCLID_STEPS];
  int64_t rotation = euclid->values[EUCLID_ROTATION];
  const Node *p = euclid->source;
  if (!euclid->is_boolean)
    return pat_euclid(w, pulses, steps, rotation, p, pat_silence());
  if (pat_constant(p))
    return pat_euclid(w, pulses, steps, rotation, p, pat_invert(w, p));

  return pat_euclid_booleans(w, pulses, steps, rotation, p);
}

static const Node *resolve_euclid(Work *w, Euclid euclid);

static const Node *with_next_argument(Work *w, Euclid euclid, Value value) {
  euclid.values[euclid.known++] = value_as_integer(w, value);
  return resolve_euclid(w, euclid);
}

static const Node *expand_argument(Work *w, const void *data, const Event *argument) {
  return with_next_argument(w, *(const Euclid *)data, argument->value);
}

// Settles the arguments one by one: a constant now, and a pattern during each query.
static const Node *resolve_euclid(Work *w, Euclid euclid) {
  if (euclid.known == EUCLID_ARGUMENTS)
    return plain_euclid(w, &euclid);
  const Node *argument = euclid.arguments[euclid.known];
  const Value *constant = pat_constant(argument);
  if (constant)
    return with_next_argument(w, euclid, *constant);
  return pat_bind(w, JOIN_INNER, expand_argument, work_copy(w, &euclid, sizeof euclid), argument);
}

// One of two patterns, by how the consumer turns out to read it.
typedef struct ByReading {
  Node node;
  const Node *as_booleans, *otherwise;
} ByReading;

static void query_by_reading(Work *w, const Node *node, Span span) {
  const ByReading *self = (const ByReading *)node;
  node_query(w, w->reading == READ_BOOL ? self->as_booleans : self->otherwise, span);
}

static bool may_be_boolean(Work *w, const Node *p) {
  const Value *constant = pat_constant(p);
  Value copy = constant ? *constant : value_bool(true);
  return value_try_read(w, READ_BOOL, &copy);
}

const Node *rhythm_euclid(Work *w, const Node *const arguments[EUCLID_ARGUMENTS], Reading reading,
                          const Node *p) {
  Euclid euclid = {.source = p, .is_boolean = reading == READ_BOOL};
  for (int i = 0; i < EUCLID_ARGUMENTS; i++)
    euclid.arguments[i] = arguments[i];
  const Node *rhythm = resolve_euclid(w, euclid);

  if (reading == READ_ANY && may_be_boolean(w, p)) {
    euclid.source = pat_read(w, (Reader){.as = READ_BOOL}, p);
    euclid.is_boolean = true;
    rhythm = NODE_NEW(w, ByReading, query_by_reading, .as_booleans = resolve_euclid(w, euclid),
                      .otherwise = rhythm);
  }
  const Value *steps = pat_constant(arguments[EUCLID_STEPS]);
  bool has_steps = steps && value_as_integer(w, *steps) > 0;
  return has_steps ? node_with_steps(w, rhythm, value_as_time(w, *steps)) : rhythm;
}
