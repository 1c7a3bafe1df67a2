// Where a time lies among the cycles. Each function gives back the kind of thing that it is given.
#include <math.h>

#include "pattern/function.h"
#include "pattern/pattern.h"
#include "pattern/primitives.h"

typedef enum Place { CYCLE_START, CYCLE_STOP, CYCLE_POSITION } Place;

static Frac place_exactly(Work *w, Place place, Frac time) {
  Span cycle = span_of_cycle(w, frac_floor(w, time));
  if (place == CYCLE_POSITION)
    return frac_sub(w, time, cycle.start);
  return place == CYCLE_START ? cycle.start : cycle.stop;
}

static Value place_value(Work *w, const void *data, Value time) {
  Place place = (Place)((const Arg *)data)->integer;
  if (time.type == VALUE_FRAC)
    return value_frac(w, place_exactly(w, place, *time.frac));
  double number = value_as_number(w, time), start = floor(number);
  if (place == CYCLE_POSITION)
    return value_number(number - start);
  return value_number(place == CYCLE_START ? start : start + 1);
}

static Value locate(Work *w, const Arg *a) {
  w->blame.argument = "time";
  if (a[0].value.type != VALUE_PATTERN)
    return place_value(w, &a[1], a[0].value);
  const Arg *place = work_copy(w, &a[1], sizeof *place);
  const Node *placed = pat_convert(w, place_value, place, a[0].value.pattern->root);
  return (Value){VALUE_PATTERN, .pattern = pattern_seal(w, placed)};
}

#define LOCATING(place) PARAMS(VALUE("time"), PRESET(.integer = (place)))

static const Function functions[] = {
    {"sam", LOCATING(CYCLE_START), .compute = locate,
     .summary = "The start of the cycle that a time lies in. A number gives a number, a frac a "
                "frac, and a pattern a pattern.",
     .example = "s'drum*4':n(sig(sam))"},
    {"nextSam", LOCATING(CYCLE_STOP), .compute = locate,
     .summary = "The start of the cycle after the one that a time lies in.",
     .example = "s'drum*4':n(sig(nextSam))"},
    {"cyclePos", LOCATING(CYCLE_POSITION), .compute = locate,
     .summary = "How far a time is into its cycle, from 0 up to 1.",
     .example = "s'hh*8':pan(sig(cyclePos))"},
};

const Family cycle_position_family = FAMILY("Building blocks", functions);
