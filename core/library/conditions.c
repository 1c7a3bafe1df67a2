// Transforming only some cycles.
#include "pattern/function.h"
#include "pattern/primitives.h"

typedef struct Every {
  int64_t period, offset;
  const Node *changed, *plain;
} Every;

static const Node *choose_every(Work *w, const void *data, Frac cycle) {
  const Every *every = data;
  return frac_index(w, cycle, every->period) == every->offset ? every->changed : every->plain;
}

static const Node *every(Work *w, const Arg *a) {
  int64_t period = a[0].integer < 0 ? -a[0].integer : a[0].integer;
  if (period == 0)
    return a[2].pattern;
  return pat_by_cycle(w, choose_every, WORK_NEW(w, Every, period, 0, a[1].pattern, a[2].pattern));
}

static const Function functions[] = {
    {"every", PARAMS(INTEGER("n"), VARIATION("f"), SUBJECT), every,
     .summary = "Transforms every nth cycle, starting with cycle 0.",
     .example = "every(3, rev, s'bd sn hh cp')"},
};

const Family conditions_family = FAMILY("Conditions", functions);
