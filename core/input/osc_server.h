// OSC in: a thread that takes packets on a port of loopback, and gives them to a OscDecoder.
#pragma once

#include "player/player.h"

typedef struct OscServer OscServer;

// Close it before the player.
OscServer *osc_server_open(Work *w, Player *player, const char *port);
void osc_server_close(OscServer *osc_server);
