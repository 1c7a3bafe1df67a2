// Finding the cycle at which a command takes effect.
#include "player/frontier.h"
#include "player/player_internal.h"
#include "player/preview.h"

// The first cycle from `from` on that a command given now is sure to reach on every output, or on
// every one that is being heard.
static Frac soonest_exact(const Player *player, Frac from, bool only_heard) {
  const Scheduler *scheduler = &player->scheduler;
  const Clock *clock = &player->clock;
  from = frac_max(from, clock->cycle);
  for (size_t i = 0; i < scheduler->slot_count && clock->is_running; i++)
    if (!only_heard || scheduler_is_heard(scheduler, &scheduler->slots[i]))
      from = frac_max(from, slot_soonest(&scheduler->slots[i], clock));
  return from;
}

static Frac with_notice(const Player *player) {
  const Clock *clock = &player->clock;
  return clock->is_running ? clock_ahead(clock, player->min_notice) : clock->cycle;
}

Frac player_soonest(Player *player) {
  player_enter(player);
  Frac soonest = with_notice(player);
  if (player->journal) // which has no change take effect before the frontier
    soonest = soonest_exact(player, frac_max(soonest, player_frontier(player)), false);
  player_leave(player);
  return soonest;
}

Frac player_soonest_value(Player *player) {
  player_enter(player);
  Frac soonest = with_notice(player);
  player_leave(player);
  return soonest;
}

Frac player_unsent(Player *player, Frac from) {
  player_enter(player);
  if (!journal_has_fixed_cycle(player))
    from = soonest_exact(player, player_tempo_frontier(player, from), false);
  player_leave(player);
  return from;
}

static Frac first_unsent(const Player *player, Frac from) {
  static const double SPARE_SECONDS = 0.002;
  const Scheduler *scheduler = &player->scheduler;
  from = frac_max(from, player_frontier(player));
  for (size_t i = 0; i < scheduler->slot_count && player->clock.is_running; i++)
    from = frac_max(
        from, clock_ahead(&player->clock, scheduler->slots[i].output->lookahead + SPARE_SECONDS));
  return from;
}

Frac player_first_unsent(Player *player, Frac from) {
  player_enter(player);
  if (!journal_has_fixed_cycle(player))
    from = first_unsent(player, from);
  player_leave(player);
  return from;
}

Frac player_soonest_heard(Player *player, Frac from) {
  player_enter(player);
  if (!journal_has_fixed_cycle(player))
    from = soonest_exact(player, from, true);
  player_leave(player);
  return from;
}

// A jump of the count that comes first moves the grid, so the search starts again from there.
Frac player_on_grid(Player *player, Work *w, Frac from, Frac grid) {
  from = player_soonest_heard(player, from);
  for (;;) {
    Frac found = clock_on_grid(w, from, grid, player_shift(player, from));
    if (!player_next_change(player, CHANGE_SET_CYCLE, from, &from) || frac_le(found, from))
      return found;
  }
}
