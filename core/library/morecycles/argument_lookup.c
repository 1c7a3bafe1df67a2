#include "library/morecycles/argument_lookup.h"

#include "pattern/primitives.h"

static bool has_true_step(Work *w, const Node *mask, Span span, const Origin **origin) {
  size_t first = node_query(w, mask, span);
  bool found = false;
  for (size_t i = first; i < w->count && !found; i++) {
    found = w->events[i].value.truth;
    *origin = w->events[i].origin;
  }
  w->count = first;
  return found;
}

bool mask_touches(Work *w, const Node *mask, Span whole, const Origin **origin) {
  const Value *constant = pat_constant(mask);
  if (constant) {
    *origin = pat_constant_origin(mask);
    return constant->truth;
  }
  // Cycle by cycle, so that a very long event is settled by its first true step.
  FOR_EACH_CYCLE (w, cycle, whole) {
    if (has_true_step(w, mask, cycle.part, origin))
      return true;
  }
  return false;
}

double number_at(Work *w, const Node *numbers, Frac time, const Origin **origin) {
  const Value *constant = pat_constant(numbers);
  if (constant) {
    *origin = pat_constant_origin(numbers);
    return constant->number;
  }
  size_t first = node_query_at(w, numbers, time);
  double number = first < w->count ? w->events[first].value.number : 0;
  *origin = first < w->count ? w->events[first].origin : NULL;
  w->count = first;
  return number;
}
