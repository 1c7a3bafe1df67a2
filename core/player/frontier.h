// The cycles at which a change can still take effect. These need the lock to be held.
#pragma once

#include "player/player.h"

// The first cycle that no output has been given.
Frac player_frontier(const Player *player);

// Likewise from `from` on, among the outputs that are being heard.
Frac player_heard_frontier(const Player *player, Frac from);
