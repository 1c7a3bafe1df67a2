// Steering a player's clock towards the timeline of a source (sync.h). All of these need the lock.
#pragma once

#include "player/sync.h"

// All zeroes is a player without a source.
typedef struct Steering {
  SyncSource *source;
  SyncRole role;
  Timeline timeline; // while it is following
  Timeline start;    // the report that ended the last stop, if `has_start`
  Frac turn;         // the timeline holds from this cycle on, where the last tempo begins
  Frac counted_at;   // the count of cycles there is the one that is kept in phase
  Frac joins_at;     // while `is_joining`: its own tempos up to here give way to the timeline's
  Frac hushed_at;
  bool is_stopped; // by the source
  bool has_start, must_start, is_joining;
  bool is_hushed, was_playing; // the second is what the source was last told
  double warned_until; // platform_seconds; an overruled tempo gets no further warning before
} Steering;

// Before each tick.
void steering_run(Player *player);

// Takes a timeline that was reported or polled.
void steering_follow(Player *player, Timeline timeline);

// Has the clock stand still or run, as the host and the source now want.
void steering_settle_pause(Player *player);
