// Pausing a player, and moving a pulled one on.
#include <math.h>

#include "player/player_internal.h"

void player_pause(Player *player, bool is_paused) {
  player_enter(player);
  player_heard_seconds(player);
  player->is_paused = is_paused;
  player->steering.must_start |= is_paused;
  if (!is_paused && player->steering.is_stopped)
    player->steering.was_playing = false; // so the source is told to start
  steering_settle_pause(player);
  monitor_wake(player->monitor);
  player_leave(player);
}

bool player_is_paused(Player *player) {
  monitor_lock(player->monitor);
  bool is_paused = player->is_paused;
  monitor_unlock(player->monitor);
  return is_paused;
}

double player_pull_goal(Player *player, double seconds, double rate) {
  player_enter(player);
  // At a very slow tempo, the clock's rounding could leave out an onset of the last frame.
  double margin = fmax(0, (clock_grain(&player->clock) - 1 / rate) / 2);
  double goal =
      seconds + (seconds > 0 ? player->mix_lead : 0) - player->scheduler.min_nudge + margin;
  player_leave(player);
  return goal;
}

void player_pull_to(Player *player, double seconds, double rate) {
  while (player_seconds(player) < player_pull_goal(player, seconds, rate) &&
         !player_is_paused(player)) {
    player_step(player, player_pull_goal(player, seconds, rate), frac_int(INT64_MAX));
    player_deliver(player);
  }
  player_enter(player);
  if (!player->position.is_reported)
    player->position.pulled = seconds;
  player_leave(player);
}

void player_report_played(Player *player, double seconds) {
  player_enter(player);
  player->position.is_reported = true;
  player->position.pulled = seconds;
  player_leave(player);
}
