// What the files behind a player's userdata share. Lua calls that its engine, and keeps it private.
#pragma once

#include "binding.h"
#include "output/player_factory.h"
#include "player/change_set.h"

typedef struct LuaPlayer {
  PlayerBundle bundle;
  Output *targets;                // the player's OSC targets, or NULL
  struct OscServer *osc_server;   // or NULL
  struct MidiIn *midi_in;         // or NULL
  struct SharedPull *shared_pull; // NULL unless another thread pulls it
  int running_methods;
  int anchors_allowed; // see anchors.c
  bool is_closed;
  bool is_listening, wants_onsets; // for its callbacks
  bool is_querying;                // so whoever calls is a pattern's callback
} LuaPlayer;

// ---- lua_player.c ----

// Makes and pushes the metatable, for the methods to be added.
void push_lua_player_type(lua_State *L);

LuaPlayer *push_lua_player(lua_State *L);

// An open one, or else it raises an error.
LuaPlayer *check_lua_player(lua_State *L, int index);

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

void add_clock_methods(lua_State *L);
void add_command_methods(lua_State *L);
void add_game_methods(lua_State *L);
void add_journal_methods(lua_State *L);
void add_message_methods(lua_State *L);
void add_overview_methods(lua_State *L);
void add_port_methods(lua_State *L);
void add_query_methods(lua_State *L);
void add_sample_methods(lua_State *L);

// One of the sample methods, in sample_source.c.
int add_sample_source(lua_State *L);

// One of the game methods, in pulling_thread.c.
int share_pull(lua_State *L);

// ---- The functions of neap.core that need no player ----

int open_engine(lua_State *L);     // open.c
int list_commands(lua_State *L);   // command_rows.c
int to_cycle(lua_State *L);        // clock.c
int nap(lua_State *L);             // clock.c
int list_midi_ports(lua_State *L); // midi_and_osc.c
int check_soundfont(lua_State *L); // samples.c
int check_samples(lua_State *L);   // samples.c

// ---- anchors.c ----

// Within a method, after each command: keeps these patterns' Lua functions alive while the player
// needs them, and lets go of older ones.
void lua_player_anchor(CallContext *context, const HostPattern *patterns);

// ---- host_queries.c ----

// Runs a task that queries the player's patterns, with their Lua functions under the time limit and
// unable to give it commands. The task may use Lua only through callbacks.
void lua_player_query(Work *w, LuaPlayer *lua_player, Task task, void *data);

// ---- messages_and_cues.c ----

// Pushes a cue as an event for a game, in the cycles that the patterns count.
void context_push_onset(CallContext *context, const Cue *cue);
