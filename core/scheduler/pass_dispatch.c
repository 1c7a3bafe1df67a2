// Placing onsets in time, and giving them to an output.
#include <math.h>

#include "controls/keys.h"
#include "scheduler/pass.h"

static const Event *next_onset(const Round *round, const Run *run) {
  return &round->scheduler->work.events[run->first];
}

void scheduler_place(const Scheduler *scheduler, Work *w, const Clock *clock, Cue *cue) {
  const Desk *desk = &scheduler->desk;
  Frac start = cue->whole.start;
  double nudge_all = desk_nudge(desk, start);
  double nudge = controls_number(cue->controls, KEY(nudge), 0) + nudge_all;
  if (nudge_all != 0)
    cue->controls = controls_with(w, cue->controls, KEY(nudge), value_finite(nudge));
  cue->shift = desk_shift(desk, start);
  cue->cps = clock_cps_at(clock, start);
  // Later tempos may not be known yet, and must not make one output differ from another.
  cue->length = frac_to_double(frac_sub(w, cue->whole.stop, start)) / cue->cps;
  cue->seconds = clock_seconds_at(clock, start) + fmax(nudge, scheduler->least_nudge);
}

static void place_in_time(Work *w, const Round *round, Cue *cue) {
  const Clock *clock = round->clock;
  scheduler_place(round->scheduler, w, clock, cue);
  // A stepped clock gives up its onsets only as it passes them, so they sound that much later.
  cue->due =
      clock->origin + cue->seconds + (clock->is_stepped ? round->route->output->lookahead : 0);
}

static void play_onset(Work *w, void *data) {
  Round *round = data;
  Output *output = round->route->output;
  const Event onset = *next_onset(round, round->run);
  Cue cue = {round->run->stream->name, onset.value.controls, round->run->orbit, onset.whole};
  if (!onset.is_signal)
    cue.controls = counters_resolve(w, &round->scheduler->counters, &cue, round_index(round));
  place_in_time(w, round, &cue);
  round->scheduler->last_due = fmax(round->scheduler->last_due, cue.seconds);
  cue.origin = onset.origin;
  if (!onset.is_signal && round_index(round) == round->scheduler->lead &&
      frac_le(round->scheduler->lead_from, cue.whole.start))
    diary_add(&round->scheduler->diary, &cue, &round->scheduler->mailbox);
  if (onset.is_signal && output->move)
    output->move(output, w, &cue);
  else if (!onset.is_signal && output_takes(output, cue.controls))
    output->play(output, w, &cue, &round->scheduler->mailbox);
}

static void play_panic(Work *w, void *data) {
  const Round *round = data;
  Cue moment = {"panic", controls_copy(w, NULL, 0), NO_ORBIT, {round->panic_at, round->panic_at}};
  place_in_time(w, round, &moment);
  round->route->output->panic(round->route->output, w, &moment);
}

static void deliver_panics(Round *round, Frac until) {
  unsigned bit = 1U << round_index(round);
  Order *order = round->scheduler->desk.orders;
  for (; order && frac_le(order->from, until); order = order->next) {
    if (order->kind != ORDER_PANIC || (order->routes_told & bit))
      continue;
    order->routes_told |= bit;
    round->panic_at = frac_max(order->from, round->route->served);
    if (round->route->output->panic)
      work_try(&round->scheduler->work, play_panic, round);
  }
}

static Run *earliest_run(const Round *round) {
  const Event *events = round->scheduler->work.events;
  Run *best = NULL;
  for (Run *run = round->runs; run; run = run->next)
    if (run->first < run->end &&
        (!best || frac_lt(events[run->first].whole.start, events[best->first].whole.start)))
      best = run;
  return best;
}

static void deliver_onset(Round *round) {
  Work *w = &round->scheduler->work;
  if (work_try(w, play_onset, round) || round->route->has_complained)
    return;
  round->route->has_complained = true;
  mailbox_post(&round->scheduler->mailbox, TOPIC_NOTICE,
               "an event of stream %s did not reach %s: %s", round->run->stream->name,
               round->route->output->name, w->error);
}

void round_deliver(Round *round) {
  Frac last = frac_int(-1);
  for (; (round->run = earliest_run(round)); round->run->first++) {
    Frac cycle = next_onset(round, round->run)->whole.start;
    if (!frac_eq(cycle, last) && frac_lt(cycle, round->stop))
      round_follow_tempos(round, cycle);
    last = cycle;
    if (frac_le(round->stop, cycle))
      break;
    deliver_panics(round, cycle);
    if (round_hears(round, round->run->stream, cycle))
      deliver_onset(round);
  }
  deliver_panics(round, round->stop);
}
