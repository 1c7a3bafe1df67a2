#include "player/frontier.h"

#include <math.h>

#include "player/player_internal.h"

// In seconds. A tempo is made known so long before a peer sends its first onset, if that peer works
// no further ahead than SuperDirt needs. Link may hold a message back for 50 ms, and each side
// needs a tick.
static const double PEER_LOOKAHEAD = 0.2, NEWS_MARGIN = 0.15;

Frac player_frontier(const Player *player) {
  return frac_max(player->clock.cycle, scheduler_frontier(&player->scheduler));
}

Frac player_heard_frontier(const Player *player, Frac from) {
  const Scheduler *scheduler = &player->scheduler;
  from = frac_max(from, player->clock.cycle);
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (player->journal || scheduler_is_heard(scheduler, &scheduler->slots[i]))
      from = frac_max(from, scheduler->slots[i].served);
  return from;
}

Frac player_host_horizon(const Player *player, double seconds) {
  const Clock *clock = &player->clock;
  return player->is_shared ? clock_cycle_at(clock, fmax(0, clock->seconds) + seconds)
                           : clock_ahead(clock, seconds);
}

Frac player_news_horizon(const Player *player) {
  const Clock *clock = &player->clock;
  double notice = fmax(scheduler_lookahead(&player->scheduler), PEER_LOOKAHEAD) + NEWS_MARGIN;
  bool is_moving = clock->is_running && !clock->is_paused;
  return frac_max(player_frontier(player), is_moving ? clock_ahead(clock, notice) : clock->cycle);
}

Frac player_tempo_frontier(const Player *player, Frac from) {
  const Steering *steering = &player->steering;
  bool has_peers = steering->role == SYNC_FOLLOWING && steering->source->set_tempo;
  return frac_max(from, has_peers ? player_news_horizon(player) : player_frontier(player));
}
