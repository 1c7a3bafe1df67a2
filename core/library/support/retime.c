#include "library/support/retime.h"

typedef struct Retiming {
  Retime retime;
  const Node *source;
} Retiming;

static const Node *retime_by_event(Work *w, const void *data, const Event *amount) {
  const Retiming *retiming = data;
  return retiming->retime(w, *amount->value.frac, retiming->source);
}

const Node *pat_retime(Work *w, Join join, Retime retime, const Node *amounts, const Node *p) {
  if (join == JOIN_INNER && pat_constant(amounts))
    return retime(w, *pat_constant(amounts)->frac, p);
  const Node *bound = pat_bind(w, join, retime_by_event, WORK_NEW(w, Retiming, retime, p), amounts);
  return join == JOIN_INNER ? node_with_steps(w, bound, p->steps) : bound;
}

typedef struct Turns {
  int64_t count;
  Turn turn;
  const void *data;
} Turns;

static const Node *take_turn(Work *w, const void *data, Frac cycle) {
  const Turns *turns = data;
  Frac own_cycle = frac_floor(w, frac_mul(w, cycle, frac(1, turns->count)));
  return pat_late(w, frac_sub(w, cycle, own_cycle),
                  turns->turn(w, turns->data, frac_index(w, cycle, turns->count)));
}

const Node *pat_turns(Work *w, int64_t count, Turn turn, const void *data) {
  if (count <= 1)
    return count == 1 ? turn(w, data, 0) : pat_silence();
  return pat_by_cycle(w, take_turn, WORK_NEW(w, Turns, count, turn, data));
}

static const Node *same_turn(Work *w, const void *p, int64_t index) {
  (void)w, (void)index;
  return p;
}

const Node *pat_repeat_cycles(Work *w, int64_t count, const Node *p) {
  return pat_turns(w, count, same_turn, p);
}

static const Node *replay_first(Work *w, const void *p, Frac cycle) {
  return pat_late(w, cycle, p);
}

const Node *pat_loop(Work *w, Frac cycles, const Node *p) {
  return pat_slow(w, cycles, pat_by_cycle(w, replay_first, pat_fast(w, cycles, p)));
}

const Node *pat_zoom_piece(Work *w, int64_t index, int64_t count, const Node *p) {
  return pat_zoom(w, (Span){frac(index, count), frac(index + 1, count)}, p);
}

static const Node *stretch_cycle(Work *w, const void *p, Frac cycle) {
  size_t first = node_query(w, p, span_of_cycle(w, cycle));
  if (first == w->count)
    return pat_silence();
  Span covered = w->events[first].whole;
  for (size_t i = first; i < w->count; i++)
    covered = (Span){frac_min(covered.start, w->events[i].whole.start),
                     frac_max(covered.stop, w->events[i].whole.stop)};
  w->count = first;
  return pat_zoom(w, span_shift(w, covered, frac_neg(w, frac_floor(w, covered.start))), p);
}

const Node *pat_stretch(Work *w, const Node *p) {
  return node_with_steps(w, pat_by_cycle(w, stretch_cycle, p), p->steps);
}

static bool starts_inside(Work *w, const void *slot, Event *event) {
  return span_holds(*(const Span *)slot, frac_cycle_pos(w, event->whole.start));
}

static bool starts_outside(Work *w, const void *slot, Event *event) {
  return !starts_inside(w, slot, event);
}

const Node *pat_within(Work *w, Span slot, const Node *changed, const Node *plain) {
  const Span *kept = work_copy(w, &slot, sizeof slot);
  const Node *others = pat_edit(w, starts_outside, kept, pat_shared(w, plain));
  return pat_share(w, plain, pat_overlay(w, pat_edit(w, starts_inside, kept, changed), others));
}
