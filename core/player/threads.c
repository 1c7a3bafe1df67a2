// The threads of a player in real time: the scheduler's, which ticks, and the worker, which plays
// the heavy streams. A stepped or pulled player has neither, and its host calls player_tick.
#include <math.h>

#include "player/player_internal.h"

// All in seconds.
static const double TICK = 0.01, IDLE_TICK = 0.5, WORKER_SLEEP = 60;
// A burst of commands has ended after this pause, or at the latest after this long.
static const double BURST_PAUSE = 0.05, MAX_BURST = 0.5;

void player_start_clock(Player *player) {
  if (player->clock.is_running)
    return;
  // Twice the least, since the machine is busiest when a program starts.
  clock_start(&player->clock, 2 * player->min_notice);
  monitor_wake(player->monitor);
}

static bool is_about_to_start(const Player *player) {
  return player->is_armed && !player->is_held && !player->clock.is_running;
}

static bool has_burst_ended(const Player *player) {
  return platform_seconds() >=
         fmin(player->last_armed + BURST_PAUSE, player->first_armed + MAX_BURST);
}

// Drops what no output, stream or listener can need again.
static void forget_past(Player *player) {
  Frac played = frac_min(player->clock.cycle, scheduler_rear(&player->scheduler));
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    played = frac_min(played, progress_played(&stream->progress));
  Frac heard = frac_min(played, player_forget_heard(player));
  clock_forget(&player->clock, heard);
  counters_forget(&player->scheduler.counters, heard); // `save` asks about what is being heard
  control_values_forget(player->scheduler.control_values, played);
  faders_forget(&player->scheduler.faders, played, player->scheduler.slot_count);
  if (scheduler_reach(&player->scheduler) > 0) // a late onset is muted as where it stood
    heard = clock_position_sum(heard, frac_int(-1));
  timed_state_forget(&player->scheduler.timed_state, heard, player->scheduler.slot_count);
}

void player_tick(Player *player) {
  steering_run(player);
  scheduler_run(&player->scheduler, &player->clock);
  forget_past(player);
}

// ---- The worker ----

static void run_worker(void *data) {
  Player *player = data;
  Worker *worker = &player->worker;
  Work work;
  work_init(&work);
  monitor_lock(worker->monitor);
  while (!worker->is_closing) {
    monitor_unlock(worker->monitor);
    player_enter(player);
    scheduler_run_heavy(&player->scheduler, &player->clock, &work);
    player_leave(player);
    monitor_lock(worker->monitor);
    monitor_wait(worker->monitor, WORKER_SLEEP);
  }
  monitor_unlock(worker->monitor);
  work_free(&work);
}

// Many heavy patterns cost as much for a short span as for a long one. So the worker lets a quarter
// of the shortest lookahead go by between its runs.
static bool is_worker_due(const Player *player) {
  const Scheduler *scheduler = &player->scheduler;
  double lookahead = INFINITY;
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (slot_is_wanted(&scheduler->slots[i]))
      lookahead = fmin(lookahead, scheduler->slots[i].output->lookahead);
  return scheduler_has_heavy_work(scheduler) &&
         platform_seconds() >= player->worker.woken_at + fmax(lookahead / 4, TICK / 2);
}

// Its thread starts with the first heavy stream. If it cannot, the ticks do its work.
static void wake_worker(Player *player) {
  Worker *worker = &player->worker;
  worker->woken_at = platform_seconds();
  player_leave(player);
  if (!worker->has_started)
    worker->has_started = monitor_start(worker->monitor, run_worker, player);
  monitor_lock(worker->monitor);
  monitor_wake(worker->monitor);
  monitor_unlock(worker->monitor);
  player_enter(player);
  if (!worker->has_started)
    scheduler_run_heavy(&player->scheduler, &player->clock, &player->scheduler.tick_work);
}

// ---- The scheduler's thread ----

// An output that follows the clock, as MIDI does, needs it through a silence too.
static bool has_work(const Scheduler *scheduler) {
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].output->pass)
      return true;
  return scheduler->streams != NULL;
}

static void run_ticks(void *data) {
  Player *player = data;
  monitor_lock(player->monitor);
  while (!player->is_closing) {
    if (is_about_to_start(player) && has_burst_ended(player))
      player_start_clock(player);
    clock_read(&player->clock);
    player_tick(player);
    if (is_worker_due(player))
      wake_worker(player);
    bool is_playing = player->clock.is_running && !player->clock.is_paused &&
                      (player->position.is_listening || has_work(&player->scheduler));
    bool is_busy = is_playing || is_about_to_start(player) || player->steering.source;
    monitor_wait(player->monitor, is_busy ? TICK : IDLE_TICK);
  }
  monitor_unlock(player->monitor);
}

bool player_start_threads(Player *player) {
  player->worker.monitor = monitor_new();
  player->scheduler.has_worker = true;
  return player->worker.monitor && monitor_start(player->monitor, run_ticks, player);
}

// The scheduler's goes first, since it starts and wakes the worker.
void player_stop_threads(Player *player) {
  if (!player->worker.monitor)
    return;
  monitor_lock(player->monitor);
  player->is_closing = true;
  monitor_wake(player->monitor);
  monitor_unlock(player->monitor);
  monitor_join(player->monitor);
  monitor_dismiss(player->worker.monitor, &player->worker.is_closing);
}
