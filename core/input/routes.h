// The OSC paths that a player answers to, which are Tidal's. Nothing in a message is ever read as
// code or as notation.
#pragma once

#include "live/player.h"

// The arguments are numbers and words. Fails if the path is unknown, or they do not suit it.
void routes_follow(Work *w, Player *player, const char *path, const List *arguments);
