// How changes reach the scheduler: at once, or through a queue.
//
// They are queued while the player is held or a transaction is open, so that they reach each output
// together or not at all. Otherwise the queue is empty.
#pragma once

#include "player/pending_change.h"

// Takes over a list of changes, also when it fails, in which case none is made. Those of an input
// pass the queue by, since it is the host's. For any thread.
// Returns false, and makes none, if they hold Sections that follow from others than the latest.
bool player_submit(Player *player, Work *w, PendingChange *changes, bool is_from_input);

// With the lock held: applies the queued changes, unless it is held or a transaction is open.
void player_commit(Player *player);

// With the lock held: drops all of them but the first `mark`.
void player_discard_from(Player *player, size_t mark);

// With the lock held: what holds the Sections once the queue has been applied. It may be NULL.
Pattern *player_latest_sections(const Player *player);
