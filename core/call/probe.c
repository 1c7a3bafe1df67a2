#include "call/probe.h"

#include "base/characters.h"
#include "pattern/pattern.h"
#include "pattern/primitives.h"

enum { PROBE_STEPS = 4000 };

typedef struct Look {
  const Node *root;
  Probe probe;
  Reading reading;
  const char *misfit; // the value as it is shown, in the probe's own Work; NULL if it fits
} Look;

static void find_misfit(Work *w, void *data) {
  Look *look = data;
  w->reading = (int)look->reading;
  node_query(w, look->root, span_of_cycle(w, frac_int(0)));
  if (w->count == 0)
    return;
  Value value = w->events[0].value;
  bool matters = value.type == VALUE_CONTROLS || look->probe == PROBE_VALUES;
  if (matters && !value_try_read(w, look->reading, &value))
    look->misfit = value_show(w, value);
}

static bool is_worth_probing(const Param *param, Value argument) {
  if (argument.type != VALUE_PATTERN || argument.pattern->needs_host || param->prepare)
    return false;
  if (param->shape != SHAPE_PLAIN && param->shape != SHAPE_PATTERN)
    return false;
  const Node *root = argument.pattern->root;
  return param->reader.as != READ_ANY && param->reader.as != READ_CONTROLS && !pat_constant(root) &&
         !pat_is_signal(root);
}

// The query has a Work of its own, since all that `w` holds becomes part of the pattern. If it
// fails or runs out of steps, nothing is known, and the argument passes.
void probe_argument(Work *w, Probe probe, const Param *param, Value argument) {
  if (probe == PROBE_NOTHING || !is_worth_probing(param, argument))
    return;
  Work own;
  work_init(&own);
  own.steps_left = PROBE_STEPS;
  own.stack_floor = w->stack_floor;
  Look look = {argument.pattern->root, probe, param->reader.as};
  bool is_misfit = work_try(&own, find_misfit, &look) && look.misfit;
  char shown[WORK_WARNING_SIZE] = "";
  if (is_misfit)
    characters_copy_printable(shown, sizeof shown, look.misfit, "");
  work_free(&own);
  if (is_misfit)
    work_fail(w, "expected %s, got %s", reading_name(look.reading), shown);
}
