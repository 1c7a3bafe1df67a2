// The cycles at which a change can still take effect. These need the lock to be held.
#pragma once

#include "player/player.h"

// The first cycle that no output has been given.
Frac player_frontier(const Player *player);

// Likewise from `from` on, among the outputs that are being heard.
Frac player_heard_frontier(const Player *player, Frac from);

// The player's tempos up to this cycle are made known to its peers (sync.h).
Frac player_news_horizon(const Player *player);

// The first cycle from `from` on at which the tempo can change, such that any peers hear in time.
Frac player_tempo_frontier(const Player *player, Frac from);
