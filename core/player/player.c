// A player's life, thread and time.
#include <math.h>
#include <stdlib.h>

#include "player/player_internal.h"

// All in seconds.
static const double TICK = 0.01, IDLE_TICK = 0.5;
// How far the host works ahead of the earliest output, and so how late it may be unnoticed.
static const double HOST_SLACK = 0.3;
// A burst of commands has ended after this pause, or at the latest after this long.
static const double BURST_PAUSE = 0.05, MAX_BURST = 0.5;
// After the last onset, a sound may ring on for this long before the player is over.
static const double MAX_TAIL = 4;

void player_enter(Player *player) {
  monitor_lock(player->monitor);
  clock_read(&player->clock);
}

void player_leave(Player *player) {
  monitor_unlock(player->monitor);
}

void player_with_lock(Player *player, Work *w, Task task, void *data) {
  player_enter(player);
  bool is_done = work_try(w, task, data);
  player_leave(player);
  if (!is_done)
    work_rethrow(w);
}

// ---- The thread ----

static void start_clock(Player *player) {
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

static void run_scheduler(Player *player) {
  scheduler_run(&player->scheduler, &player->clock);
  Frac played = frac_min(player->clock.cycle, scheduler_rear(&player->scheduler));
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    played = frac_min(played, progress_played(&stream->progress));
  Frac heard = frac_min(played, player_forget_heard(player));
  clock_forget(&player->clock, heard);
  counters_forget(&player->scheduler.counters, played);
  control_values_forget(player->scheduler.control_values, played);
  timed_state_forget(&player->scheduler.timed_state, heard, player->scheduler.slot_count);
}

// An output that follows the clock, as MIDI does, needs it through a silence too.
static bool has_work(const Scheduler *scheduler) {
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].output->pass)
      return true;
  return scheduler->streams != NULL;
}

static void keep_time(void *data) {
  Player *player = data;
  monitor_lock(player->monitor);
  while (!player->is_closing) {
    if (is_about_to_start(player) && has_burst_ended(player))
      start_clock(player);
    clock_read(&player->clock);
    run_scheduler(player);
    bool is_playing = player->clock.is_running && !player->clock.is_paused &&
                      (player->position.is_listening || has_work(&player->scheduler));
    monitor_wait(player->monitor, is_playing || is_about_to_start(player) ? TICK : IDLE_TICK);
  }
  monitor_unlock(player->monitor);
}

// ---- Opening and closing ----

static void add_slots(Player *player, const PlayerOptions *options) {
  Scheduler *scheduler = &player->scheduler;
  scheduler->slot_count = options->output_count;
  for (size_t i = 0; i < options->output_count; i++) {
    Output *output = options->outputs[i];
    scheduler->slots[i] = (OutputSlot){.output = output, .served = frac_int(0)};
    player->min_notice = fmax(player->min_notice, output->min_notice);
    player->host_lead = fmax(player->host_lead, output->lookahead + HOST_SLACK);
  }
  OutputSlot *last = &scheduler->slots[options->output_count - 1];
  last->primary = options->last_is_fallback ? options->outputs[0] : NULL;
  last->fallback_reason = options->fallback_reason;
}

Player *player_open(const PlayerOptions *options) {
  Player *player = calloc(1, sizeof *player);
  if (!player) {
    for (size_t i = 0; i < options->output_count; i++)
      options->outputs[i]->close(options->outputs[i]);
    return NULL;
  }
  player->last_change = &player->changes;
  scheduler_init(&player->scheduler, options->end);
  player->is_pulled = options->is_pulled;
  player->position = (PlaybackPosition){-INFINITY, frac_int(0)};
  player->scheduler.event_log.is_open = options->is_pulled || !options->is_stepped;
  if (options->is_pulled)
    player->scheduler.min_nudge = -options->lookahead;
  add_slots(player, options);
  player->monitor = monitor_new();
  player->scheduler.control_values = control_values_new();
  if (player->monitor && player->scheduler.control_values &&
      clock_init(&player->clock, options->is_stepped) &&
      (options->is_stepped || monitor_start(player->monitor, keep_time, player)))
    return player;
  player_close(player);
  return NULL;
}

