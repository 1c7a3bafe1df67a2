// Placing onsets in time, and giving them to an output.
#include <math.h>

#include "controls/keys.h"
#include "scheduler/pass.h"

static const Event *next_onset(const Pass *pass, const OnsetRange *run) {
  return &pass->scheduler->work.events[run->first];
}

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

static void place_in_time(Work *w, const Pass *pass, Cue *cue) {
  const Clock *clock = pass->clock;
  scheduler_place(pass->scheduler, w, clock, cue);
  // A stepped clock gives up its onsets only as it passes them, so they sound that much later.
  cue->due = clock->origin + cue->seconds + (clock->is_stepped ? pass->slot->output->lookahead : 0);
}

static void play_onset(Work *w, void *data) {
  Pass *pass = data;
  Output *output = pass->slot->output;
  const Event onset = *next_onset(pass, pass->run);
  Cue cue = {pass->run->stream->name, onset.value.controls, pass->run->orbit, onset.whole};
  if (!onset.is_signal)
    cue.controls = counters_resolve(w, &pass->scheduler->counters, &cue, pass_index(pass));
  place_in_time(w, pass, &cue);
  pass->scheduler->last_due = fmax(pass->scheduler->last_due, cue.seconds);
  cue.origin = onset.origin;
  if (!onset.is_signal && pass_index(pass) == pass->scheduler->lead &&
      frac_le(pass->scheduler->lead_from, cue.whole.start))
    event_log_add(&pass->scheduler->event_log, &cue, &pass->scheduler->messages);
  if (onset.is_signal && output->move)
    output->move(output, w, &cue);
  else if (!onset.is_signal && output_takes(output, cue.controls))
    output->play(output, w, &cue, &pass->scheduler->messages);
}

static void play_panic(Work *w, void *data) {
  const Pass *pass = data;
  Cue moment = {"panic", controls_copy(w, NULL, 0), NO_ORBIT, {pass->panic_at, pass->panic_at}};
  place_in_time(w, pass, &moment);
  pass->slot->output->panic(pass->slot->output, w, &moment);
}

static void deliver_panics(Pass *pass, Frac until) {
  unsigned bit = 1U << pass_index(pass);
  StateChange *change = pass->scheduler->timed_state.changes;
  for (; change && frac_le(change->from, until); change = change->next) {
    if (change->kind != CHANGE_PANIC || (change->slots_told & bit))
      continue;
    change->slots_told |= bit;
    pass->panic_at = frac_max(change->from, pass->slot->served);
    if (pass->slot->output->panic)
      work_try(&pass->scheduler->work, play_panic, pass);
  }
}

static OnsetRange *earliest_range(const Pass *pass) {
  const Event *events = pass->scheduler->work.events;
  OnsetRange *best = NULL;
  for (OnsetRange *run = pass->ranges; run; run = run->next)
    if (run->first < run->end &&
        (!best || frac_lt(events[run->first].whole.start, events[best->first].whole.start)))
      best = run;
  return best;
}

static void deliver_onset(Pass *pass) {
  Work *w = &pass->scheduler->work;
  if (work_try(w, play_onset, pass) || pass->slot->has_complained)
    return;
  pass->slot->has_complained = true;
  messages_post(&pass->scheduler->messages, TOPIC_NOTICE,
                "an event of stream %s did not reach %s: %s", pass->run->stream->name,
                pass->slot->output->name, w->error);
}

void pass_deliver(Pass *pass) {
  Frac last = frac_int(-1);
  for (; (pass->run = earliest_range(pass)); pass->run->first++) {
    Frac cycle = next_onset(pass, pass->run)->whole.start;
    if (!frac_eq(cycle, last) && frac_lt(cycle, pass->stop))
      pass_follow_tempos(pass, cycle);
    last = cycle;
    if (frac_le(pass->stop, cycle))
      break;
    deliver_panics(pass, cycle);
    if (pass_hears(pass, pass->run->stream, cycle))
      deliver_onset(pass);
  }
  deliver_panics(pass, pass->stop);
}
