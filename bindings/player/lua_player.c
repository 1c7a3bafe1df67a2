// The life of the userdata behind a player.
//
// Any call of Lua's that allocates may run a finalizer, and that may close the player whose method
// is running. So closing only marks a LuaPlayer, and the last of its methods to end frees it.
#include "lua_player.h"
#include "input/midi_in.h"
#include "input/osc_server.h"
#include "output/audio/shared_pull.h"
#include "scheduler/clock.h"

static const char PLAYER_TYPE;

static void free_if_due(LuaPlayer *lua_player) {
  if (!lua_player->is_closed || lua_player->running_methods > 0)
    return;
  shared_pull_close(lua_player->shared_pull);
  osc_server_close(lua_player->osc_server);
  midi_in_close(lua_player->midi_in);
  bundle_close(&lua_player->bundle);
  *lua_player = (LuaPlayer){.is_closed = true};
}

static int collect(lua_State *L) {
  LuaPlayer *lua_player = check_owner(L, 1, &PLAYER_TYPE);
  lua_player->is_closed = true;
  free_if_due(lua_player);
  return 0;
}

LuaPlayer *check_lua_player(lua_State *L, int index) {
  LuaPlayer *lua_player = check_owner(L, index, &PLAYER_TYPE);
  if (lua_player->is_closed)
    binding_error(L, "the player is closed");
  return lua_player;
}

// The upvalue is the method. A copy of the LuaPlayer stays below its arguments.
static int call_method(lua_State *L) {
  LuaPlayer *lua_player = check_lua_player(L, 1);
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_insert(L, 1);
  lua_pushvalue(L, 2);
  lua_insert(L, 1);
  lua_player->running_methods++;
  SharedPull *shared_pull = lua_player->shared_pull; // as it is before the method
  shared_pull_defer(shared_pull);
  int status = lua_pcall(L, lua_gettop(L) - 2, LUA_MULTRET, 0);
  shared_pull_allow(shared_pull);
  lua_player->running_methods--;
  free_if_due(lua_player);
  return status == 0 ? lua_gettop(L) - 1 : lua_error(L);
}

void add_lua_player_methods(lua_State *L, const luaL_Reg *methods) {
  for (; methods->name; methods++) {
    lua_pushcfunction(L, methods->func);
    lua_pushcclosure(L, call_method, 1);
    lua_setfield(L, -2, methods->name);
  }
}

LuaPlayer *push_lua_player(lua_State *L) {
  LuaPlayer *lua_player = push_owner(L, sizeof(LuaPlayer), &PLAYER_TYPE);
  lua_newtable(L); // see anchors.c
  lua_setuservalue(L, -2);
  return lua_player;
}

LuaPlayer *idle_lua_player(lua_State *L) {
  if (own_lua_player(L)->is_querying)
    binding_error(L, "a pattern's function cannot give commands to the player that plays it");
  return own_lua_player(L);
}

Frac check_cycle(lua_State *L, int index) {
  if (lua_isnoneornil(L, index))
    return clock_position(frac_int(INT64_MAX));
  const Frac *cycle = to_frac(L, index);
  luaL_argcheck(L, cycle != NULL, index, "expected a frac");
  return clock_position(*cycle);
}

static int close_lua_player(lua_State *L) {
  idle_lua_player(L)->is_closed = true;
  lua_newtable(L);
  lua_setuservalue(L, 1);
  return 0;
}

void push_lua_player_type(lua_State *L) {
  static const luaL_Reg methods[] = {{"close", close_lua_player}, {NULL, NULL}};
  push_owner_type(L, &PLAYER_TYPE, collect);
  add_lua_player_methods(L, methods);
}
