// What the files behind a player's userdata share. Lua calls that its engine, and keeps it private.
#pragma once

#include "binding.h"
#include "output/player_factory.h"

typedef struct LuaPlayer {
  PlayerBundle bundle;
  Output *targets;              // the player's OSC targets, or NULL
  struct OscServer *osc_server; // or NULL
  struct MidiIn *midi_in;       // or NULL
  int running_methods;
  bool is_closed;
  bool is_querying; // so whoever calls is a pattern's callback
} LuaPlayer;

// ---- decks.c ----

LuaPlayer *push_lua_player(lua_State *L);

// To the table on top of the stack. Each is called only with an open LuaPlayer as its first
// argument, which is not freed before the method has ended.
void add_lua_player_methods(lua_State *L, const luaL_Reg *methods);

// That argument.
static inline LuaPlayer *own_lua_player(lua_State *L) {
  return lua_touserdata(L, 1);
}

// Likewise, and it must not be in the middle of calling a pattern's function.
LuaPlayer *idle_lua_player(lua_State *L);

static inline Player *own_player(lua_State *L) {
  return own_lua_player(L)->bundle.player;
}

static inline Player *idle_player(lua_State *L) {
  return idle_lua_player(L)->bundle.player;
}

// An absent one is as far off as can be.
Frac check_cycle(lua_State *L, int index);

// ---- Each adds the methods of its file ----

void add_connection_methods(lua_State *L);
void add_hosting_methods(lua_State *L);
void add_message_methods(lua_State *L);
void add_order_methods(lua_State *L);
void add_playing_methods(lua_State *L);
void add_sound_methods(lua_State *L);
void add_timing_methods(lua_State *L);
void add_value_methods(lua_State *L);

// ---- The functions of neap.core that need no player ----

int open_engine(lua_State *L);     // opening.c
int to_cycle(lua_State *L);        // timing.c
int nap(lua_State *L);             // timing.c
int list_midi_ports(lua_State *L); // connections.c
int check_samples(lua_State *L);   // sounds.c

// ---- messages.c ----

// Pushes a cue as an event for a game, in the cycles that the patterns count.
void context_push_onset(CallContext *context, const Cue *cue);
