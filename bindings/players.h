// What the files behind a player's userdata share.
#pragma once

#include "audio/banks.h"
#include "binding.h"
#include "live/player.h"

#define ENGINE "neap.engine"

// The userdata behind a player.
typedef struct Deck {
  Player *player;            // NULL once closed
  Output *queue;             // the player's, if it has one
  Output *pulled;            // likewise
  double rate;               // of the pulled frames
  Banks *banks;              // NULL until they are needed
  Output *targets;           // likewise its OSC targets
  struct Listener *listener; // or NULL
  struct Knobs *knobs;       // or NULL
  bool is_querying;          // so whoever calls is a pattern's callback
} Deck;

// The first argument, which must not have been closed.
Deck *check_open(lua_State *L);

// Likewise, and it must not be in the middle of calling a pattern's function.
Deck *check_idle(lua_State *L);

// An absent one is as far off as can be.
Frac check_cycle(lua_State *L, int index);

// Adds methods to the table on top of the stack.
void add_playing_methods(lua_State *L);
void add_order_methods(lua_State *L);
void add_hosting_methods(lua_State *L);

// Makes them if need be. They outlive the player's outputs.
Banks *deck_banks(Work *w, Deck *deck);

// The MIDI output that the field `midi` of the table at `index` describes.
Output *open_midi(Work *w, lua_State *L, int index);

int open_engine(lua_State *L);
int close_engine(lua_State *L);
int collect_engine(lua_State *L);

int open_inputs(lua_State *L);
void close_inputs(Deck *deck);

int list_midi_ports(lua_State *L);
int set_target(lua_State *L);
int add_samples(lua_State *L);
int add_sample(lua_State *L);
int check_samples(lua_State *L);
int sound_names(lua_State *L);

int set_control_value(lua_State *L);
int get_control_value(lua_State *L);
int take_cues(lua_State *L);

// Pushes a cue as an event for a game, in the cycles that the patterns count.
void job_push_onset(Job *job, const Cue *cue);

// Checks the list of times that a transition was given.
Outset read_outset(Work *w, const Transition *transition, Frac now, Value times);
