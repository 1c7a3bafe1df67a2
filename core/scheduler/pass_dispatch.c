// Giving onsets to an output, in time order.
#include <math.h>

#include "controls/ducking.h"
#include "controls/keys.h"
#include "pattern/final_query.h"
#include "scheduler/pass.h"
#include "scheduler/stem_part.h"

// See pause_worker.
enum { ONSETS_A_PAUSE = 48 };
static const double PAUSE_SECONDS = 20e-6;

// An onset on its way to the output.
typedef struct Delivery {
  Pass *pass;
  const OnsetRange *range;
  Event onset;
  Cue cue;
  bool is_muted;
} Delivery;

// ---- Onsets ----

static bool are_all_custom(const Controls *controls) {
  for (size_t i = 0; i < controls->count; i++)
    if (controls->items[i].key->id != KEY_CUSTOM)
      return false;
  return true;
}

// Whether any output, or a host that listens, can use an onset that has no `s`. A console that is a
// fallback stands for an output that cannot.
static bool is_used_without_sound(const Scheduler *scheduler, const Controls *controls) {
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    const OutputSlot *slot = &scheduler->slots[i];
    if (!slot->primary && !slot->output->needs_sound && output_takes(slot->output, controls))
      return true;
  }
  return scheduler->event_log.has_listener && are_all_custom(controls);
}

// A numbered stream that is not there is taken to be resting, and a word to be a slip.
static void check_ducks(Work *w, Scheduler *scheduler, const Cue *cue) {
  size_t count;
  const char *const *names = duck_targets(w, cue->controls, &count);
  for (size_t i = 0; i < count; i++)
    if (names[i][strspn(names[i], "0123456789")] && !scheduler_find(scheduler, names[i]))
      checks_report_duck_target(&scheduler->checks, names[i], &scheduler->messages);
  if (count > 0)
    checks_report_duck_ranges(&scheduler->checks, cue->controls, &scheduler->messages);
}

void pass_check_cue(Work *w, const Pass *pass, Cue *cue) {
  Scheduler *scheduler = pass->scheduler;
  const Output *output = pass->slot->output;
  ControlChecks *checks = &scheduler->checks;
  MessageQueue *messages = &scheduler->messages;
  if (!output->title || !output_takes(output, cue->controls))
    return;
  if (output->fade)
    check_ducks(w, scheduler, cue);
  if (!output->needs_sound || controls_find(cue->controls, KEY(s))) {
    checks_report_ignored(checks, pass_index(pass), output, cue->controls, messages);
    cue->controls = checks_limit_levels(checks, w, cue->controls, messages);
  } else if (!is_used_without_sound(scheduler, cue->controls)) {
    checks_report_no_sound(checks, cue, messages);
  }
}

// The part that needs the state lock.
static void make_cue(Work *w, void *data) {
  Delivery *delivery = data;
  const Pass *pass = delivery->pass;
  Scheduler *scheduler = pass->scheduler;
  const Event *onset = &delivery->onset;
  Cue *cue = &delivery->cue;
  delivery->is_muted = !pass_hears(pass, delivery->range->stream, onset_undisplaced(w, onset));
  if (delivery->is_muted)
    return;
  *cue = (Cue){delivery->range->stream->name, onset->value.controls, delivery->range->orbit,
               onset->whole, .origin = onset->origin};
  cue->displacement = frac_to_double(frac_sub(w, onset->whole.start, onset_undisplaced(w, onset)));
  if (!onset->is_signal)
    cue->controls = counters_resolve(w, &scheduler->counters, cue, pass_index(pass));
  pass_place_in_time(w, pass, cue);
  if (delivery->range->stream->is_fading && !onset->is_signal)
    pass_fade_out(w, pass, delivery->range->stream->fade, cue);
  scheduler->last_due = fmax(scheduler->last_due, cue->seconds);
  if (!onset->is_signal && pass_index(pass) == scheduler->lead &&
      frac_le(scheduler->lead_from, cue->whole.start))
    event_log_add(&scheduler->event_log, cue, &scheduler->messages);
  if (!onset->is_signal) {
    pass_check_cue(w, pass, cue);
    pass_apply_faders(w, pass, cue);
  }
}

// The part that needs only the outputs lock.
static void play_cue(Work *w, void *data) {
  const Delivery *delivery = data;
  const Pass *pass = delivery->pass;
  Output *output = pass->slot->output;
  if (delivery->onset.is_signal && output->move)
    output->move(output, w, &delivery->cue);
  else if (!delivery->onset.is_signal && output_takes(output, delivery->cue.controls))
    output->play(output, w, &delivery->cue, &pass->scheduler->console);
}

