#include "player/frontier.h"

#include "player/player_internal.h"

Frac player_frontier(const Player *player) {
  return frac_max(player->clock.cycle, scheduler_frontier(&player->scheduler));
}

Frac player_heard_frontier(const Player *player, Frac from) {
  const Scheduler *scheduler = &player->scheduler;
  from = frac_max(from, player->clock.cycle);
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler_is_heard(scheduler, &scheduler->slots[i]))
      from = frac_max(from, scheduler->slots[i].served);
  return from;
}
