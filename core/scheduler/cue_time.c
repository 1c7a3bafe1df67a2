// Placing a cue in time: from cycles to seconds.
#include <math.h>

#include "controls/keys.h"
#include "scheduler/pass.h"

void scheduler_place(const Scheduler *scheduler, Work *w, const Clock *clock, Cue *cue) {
  const TimedState *timed_state = &scheduler->timed_state;
  Frac start = cue->whole.start;
  double nudge_all = timed_state_nudge(timed_state, start);
  double nudge = controls_number(cue->controls, KEY(nudge), 0) + nudge_all;
  if (nudge_all != 0)
    cue->controls = controls_with(w, cue->controls, KEY(nudge), value_finite(nudge));
  cue->shift = timed_state_shift(timed_state, start);
  cue->cps = clock_cps_at(clock, start);
  // Later tempos may not be known yet, and must not make one output differ from another.
  cue->length = frac_to_double(frac_sub(w, cue->whole.stop, start)) / cue->cps;
  cue->seconds = clock_seconds_at(clock, start) + fmax(nudge, scheduler->min_nudge);
}

void pass_place_in_time(Work *w, const Pass *pass, Cue *cue) {
  const Clock *clock = pass->clock;
  scheduler_place(pass->scheduler, w, clock, cue);
  // A stepped clock gives up its onsets only as it passes them, so they sound that much later.
  cue->due = clock->origin + cue->seconds + (clock->is_stepped ? pass->slot->output->lookahead : 0);
}
