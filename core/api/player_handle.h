// What lies behind a neap_player.
#pragma once

#include "api/api.h"
#include "output/player_factory.h"

struct neap_player {
  PlayerBundle bundle;
  struct MidiIn *midi_in; // or NULL
  neap_clock clock;
  uint64_t seeds;
  Host host;
  Frac earliest; // no command takes effect before the last seek does
  bool is_busy;

  // Apart, since what the host was handed from one may be an argument in another.
  Work commands, answer, heard, upcoming;
  neap_cue cue;
  char message[MESSAGE_SIZE];
};

// Runs `task` on one of the player's Works, after emptying it, unless a task is running already.
// `caller` starts the message of a failure.
bool handle_run(neap_player *player, Work *w, const char *caller, Task task, void *data,
                neap_error *error);

// Likewise on the Work for commands.
bool handle_command(neap_player *player, const char *caller, Task task, void *data,
                    neap_error *error);

// The first cycle at which a command can take effect.
Frac handle_position(neap_player *player);

// Fails on NaN and infinity.
static inline Frac position_from(Work *w, double cycles) {
  return clock_position(frac_from_double(w, cycles));
}
