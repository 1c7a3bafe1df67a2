// Ableton Link as a player's outside timeline (sync.h). These are for any thread.
#pragma once

#include "player/player.h"

// Returns NULL, or what went wrong. If Link is on already, it can only begin to share start and
// stop. A stepped player says that it cannot, and plays on.
const char *player_enable_link(Player *player, bool shares_start_stop);

void player_disable_link(Player *player);

// 0 while Link is off.
size_t player_link_peers(Player *player);
