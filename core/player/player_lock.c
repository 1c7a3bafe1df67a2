// Taking the player's lock, which is the scheduler's state lock (scheduler/locks.h).
#include "player/player_internal.h"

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

void player_wake(Player *player) {
  player->last_armed = platform_seconds();
  if (!player->is_armed)
    player->first_armed = player->last_armed;
  player->is_armed = true;
  monitor_wake(player->monitor);
}
