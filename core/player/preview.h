// What a player will be once the changes in its queue have been applied. Commands start from this,
// so that they mean the same whether they are queued or not.
//
// Each takes the lock, and is for any thread.
#pragma once

#include "player/player.h"
#include "scheduler/stream.h"

// A copy of a stream, to be freed. It has no segments if there is no such stream, and is NULL when
// memory has run out.
Stream *player_preview_stream(Player *player, const char *name);

// The last change that decides `kind` for a stream, or for NULL the whole player, at `cycle`.
// Returns false if there is none. The caller releases the pattern of the copy.
bool player_change_at(Player *player, ChangeKind kind, const char *stream, Frac cycle,
                      StateChange *copy);

// The first cycle past `after` at which a change of that kind comes. Returns false if none does.
bool player_next_change(Player *player, ChangeKind kind, Frac after, Frac *cycle);
