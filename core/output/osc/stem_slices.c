#include "output/osc/stem_slices.h"

#include <math.h>

#include "controls/keys.h"

// In cycles. Both ends of a part are moved back by this, so a slice falls in exactly one.
static const double ROUNDING = 1e-10;

static const Controls *slice_controls(Work *w, const Controls *stem, Value begin, Value end,
                                      Value speed) {
  Controls *controls = controls_copy(w, stem, 4);
  controls->count = 0;
  for (size_t i = 0; i < stem->count; i++)
    if (!key_eq(stem->items[i].key, KEY(stemcycles)))
      controls_append(controls, stem->items[i].key, stem->items[i].value);
  controls_put(controls, KEY(begin), begin);
  controls_put(controls, KEY(end), end);
  controls_put(controls, KEY(speed), speed);
  controls_put(controls, KEY(unit), value_text(w, "c"));
  return controls;
}

bool stem_slice(Work *w, const Cue *part, int index, Cue *slice) {
  const Controls *controls = part->controls;
  double elapsed = ceil(part->elapsed - ROUNDING) + index, ahead = elapsed - part->elapsed;
  double pace = fabs(controls_number(controls, KEY(speed), 1)) /
                controls_number(controls, KEY(stemcycles), 0);
  double begin = controls_number(controls, KEY(begin), 0) + elapsed * pace;
  double end = fmin(begin + pace, controls_number(controls, KEY(end), 1));
  if (ahead >= part->length * part->cps - ROUNDING || !(begin < end))
    return false;
  *slice = *part;
  slice->controls =
      slice_controls(w, controls, value_finite(begin), value_finite(end), value_finite(pace));
  slice->whole.start = frac_add(w, part->whole.start, frac_from_double(w, ahead));
  slice->whole.stop = frac_add(w, slice->whole.start, frac_int(1));
  slice->length = 1 / part->cps;
  slice->seconds += ahead / part->cps;
  slice->due += ahead / part->cps;
  return true;
}
