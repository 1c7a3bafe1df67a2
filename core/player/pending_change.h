// One change to a player, between the command that made it and the moment that it is applied.
#pragma once

#include "player/player.h"
#include "scheduler/stream.h"

typedef enum PendingKind {
  PENDING_STATE,       // `state`
  PENDING_PATTERN,     // `stream` holds the segment for its namesake, or is a new `once`
  PENDING_RETRANSFORM, // likewise, for stream_retransform
} PendingKind;

// It owns its stream or its state.
typedef struct PendingChange {
  struct PendingChange *next;
  PendingKind kind;
  Stream *stream;
  StateChange *state;
  bool is_on_grid;
  bool is_new_stream; // set when it is queued
} PendingChange;

// Frees it and all that follow it.
void pending_free(PendingChange *change);

// Has the changes of a list that would take effect before `cycle` do so there.
void pending_move_up(PendingChange *changes, Frac cycle);

// Whether it gives that stream a segment, silences it, or may cancel what is planned for it.
bool pending_affects(const PendingChange *change, const Stream *stream);

// Makes such a change to `stream`, and leaves the change as it is. Returns false when memory has
// run out.
bool pending_apply_copy(const PendingChange *change, Stream *stream);

// With the lock held: makes the change, which is then fit only to be freed. Returns NULL, or what
// went wrong.
const char *pending_apply(PendingChange *change, Player *player);

// With the lock held: every tempo but a pattern's reaches the clock here, from a command or from an
// outside timeline. Returns false when memory has run out.
bool pending_set_tempo(Player *player, Frac from, double cps);

// With the lock held: has the patterns count that cycle of the clock as `position`.
void pending_jump(Player *player, Frac cycle, Frac position);