bool player_add_output(Player *player, Output *output) {
  player_enter(player);
  Scheduler *scheduler = &player->scheduler;
  size_t index = scheduler->slot_count;
  if (index < MAX_OUTPUTS) {
    Frac from = scheduler_rear(scheduler);
    scheduler->slots[scheduler->slot_count++] = (OutputSlot){.output = output, .served = from};
    for (Stream *stream = scheduler->streams; stream; stream = stream->next)
      stream->progress.cursors[stream->progress.cursor_count++] = from;
    player->host_lead = fmax(player->host_lead, output->lookahead + HOST_SLACK);
  }
  player_leave(player);
  return index < MAX_OUTPUTS;
}

void player_close(Player *player) {
  if (player->monitor)
    monitor_dismiss(player->monitor, &player->is_closing);
  player_discard_from(player, 0);
  scheduler_free(&player->scheduler);
  clock_free(&player->clock);
  free(player);
}

// ---- Starting ----

void player_wake(Player *player) {
  player->last_armed = platform_seconds();
  if (!player->is_armed)
    player->first_armed = player->last_armed;
  player->is_armed = true;
  monitor_wake(player->monitor);
}

void player_arm(Player *player) {
  player_enter(player);
  player_wake(player);
  player_leave(player);
}

void player_hold(Player *player) {
  player_enter(player);
  player->is_held = true;
  player_leave(player);
}

static void release(Player *player) {
  if (!player->is_held)
    return;
  player->is_held = false;
  player->first_armed = player->last_armed = platform_seconds();
  player_commit(player);
  monitor_wake(player->monitor);
}

void player_release(Player *player) {
  player_enter(player);
  release(player);
  player_leave(player);
}

void player_start(Player *player) {
  player_enter(player);
  release(player);
  if (player->is_armed)
    start_clock(player);
  player_leave(player);
}

// ---- Time ----

double player_now(Player *player) {
  player_enter(player);
  double now = frac_to_double(player->clock.cycle);
  player_leave(player);
  return now;
}

double player_seconds(Player *player) {
  player_enter(player);
  double seconds = player->clock.seconds;
  player_leave(player);
  return seconds;
}

Frac player_soonest(Player *player) {
  player_enter(player);
  const Clock *clock = &player->clock;
  Frac soonest = clock->is_running ? clock_ahead(clock, player->min_notice) : clock->cycle;
  player_leave(player);
  return soonest;
}

bool player_is_due(Player *player, Frac cycle) {
  player_enter(player);
  bool is_due = frac_le(cycle, clock_ahead(&player->clock, player->host_lead));
  player_leave(player);
  return is_due;
}

static bool is_ringing(const Player *player) {
  const Scheduler *scheduler = &player->scheduler;
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].output->is_ringing)
      return player->clock.seconds < scheduler->last_due + MAX_TAIL;
  return false;
}

bool player_is_over(Player *player) {
  player_enter(player);
  const Scheduler *scheduler = &player->scheduler;
  bool is_over = frac_le(scheduler->end, player->clock.cycle) &&
                 (!scheduler->streams || frac_le(scheduler->end, scheduler_rear(scheduler))) &&
                 (player->clock.is_stepped ||
                  (scheduler->last_due <= player->clock.seconds && !is_ringing(player)));
  player_leave(player);
  return is_over;
}

void player_step(Player *player, double seconds, Frac limit) {
  player_enter(player);
  start_clock(player);
  clock_step(&player->clock, seconds, limit);
  player_leave(player);
}

bool player_deliver(Player *player) {
  player_enter(player);
  run_scheduler(player);
  bool has_arrived = player->clock.has_arrived;
  player_leave(player);
  return has_arrived;
}

// ---- Messages ----

void player_divert(Player *player, Topic topic, bool is_diverted) {
  player_enter(player);
  player->scheduler.messages.channels[topic].is_diverted = is_diverted;
  player_leave(player);
}

void player_post(Player *player, const char *notice) {
  player_enter(player);
  messages_post(&player->scheduler.messages, TOPIC_NOTICE, "%s", notice);
  messages_flush(&player->scheduler.messages, false);
  player_leave(player);
}

bool player_take_message(Player *player, char text[MESSAGE_SIZE]) {
  monitor_lock(player->monitor);
  bool has_message = messages_take(&player->scheduler.messages, text);
  monitor_unlock(player->monitor);
  return has_message;
}
