// jitter and its kin move the start of every event. The random ones leave that to the final query
// where they can, so that they keep a rhythm's structure; see pattern/displacement.h.
#include <float.h>
#include <math.h>

#include "library/morecycles/argument_lookup.h"
#include "library/morecycles/onset_index.h"
#include "library/support/random.h"
#include "pattern/displacement.h"
#include "pattern/function.h"
#include "pattern/places.h"
#include "pattern/primitives.h"

// Random moves are whole numbers of ticks, which keeps their fractions small.
enum { TICKS_PER_CYCLE = 1 << 20 };

// How far a computed move may be from the fraction that is taken for it.
static const double MOVE_TOLERANCE = 1e-12;

typedef struct Jitter Jitter;

// How far to move an event. `voice` tells apart the events that start together.
typedef Frac (*Move)(Work *w, const Jitter *self, Event *event, size_t voice);

struct Jitter {
  Node node;
  const Node *source;
  Move move;
  Frac reach;        // no move is farther
  const Node *bound; // of a random move; NULL when `callback` decides
  uint64_t seed;
  const Callback *callback;
};

// ---- Moving events ----

// `earlier` keeps the last instant that an event already under way led back to.
static size_t voice_of(Work *w, const Jitter *self, OnsetIndex *here, OnsetIndex *earlier,
                       size_t i) {
  Frac start = here->events[i].whole.start;
  OnsetIndex *home = span_holds(here->span, start) ? here : earlier;
  if (home == earlier && (i == 0 || !frac_eq(here->events[i - 1].whole.start, start)))
    *earlier = onset_index_instant(w, self->source, start);
  size_t index = onset_index_place(w, home, here, i).index, first = index;
  if (index > 0 && frac_eq(home->onsets[index - 1]->whole.start, start))
    first = onset_index_count_before(home, start);
  return index - first;
}

// A pattern that a query builds was not counted in the reach, and so may have to move at once.
static void query_jitter(Work *w, const Node *node, Span span) {
  const Jitter *self = (const Jitter *)node;
  bool defers = self->bound && w->defers_moves;
  Frac reach = defers ? frac_int(0) : self->reach;
  Span asked = {frac_sub(w, span.start, reach), frac_add(w, span.stop, reach)};
  OnsetIndex here = onset_index_span(w, self->source, asked), earlier = ONSET_INDEX_EMPTY;
  for (size_t i = 0; i < here.count; i++) {
    Event event = here.events[i];
    size_t voice = self->bound ? voice_of(w, self, &here, &earlier, i) : 0;
    Frac move = self->move(w, self, &event, voice);
    if (defers)
      event_displace(w, &event, move);
    if (defers || event_move_start(w, &event, move, asked, span))
      events_add(w, event);
  }
  if (here.has_signals)
    node_query_signals(w, self->source, span);
}

// ---- At random ----

static Value check_bound(Work *w, const void *data, Value bound) {
  (void)data;
  if (fabs(bound.number) > 1)
    work_fail(w, "expected a move of at most one cycle, got %s", value_show(w, bound));
  return bound;
}

static int64_t ticks_within(double bound) {
  return (int64_t)(fabs(bound) * TICKS_PER_CYCLE);
}

static Frac move_at_random(Work *w, const Jitter *self, Event *event, size_t voice) {
  const Origin *bound;
  int64_t most = ticks_within(number_at(w, self->bound, event->whole.start, &bound));
  event_add_places(w, event, bound);
  double draw = random_seeded(w, self->seed, event->whole.start, voice);
  return frac((int64_t)(draw * (double)(2 * most + 1)) - most, TICKS_PER_CYCLE);
}

// The bound is read at each event's start, and not joined like other patterned arguments: an event
// that moved across a change in it would be lost or doubled.
static const Node *jitter(Work *w, const Arg *a) {
  const Node *p = a[0].pattern, *bound = a[1].pattern;
  const Value *constant = pat_constant(bound);
  Frac reach = constant ? frac(ticks_within(constant->number), TICKS_PER_CYCLE) : frac_int(1);
  if (frac_sign(reach) == 0)
    return p;
  reach_add(w, frac_to_double(reach));
  const Node *node = NODE_NEW(w, Jitter, query_jitter, .source = p, .move = move_at_random,
                              .reach = reach, .bound = bound, .seed = a[2].seed);
  return node_with_steps(w, node, p->steps);
}

