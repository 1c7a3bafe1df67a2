#include "player/sync.h"

#include <math.h>

#include "player/frontier.h"
#include "player/player_internal.h"

enum { PROBLEM_SIZE = 160 };

// In seconds. A script works this far ahead, so that the peers hear of its tempos in time.
static const double MIN_HOST_LEAD = 0.65;

static const char *check_source(const Player *player, const SyncSource *source) {
  static _Thread_local char problem[PROBLEM_SIZE];
  const SyncSource *other = player->steering.source;
  if (player->clock.is_stepped)
    snprintf(problem, sizeof problem,
             "%s needs a player in real time, not a render or a stepped or pulled player",
             source->name);
  else if (other)
    snprintf(problem, sizeof problem, "%s cannot be used together with %s: a player has one clock",
             source->name, other->name);
  else
    return NULL;
  return problem;
}

static void leave_changed(Player *player) {
  steering_settle_pause(player);
  monitor_wake(player->monitor);
  player_leave(player);
}

const char *player_sync_begin(Player *player, SyncSource *source) {
  player_enter(player);
  const char *problem = check_source(player, source);
  bool has_played = frac_lt(frac_int(0), player_frontier(player));
  if (!problem)
    player->steering = (Steering){source,
                                  source->poll ? SYNC_SEARCHING : SYNC_LEADING,
                                  .turn = frac_int(0),
                                  .counted_at = frac_int(0),
                                  .hushed_at = frac_int(0),
                                  .must_start = !has_played,
                                  .was_playing = has_played};
  if (!problem && source->set_tempo)
    player->host_lead = fmax(player->host_lead, MIN_HOST_LEAD);
  if (!problem && !source->set_tempo) // only a later tempo is worth a warning
    clock_share_tempo(&player->clock, player->clock.cycle);
  leave_changed(player);
  return problem;
}

bool player_sync_end(Player *player, SyncSource *source) {
  player_enter(player);
  bool is_own = player->steering.source == source;
  if (is_own)
    player->steering = (Steering){0};
  leave_changed(player);
  return is_own;
}

// The next tick is soon enough, unless the clock is to start.
void player_sync_report(Player *player, SyncSource *source, Timeline timeline) {
  player_enter(player);
  if (player->steering.source == source)
    steering_follow(player, timeline);
  steering_settle_pause(player);
  if (player->steering.must_start && timeline.is_playing)
    monitor_wake(player->monitor);
  player_leave(player);
}

void player_sync_lose(Player *player, SyncSource *source) {
  player_enter(player);
  if (player->steering.source == source)
    player->steering.role = SYNC_LEADING;
  leave_changed(player);
}

SyncSource *player_sync_source(Player *player) {
  player_enter(player);
  SyncSource *source = player->steering.source;
  player_leave(player);
  return source;
}
