// OSC in: a thread that takes packets on a port of loopback, and gives them to a Remote.
#pragma once

#include "player/player.h"

typedef struct Listener Listener;

// Close it before the player.
Listener *listener_open(Work *w, Player *player, const char *port);
void listener_close(Listener *listener);
