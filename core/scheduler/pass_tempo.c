// Tempo as a pattern.
//
// Whichever output comes to an onset first sets the tempo for all, before it is given that onset.
#include "base/text.h"
#include "controls/keys.h"
#include "scheduler/pass.h"

static bool is_first_to_reach(const Round *round, const Stream *stream, Frac cycle) {
  for (size_t i = 0; i < stream->cursor_count; i++)
    if (i != round_index(round) && frac_lt(cycle, stream->cursors[i]))
      return false;
  return true;
}

static void set_tempo(Round *round, const Stream *stream, Frac cycle, double cps) {
  Scheduler *scheduler = round->scheduler;
  if (!clock_is_tempo(cps)) {
    char shown[NUMBER_TEXT_SIZE];
    text_of_number(shown, cps, MESSAGE_DIGITS);
    if (!scheduler->has_refused_tempo)
      mailbox_post(&scheduler->mailbox, TOPIC_NOTICE,
                   "stream %s: a cps of %s is ignored; expected one above 0, and of at most %d",
                   stream->name, shown, MOST_CPS);
    scheduler->has_refused_tempo = true;
    return;
  }
  Frac from = frac_max(clock_position(cycle), scheduler_frontier(scheduler));
  if (cps == clock_cps_at(round->clock, from) || !clock_set_tempo(round->clock, from, cps))
    return;
  clock_retrace(round->clock, from);
  Frac horizon = scheduler_horizon(scheduler, round->clock, round->route);
  round->stop = frac_min(round->stop, frac_max(from, horizon));
}

void round_follow_tempos(Round *round, Frac cycle) {
  const Event *events = round->scheduler->work.events;
  const Stream *leader = NULL;
  double cps = 0;
  for (const Run *run = round->runs; run; run = run->next) {
    for (size_t i = run->first; i < run->end && frac_eq(events[i].whole.start, cycle); i++) {
      const Value *value = controls_find(events[i].value.controls, KEY(cps));
      if (value && !events[i].is_signal && round_hears(round, run->stream, cycle) &&
          is_first_to_reach(round, run->stream, cycle)) {
        leader = run->stream;
        cps = controls_number(events[i].value.controls, KEY(cps), 0);
      }
    }
  }
  if (leader)
    set_tempo(round, leader, cycle, cps);
}