bool pass_play_unlocked(const Pass *pass, Task play, void *data) {
  Scheduler *scheduler = pass->scheduler;
  messages_exchange(&scheduler->messages, &scheduler->console);
  monitor_unlock(scheduler->locks.state);
  bool is_played = work_try(pass->work, play, data);
  // The worker writes its own lines, which would hold up the next tick.
  if (pass->is_worker)
    messages_flush(&scheduler->console, false);
  monitor_lock(scheduler->locks.state);
  messages_exchange(&scheduler->messages, &scheduler->console);
  pass->slot->is_ringing = pass->slot->output->is_ringing;
  return is_played;
}

// With both locks: sends the first onset of a range, unless it is muted.
static void send_onset(Pass *pass, const OnsetRange *range) {
  Work *w = pass->work;
  Delivery delivery = {pass, range, w->events[range->first]};
  if (event_is_stem_part(&delivery.onset))
    return;
  if (!work_try(w, make_cue, &delivery) ||
      !(delivery.is_muted || pass_play_unlocked(pass, play_cue, &delivery)))
    checks_report_failure(&pass->scheduler->checks, pass->slot->output, range->stream->name,
                          w->error, &pass->scheduler->messages);
}

// ---- Panics ----
//
// Only a tick sends them, and only as many as were due when its pass began. One that comes during
// the pass waits for the next, so that it follows the onsets which were queried before it.

static bool is_unsent_panic(const Pass *pass, const StateChange *change) {
  return change->kind == CHANGE_PANIC && !(change->slots_told & 1U << pass_index(pass));
}

size_t pass_count_panics(const Pass *pass) {
  size_t count = 0;
  const StateChange *change = pass->scheduler->timed_state.changes;
  for (; change && frac_le(change->from, pass->stop); change = change->next)
    count += is_unsent_panic(pass, change);
  return count;
}

static void play_panic(Work *w, void *data) {
  const Pass *pass = data;
  Frac cycle = pass->slot->panic_at;
  Cue moment = {"panic", controls_copy(w, NULL, 0), NO_ORBIT, {cycle, cycle}};
  pass_place_in_time(w, pass, &moment);
  pass->slot->output->panic(pass->slot->output, w, &moment);
}

static void send_panics(Pass *pass, Frac until) {
  StateChange *change = pass->scheduler->timed_state.changes;
  for (; pass->panics_due > 0 && change && frac_le(change->from, until); change = change->next) {
    if (!is_unsent_panic(pass, change))
      continue;
    change->slots_told |= 1U << pass_index(pass);
    pass->panics_due--;
    pass->slot->panic_at = frac_max(change->from, pass->slot->settled);
    if (pass->slot->output->panic)
      work_try(pass->work, play_panic, pass);
  }
}

// ---- Merging the ranges ----

static Frac next_cycle_of(const Pass *pass, const OnsetRange *range) {
  return pass->work->events[range->first].whole.start;
}

// Of onsets at one cycle, those of the stream that was added first go first.
static OnsetRange *earliest_range(const Pass *pass) {
  OnsetRange *best = NULL;
  for (OnsetRange *range = pass->ranges; range; range = range->next)
    if (range->first < range->end &&
        (!best || frac_lt(next_cycle_of(pass, range), next_cycle_of(pass, best))))
      best = range;
  return best;
}

static void dispatch_for_tick(Pass *pass) {
  Frac last = frac_int(-1);
  for (OnsetRange *range; (range = earliest_range(pass)); range->first++) {
    Frac cycle = next_cycle_of(pass, range);
    if (!frac_eq(cycle, last) && frac_lt(cycle, pass->stop))
      pass_follow_tempos(pass, cycle);
    last = cycle;
    if (frac_le(pass->stop, cycle))
      break;
    send_panics(pass, cycle);
    send_onset(pass, range);
  }
  send_panics(pass, pass->stop);
}

// A thread that has waited for a lock may be queued on the worker's processor, where the system
// would leave it for some milliseconds. So the worker sleeps for a moment after every few onsets.
static void pause_worker(SchedulerLocks *locks) {
  monitor_unlock(locks->state);
  platform_sleep(PAUSE_SECONDS);
  monitor_lock(locks->state);
}

// A tick may come between any two onsets. If it sends a panic, the onsets that the panic should
// have stopped are dropped, since they would sound on after it.
static void dispatch_for_worker(Pass *pass) {
  size_t count = 0;
  for (OnsetRange *range; (range = earliest_range(pass)); range->first++) {
    locks_acquire_outputs(&pass->scheduler->locks);
    if (frac_le(pass->slot->panic_at, next_cycle_of(pass, range)))
      send_onset(pass, range);
    locks_release_outputs(&pass->scheduler->locks);
    if (++count % ONSETS_A_PAUSE == 0)
      pause_worker(&pass->scheduler->locks);
  }
}

void pass_dispatch(Pass *pass) {
  if (pass->is_worker)
    dispatch_for_worker(pass);
  else
    dispatch_for_tick(pass);
}
