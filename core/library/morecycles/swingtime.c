// swingtime moves the events that touch a mask.
#include "library/morecycles/argument_lookup.h"
#include "pattern/function.h"
#include "pattern/places.h"
#include "pattern/primitives.h"

static bool swings(Work *w, const void *mask, Event *event) {
  const Origin *step = NULL;
  if (event->is_signal || !mask_touches(w, mask, event->whole, &step))
    return false;
  event_add_places(w, event, step);
  return true;
}

static bool stays(Work *w, const void *mask, Event *event) {
  return !swings(w, mask, event);
}

static const Node *swingtime(Work *w, const Arg *a) {
  const Node *mask = a[1].pattern, *p = a[2].pattern;
  if (frac_sign(a[0].time) == 0)
    return p;
  const Node *swung = pat_late(w, a[0].time, pat_edit(w, swings, mask, p));
  return node_with_steps(w, pat_overlay(w, swung, pat_edit(w, stays, mask, p)), p->steps);
}

static const Function functions[] = {
    {"swingtime", PARAMS(TIME("amount"), MASK("mask"), SUBJECT), swingtime,
     .caching = CACHE_REJOINED,
     .summary = "Moves the events that touch the mask later by an amount, or earlier if it is "
                "negative.",
     .example = "swingtime(1/24, '[0 1]*4', s'hh*8')"},
};

const Family swingtime_family = FAMILY("Morecycles", functions);