// ---- By a function of the host's ----

// The first convergent of the continued fraction that is within `tolerance` of `number`.
static Frac simplest_near(double number, double tolerance) {
  int64_t num = 0, den = 1, last_num = 1, last_den = 0;
  double size = fabs(number), rest = size;
  while (fabs(size - (double)num / (double)den) > tolerance && rest > 0) {
    double inverse = 1 / rest;
    int64_t term = (int64_t)inverse;
    int64_t next_num = term * num + last_num, next_den = term * den + last_den;
    rest = inverse - (double)term;
    last_num = num;
    last_den = den;
    num = next_num;
    den = next_den;
  }
  return frac(number < 0 ? -num : num, den);
}

static Frac checked_move(Work *w, const char *function, double move, double tolerance) {
  if (fabs(move) > 1 + tolerance)
    work_fail(w, "%s: expected a move of at most one cycle, got %s", function,
              value_show(w, value_finite(move)));
  return simplest_near(fmax(-1, fmin(move, 1)), tolerance);
}

static double call_with_number(Work *w, const char *function, const Callback *f, double number) {
  Value argument = value_number(number);
  Value result = callback_call(w, f, &argument, 1);
  if (!value_try_read(w, READ_NUMBER, &result))
    work_fail(w, "%s: expected f to return a number, got %s", function, value_show(w, result));
  return result.number;
}

static Frac move_by_callback(Work *w, const Jitter *self, Event *event, size_t voice) {
  (void)voice;
  double move = call_with_number(w, "jitterWith", self->callback, random_at(w, event->whole.start));
  return checked_move(w, "jitterWith", move, MOVE_TOLERANCE);
}

// The move is made exact, not the new start, since a plain number is coarse in a late cycle.
static Frac move_to_callback(Work *w, const Jitter *self, Event *event, size_t voice) {
  (void)voice;
  double from = frac_to_double(frac_reduce(event->whole.start));
  double to = call_with_number(w, "modifyTime", self->callback, from);
  return checked_move(w, "modifyTime", to - from, MOVE_TOLERANCE + fabs(from) * DBL_EPSILON);
}

static const Node *pat_move(Work *w, Move move, const Callback *f, const Node *p) {
  const Node *node = NODE_NEW(w, Jitter, query_jitter, .source = p, .move = move,
                              .reach = frac_int(1), .callback = f);
  return node_with_steps(w, node, p->steps);
}

static const Node *jitter_with(Work *w, const Arg *a) {
  return pat_move(w, move_by_callback, a[0].callback, a[1].pattern);
}

static const Node *modify_time(Work *w, const Arg *a) {
  return pat_move(w, move_to_callback, a[1].callback, a[0].pattern);
}

// clang-format off
#define BOUND(n) {SHAPE_PATTERN, n, .reader = {READ_NUMBER, check_bound}}
// clang-format on

static const Function functions[] = {
    {"jitter", PARAMS(SUBJECT, BOUND("max"), SEED), jitter, .caching = CACHE_REJOINED,
     .summary = "Moves the start of each event at random, by up to max cycles either way. Each "
                "call draws afresh.",
     .example = "jitter(s'bd sn cp hh', 0.02)"},
    {"jitterP", PARAMS(SUBJECT, BOUND("maxPattern"), SEED), jitter, .caching = CACHE_REJOINED,
     .summary = "Like jitter, with the bound read from a pattern at each event's start.",
     .example = "jitterP(s'bd sn cp hh', range(0.01, 0.05, sine))"},
    {"jitterWith", PARAMS(CALLBACK("f"), SUBJECT), jitter_with,
     .summary = "Moves the start of each event by f(r), where r is rand at that start.",
     .example = "jitterWith(function(r) return r * 0.05 end, s'bd sn cp hh')"},
    {"modifyTime", PARAMS(SUBJECT, CALLBACK("f")), modify_time, .aliases = "myModifyTime",
     .summary = "Moves the start of each event to f(start), at most one cycle away.",
     .example = "modifyTime(s'bd sn cp hh', function(t) return t + 0.1 end)"},
};

const Family jitter_family = FAMILY("Morecycles", functions);
