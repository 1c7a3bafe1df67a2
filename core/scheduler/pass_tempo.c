// Tempo as a pattern.
//
// Whichever output comes to an onset first sets the tempo for all, before it is given that onset.
// Only a tick does so: see `sets_tempo` in progress.h.
#include "base/text.h"
#include "controls/keys.h"
#include "scheduler/output_slots.h"
#include "scheduler/pass.h"

static bool is_first_to_reach(const Pass *pass, const Stream *stream, Frac cycle) {
  for (size_t i = 0; i < stream->progress.cursor_count; i++)
    if (i != pass_index(pass) && frac_lt(cycle, stream->progress.cursors[i]))
      return false;
  return true;
}

// Times that an output has been given cannot be taken back, so a tempo starts after them.
static Frac first_unsettled(const Scheduler *scheduler, Frac cycle) {
  for (size_t i = 0; i < scheduler->slot_count; i++)
    cycle = frac_max(cycle, scheduler->slots[i].settled);
  return cycle;
}

static void set_tempo(Pass *pass, const Stream *stream, Frac cycle, double cps) {
  Scheduler *scheduler = pass->scheduler;
  if (!clock_is_tempo(cps)) {
    char shown[NUMBER_TEXT_SIZE];
    text_of_number(shown, cps, MESSAGE_DIGITS);
    if (!scheduler->has_refused_tempo)
      messages_post(&scheduler->messages, TOPIC_NOTICE,
                    "stream %s: a cps of %s is ignored; expected one above 0, and of at most %d",
                    stream->name, shown, MAX_CPS);
    scheduler->has_refused_tempo = true;
    return;
  }
  Frac from = first_unsettled(scheduler, clock_position(cycle));
  if (cps == clock_cps_at(pass->clock, from) || !clock_set_tempo(pass->clock, from, cps))
    return;
  clock_retrace(pass->clock, from);
  Frac horizon = scheduler_horizon(scheduler, pass->clock, pass->slot);
  pass->stop = frac_min(pass->stop, frac_max(from, horizon));
}

// Of several at one cycle, the last wins.
void pass_follow_tempos(Pass *pass, Frac cycle) {
  const Event *events = pass->work->events;
  const Stream *leader = NULL;
  double cps = 0;
  for (const OnsetRange *range = pass->ranges; range; range = range->next) {
    for (size_t i = range->first; i < range->end && frac_eq(events[i].whole.start, cycle); i++) {
      const Value *value = controls_find(events[i].value.controls, KEY(cps));
      if (value && !events[i].is_signal && pass_hears(pass, range->stream, cycle) &&
          is_first_to_reach(pass, range->stream, cycle)) {
        leader = range->stream;
        cps = controls_number(events[i].value.controls, KEY(cps), 0);
      }
    }
  }
  if (leader)
    set_tempo(pass, leader, cycle, cps);
}
