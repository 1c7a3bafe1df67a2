// Reading the mixer's faders and meters.
#include "player/frontier.h"
#include "player/player_internal.h"

double player_fader(Player *player, const char *stream, Frac cycle) {
  player_enter(player);
  cycle = player_heard_frontier(player, cycle);
  double level = faders_level(&player->scheduler.faders, stream, cycle);
  for (const PendingChange *change = player->changes; change; change = change->next) {
    const StateChange *state = change->state;
    if (state && state->kind == CHANGE_FADE && !state->stream == !stream &&
        state_change_is_for(state, stream) &&
        frac_le(clock_position_sum(state->from, state->shift), cycle))
      level = state->number;
  }
  player_leave(player);
  return level;
}

bool player_level(Player *player, const char *stream, double *level) {
  bool is_measured = false;
  player_enter(player);
  for (size_t i = 0; i < player->scheduler.slot_count && !is_measured; i++) {
    const OutputSlot *slot = &player->scheduler.slots[i];
    is_measured = slot->output->level && slot_is_wanted(slot);
    if (is_measured)
      *level = slot->output->level(slot->output, stream);
  }
  player_leave(player);
  return is_measured;
}
