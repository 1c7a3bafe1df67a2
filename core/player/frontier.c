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

Frac player_host_horizon(const Player *player, double seconds) {
  const Clock *clock = &player->clock;
  return player->is_shared ? clock_cycle_at(clock, fmax(0, clock->seconds) + seconds)
                           : clock_ahead(clock, seconds);
}
