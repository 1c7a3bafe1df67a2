// The nodes that move and stretch time.
#include "pattern/displacement.h"
#include "pattern/limit_precheck.h"
#include "pattern/primitives.h"

// The source's time t is heard at t * scale + shift, with a scale above 0.
typedef struct Warp {
  Node node;
  Frac scale, shift;
  const Node *source;
} Warp;

static ALWAYS_INLINE void query_warped(Work *w, const Node *source, Frac scale, Frac shift,
                                       Span span, bool wants_onsets) {
  size_t first = node_query_for(w, source, span_unwarp(w, span, scale, shift), wants_onsets);
  if (first == w->count)
    return;
  if (wants_onsets)
    events_keep_onsets(w, first);
  events_warp(w, first, scale, shift);
}

size_t node_query_squeezed(Work *w, const Node *p, Span slot, Span span) {
  size_t first = w->count;
  Frac scale = frac_reduce(span_length(w, slot));
  Frac shift = frac_sub(w, slot.start, frac_mul(w, frac_floor(w, slot.start), scale));
  query_warped(w, p, scale, shift, span, false);
  return first;
}

static void query_warp(Work *w, const Node *node, Span span) {
  const Warp *warp = (const Warp *)node;
  query_warped(w, warp->source, warp->scale, warp->shift, span, w->wants_onsets);
}

static Value sample_warped(Work *w, const void *data, Frac time) {
  const Warp *warp = data;
  return pat_sample(w, warp->source, frac_div(w, frac_sub(w, time, warp->shift), warp->scale));
}

// Moves each time t to t * scale + shift.
static const Node *pat_warp(Work *w, Frac scale, Frac shift, const Node *p) {
  if (pat_is_silence(p) || (frac_eq(scale, frac_int(1)) && frac_sign(shift) == 0))
    return p;
  if (w->reach > 0)
    reach_stretch(w, frac_to_double(scale));
  Node node = {query_warp, sizeof(Warp), p->steps};
  if (p->query == query_warp) { // two in a row are one
    const Warp *inner = (const Warp *)p;
    shift = frac_add(w, frac_mul(w, inner->shift, scale), shift);
    scale = frac_mul(w, inner->scale, scale);
    p = inner->source;
  }
  if (p->period && frac_sign(shift) == 0) // or an event could lie across the end of a period
    node.period = period_from(frac_mul(w, scale, frac_int(p->period)));
  const Warp *warp = WORK_NEW(w, Warp, node, frac_reduce(scale), frac_reduce(shift), p);
  return pat_is_signal(p) ? node_with_steps(w, pat_signal(w, sample_warped, warp), p->steps)
                          : &warp->node;
}

double pat_pulse_rate(const Node *node) {
  const Warp *warp = (const Warp *)node;
  bool is_pulse = node->query == query_warp && pat_constant(warp->source);
  return is_pulse ? 1 / frac_to_double(warp->scale) : 0;
}

const Node *pat_slow(Work *w, Frac factor, const Node *p) {
  if (frac_sign(factor) == 0)
    return pat_silence();
  const Node *slowed = pat_warp(w, frac_abs(w, factor), frac_int(0), p);
  return frac_sign(factor) < 0 ? pat_rev(w, slowed) : slowed;
}

const Node *pat_fast(Work *w, Frac factor, const Node *p) {
  return frac_sign(factor) == 0 ? pat_silence() : pat_slow(w, frac_div(w, frac_int(1), factor), p);
}

const Node *pat_late(Work *w, Frac time, const Node *p) {
  return pat_warp(w, frac_int(1), time, p);
}

const Node *pat_early(Work *w, Frac time, const Node *p) {
  return pat_late(w, frac_neg(w, time), p);
}

// Each cycle backwards.
typedef struct Rev {
  Node node;
  const Node *source;
} Rev;

static Span mirror(Work *w, Span span, Frac twice_the_axis) {
  return (Span){frac_sub(w, twice_the_axis, span.stop), frac_sub(w, twice_the_axis, span.start)};
}

static void query_rev(Work *w, const Node *node, Span span) {
  FOR_EACH_CYCLE (w, cycle, span) {
    Frac sum = frac_add(w, cycle.whole.start, cycle.whole.stop);
    size_t first = node_query(w, ((const Rev *)node)->source, mirror(w, cycle.part, sum));
    events_spend(w, first);
    for (size_t i = first; i < w->count; i++) {
      w->events[i].whole = mirror(w, w->events[i].whole, sum);
      w->events[i].part = mirror(w, w->events[i].part, sum);
    }
  }
}

const Node *pat_rev(Work *w, const Node *p) {
  if (pat_constant(p) || pat_is_silence(p))
    return p;
  return &WORK_NEW(w, Rev, {query_rev, sizeof(Rev), p->steps}, p)->node;
}

// In each cycle, position x of the source is heard at x * scale + shift, but only within `audible`.
// Wholes go through the same map as parts, even where they reach into other cycles.
typedef struct Window {
  Node node;
  Frac scale, shift;
  Span audible;
  const Node *source;
} Window;

static void query_window(Work *w, const Node *node, Span span) {
  const Window *window = (const Window *)node;
  FOR_EACH_CYCLE (w, cycle, span) {
    Frac number = cycle.whole.start;
    Span part = span_intersect(cycle.part, span_shift(w, window->audible, number));
    if (span_is_empty(part))
      continue;
    Frac shift =
        frac_sub(w, frac_add(w, number, window->shift), frac_mul(w, number, window->scale));
    query_warped(w, window->source, window->scale, shift, part, false);
  }
}

const Node *pat_compress(Work *w, Span slot, const Node *p) {
  if (span_is_empty(slot) || frac_sign(slot.start) < 0 || frac_lt(frac_int(1), slot.stop))
    return pat_silence();
  Node node = {query_window, sizeof(Window), p->steps};
  slot = (Span){frac_reduce(slot.start), frac_reduce(slot.stop)};
  return &WORK_NEW(w, Window, node, frac_reduce(span_length(w, slot)), slot.start, slot, p)->node;
}

const Node *pat_zoom(Work *w, Span slot, const Node *p) {
  if (span_is_empty(slot))
    return node_with_steps(w, pat_silence(), frac_int(0));
  Frac length = span_length(w, slot), scale = frac_reduce(frac_div(w, frac_int(1), length));
  Frac shift = frac_reduce(frac_neg(w, frac_mul(w, slot.start, scale)));
  Node node = {query_window, sizeof(Window), p->steps};
  reach_stretch(w, frac_to_double(scale));
  if (node_has_steps(p))
    node.steps = frac_reduce(frac_mul(w, p->steps, length));
  return &WORK_NEW(w, Window, node, scale, shift, span_of_cycle(w, frac_int(0)), p)->node;
}
