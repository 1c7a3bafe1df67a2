// The OSC paths that a player answers to, which are Tidal's. Nothing in a message is ever read as
// code or as notation.
#pragma once

#include "player/player.h"

// Whether a path looks at its arguments. One that needs none takes any, since a controller's button
// sends its level, or an impulse.
bool osc_command_needs_arguments(const char *path);

// The arguments are numbers and words. Fails if the path is unknown, or they do not suit it.
void osc_command_run(Work *w, Player *player, const char *path, const List *arguments);
