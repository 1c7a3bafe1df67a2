// A player that is given a journal's commands again. The journal says when changes are applied, and
// what the tempo is; holding and releasing, and the commands of tempo, have no effect.
#pragma once

#include "player/player.h"

typedef struct Replay {
  bool is_on;
  bool is_applying; // otherwise the host's changes are queued
  Frac sent;        // then, the frontier as it was in the performance
} Replay;

// Starts a replay if none has been. From now on the host's changes are applied at once, no sooner
// than at `*sent`, or for NULL they are queued.
void player_replay_at(Player *player, const Frac *sent);

// Applies the queue likewise.
void player_replay_release(Player *player, Frac sent);

// Returns false for a number that is no tempo, or when memory has run out.
bool player_replay_tempo(Player *player, Frac from, double cps);

// Has the outputs pass over the cycles up to `cycle`. Returns false, and does nothing, until all of
// them have been given those before `sent`.
bool player_replay_skip(Player *player, Frac sent, Frac cycle);

// Has the patterns count that cycle of the clock as `position`.
void player_replay_jump(Player *player, Frac cycle, Frac position);

// Has a stream go back to its last good pattern at that cycle.
void player_replay_fallback(Player *player, Frac cycle, const char *name);
