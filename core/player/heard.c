// What is being heard, which lags behind what has been played.
#include <math.h>

#include "player/player_internal.h"

// All in seconds. A smoothed time may trail by the first before it speeds up, and by the second
// before it jumps.
static const double TOLERATED_LAG = 0.025, MAX_LAG = 0.1;
static const double CATCH_UP_RATE = 1.1;
// What is known of the past is kept this much longer, in case the offset grows.
static const double SPARE_MEMORY = 1;

// The latest second that can have been heard.
static double max_heard(const Player *player) {
  const PlaybackPosition *position = &player->position;
  const Clock *clock = &player->clock;
  double played = player->is_pulled ? position->pulled : clock->seconds;
  if (clock->is_stepped)
    return fmin(played, played - position->offset);
  return clock->is_running ? played - position->offset : -INFINITY;
}

double player_heard_seconds(Player *player) {
  PlaybackPosition *position = &player->position;
  if (!position->is_smoothed && !player->clock.is_paused)
    position->seconds = fmax(position->seconds, max_heard(player));
  return position->seconds;
}

Frac player_heard_cycle(Player *player) {
  PlaybackPosition *position = &player->position;
  const Clock *clock = &player->clock;
  double seconds = player_heard_seconds(player);
  Frac cycle = seconds == clock->seconds ? clock->cycle : clock_cycle_at(clock, fmax(0, seconds));
  position->cycle = frac_max(position->cycle, cycle);
  return position->cycle;
}

Frac player_forget_heard(Player *player) {
  const PlaybackPosition *position = &player->position;
  double unheard = fmax(position->burst, position->pulled - position->pulled_before);
  double past = max_heard(player) - SPARE_MEMORY;
  if (position->is_smoothed)
    past -= fmin(unheard, MAX_OFFSET);
  if (!position->is_listening)
    event_log_forget(&player->scheduler.event_log, past);
  return clock_cycle_at(&player->clock, fmax(0, past));
}

double player_heard(Player *player) {
  player_enter(player);
  Frac cycle = player_heard_cycle(player);
  double shift = frac_to_double(timed_state_shift(&player->scheduler.timed_state, cycle));
  player_leave(player);
  return frac_to_double(cycle) - shift;
}

void player_skip_heard(Player *player, Frac cycle) {
  player_enter(player);
  player->position.cycle = frac_max(player->position.cycle, cycle);
  player_leave(player);
}

bool player_set_offset(Player *player, double seconds) {
  if (!(fabs(seconds) <= MAX_OFFSET))
    return false;
  player_enter(player);
  player->position.offset = seconds;
  player->scheduler.event_log.is_open = true;
  player_leave(player);
  return true;
}

// Moves the position on by the time that has passed, since pulls come in bursts.
static void advance_smoothly(PlaybackPosition *position, double limit, double elapsed) {
  // Of a pull that is longer than the offset, the rest has yet to be heard too.
  double expected =
      limit - (position->is_reported ? 0 : fmax(0, position->burst - position->offset));
  double from = fmax(0, position->seconds);
  double to = from + elapsed * (from + elapsed < expected - TOLERATED_LAG ? CATCH_UP_RATE : 1);
  position->seconds = fmax(position->seconds, fmin(limit, fmax(to, expected - MAX_LAG)));
}

void player_elapse(Player *player, double seconds) {
  player_enter(player);
  PlaybackPosition *position = &player->position;
  position->is_smoothed = player->is_pulled && seconds >= 0;
  if (position->pulled > position->pulled_before)
    position->burst = position->pulled - position->pulled_before;
  position->pulled_before = position->pulled;
  if (position->is_smoothed && !player->clock.is_paused)
    advance_smoothly(position, max_heard(player), seconds);
  player_leave(player);
}

// ---- Onsets and beats ----

void player_listen(Player *player, bool is_listening) {
  player_enter(player);
  if (!player->position.is_listening)
    event_log_forget(&player->scheduler.event_log, player_heard_seconds(player));
  player->position.is_listening = player->scheduler.event_log.has_listener = is_listening;
  player->scheduler.event_log.is_open = true;
  monitor_wake(player->monitor);
  player_leave(player);
}

void player_keep_places(Player *player) {
  player_enter(player);
  player->scheduler.event_log.has_places = true;
  player_leave(player);
}

static const Cue *first_heard(Player *player) {
  const LogEntry *first = player->scheduler.event_log.first;
  return first && first->cue.seconds <= player_heard_seconds(player) ? &first->cue : NULL;
}

size_t player_count_heard(Player *player) {
  player_enter(player);
  const EventLog *event_log = &player->scheduler.event_log;
  double heard = player_heard_seconds(player);
  size_t count = 0;
  for (const LogEntry *entry = event_log->first; entry && entry->cue.seconds <= heard;
       entry = entry->next)
    count++;
  player_leave(player);
  return count;
}

void player_drop_heard_onsets(Player *player) {
  player_enter(player);
  for (const Cue *cue = first_heard(player); cue && cue->controls; cue = first_heard(player))
    event_log_drop_first(&player->scheduler.event_log);
  player_leave(player);
}

bool player_take_heard(Player *player, Work *w, Cue *cue) {
  player_enter(player);
  const Cue *first = first_heard(player);
  if (first)
    *cue = *first;
  bool is_taken = first && work_try(w, cue_copy_task, cue);
  if (is_taken)
    event_log_drop_first(&player->scheduler.event_log);
  player_leave(player);
  if (first && !is_taken)
    work_rethrow(w);
  return is_taken;
}
