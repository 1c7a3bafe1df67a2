// A player's life and time.
#include <math.h>
#include <stdlib.h>

#include "player/player_internal.h"

// How far the host works ahead of the earliest output, and so how late it may be unnoticed.
static const double HOST_SLACK = 0.3;
// After the last onset, a sound may ring on for this many seconds before the player is over.
static const double MAX_TAIL = 4;

// ---- Opening and closing ----

static void add_slots(Player *player, const PlayerOptions *options) {
  Scheduler *scheduler = &player->scheduler;
  for (size_t i = 0; i < options->output_count; i++) {
    Output *output = options->outputs[i];
    scheduler_add_output(scheduler, output);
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
  bool has_scheduler = scheduler_init(&player->scheduler, options->end);
  player->is_pulled = options->is_pulled;
  player->mix_lead = options->mix_lead;
  player->position = (PlaybackPosition){-INFINITY, frac_int(0)};
  player->scheduler.event_log.is_open = options->is_pulled || !options->is_stepped;
  if (options->is_pulled)
    player->scheduler.min_nudge = -options->lookahead;
  add_slots(player, options);
  player->monitor = player->scheduler.locks.state;
  bool has_clock = has_scheduler && clock_init(&player->clock, options->is_stepped);
  player->clock.beats = options->beats ? options->beats : USUAL_BEATS;
  if (has_clock && (options->is_stepped || player_start_threads(player)))
    return player;
  player_close(player);
  return NULL;
}

bool player_add_output(Player *player, Output *output) {
  player_enter(player);
  bool is_added = scheduler_add_output(&player->scheduler, output) != NULL;
  if (is_added)
    player->host_lead = fmax(player->host_lead, output->lookahead + HOST_SLACK);
  player_leave(player);
  return is_added;
}

void player_close(Player *player) {
  player_stop_threads(player);
  SyncSource *source = player->steering.source;
  if (source && source->close)
    source->close(source);
  journal_close(player);
  player_discard_from(player, 0);
  scheduler_free(&player->scheduler);
  clock_free(&player->clock);
  free(player);
}

// ---- Starting ----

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
  journal_begin_turn(player);
  player_enter(player);
  release(player);
  player_leave(player);
  journal_end_turn(player);
}

void player_start(Player *player) {
  journal_begin_turn(player);
  player_enter(player);
  release(player);
  if (player->is_armed)
    player_start_clock(player);
  player_leave(player);
  journal_end_turn(player);
}

// ---- Time ----

double player_now(Player *player) {
  player_enter(player);
  double now = frac_to_double(player->clock.cycle);
  player_leave(player);
  return now;
}

int player_beats(const Player *player) {
  return player->clock.beats;
}

double player_seconds(Player *player) {
  player_enter(player);
  double seconds = player->clock.seconds;
  player_leave(player);
  return seconds;
}

double player_seconds_at(Player *player, Frac cycle) {
  player_enter(player);
  double seconds = clock_seconds_at(&player->clock, cycle);
  player_leave(player);
  return seconds;
}

// While a stream is jittered, the commands for a cycle are wanted a little sooner, before an onset
// that they would replace has sounded early.
static Frac time_for_commands(const Player *player, Frac cycle) {
  enum { TICKS = 1 << 20 };
  static const double MAX_CYCLES = 1.0 / 8;
  double reach = fmin(scheduler_reach(&player->scheduler), MAX_CYCLES);
  if (reach == 0 || player->replay.is_on || frac_le(player->scheduler.end, cycle))
    return cycle;
  return frac((int64_t)floor((frac_to_double(cycle) - reach) * TICKS) - 1, TICKS);
}

void player_share(Player *player, double burst) {
  player_enter(player);
  player->is_shared = true;
  player->host_lead = fmax(player->host_lead, burst + HOST_SLACK);
  player_leave(player);
}

bool player_is_due(Player *player, Frac cycle) {
  player_enter(player);
  bool is_due =
      frac_le(time_for_commands(player, cycle), player_host_horizon(player, player->host_lead));
  player_leave(player);
  return is_due;
}

static bool is_ringing(const Player *player) {
  const Scheduler *scheduler = &player->scheduler;
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].is_ringing)
      return player->clock.seconds < scheduler->last_due + MAX_TAIL;
  return false;
}

bool player_is_over(Player *player) {
  player_enter(player);
  const Scheduler *scheduler = &player->scheduler;
  bool is_over = frac_le(scheduler->end, player->clock.cycle) &&
                 (!scheduler->streams || frac_le(scheduler->end, scheduler_rear(scheduler))) &&
                 !scheduler_has_heavy_work(scheduler) &&
                 (player->clock.is_stepped ||
                  (scheduler->last_due <= player->clock.seconds && !is_ringing(player)));
  player_leave(player);
  return is_over;
}

void player_step(Player *player, double seconds, Frac limit) {
  player_enter(player);
  player_start_clock(player);
  limit = frac_max(time_for_commands(player, limit), frac_min(limit, player->clock.cycle));
  clock_step(&player->clock, seconds, limit);
  player_leave(player);
}

bool player_deliver(Player *player) {
  player_enter(player);
  player_tick(player);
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

void player_post_once(Player *player, const char *notice) {
  uint64_t hash = 0xcbf29ce484222325U; // FNV-1a
  for (const char *c = notice; *c; c++)
    hash = (hash ^ (unsigned char)*c) * 0x100000001b3U;
  player_enter(player);
  bool is_new = true;
  for (size_t i = 0; i < NOTICES_REMEMBERED; i++)
    is_new &= player->posted[i] != hash;
  if (is_new)
    player->posted[player->posted_count++ % NOTICES_REMEMBERED] = hash;
  player_leave(player);
  if (is_new)
    player_post(player, notice);
}

bool player_take_message(Player *player, char text[MESSAGE_SIZE]) {
  monitor_lock(player->monitor);
  bool has_message = messages_take(&player->scheduler.messages, text);
  monitor_unlock(player->monitor);
  return has_message;
}
