// A player's clock: starting it, reading it and stepping it.
#include <math.h>

#include "call/call.h"
#include "lua_player.h"
#include "output/audio/shared_pull.h"
#include "platform/platform.h"
#include "scheduler/clock.h"

static int act(lua_State *L, void (*action)(Player *player)) {
  action(idle_player(L));
  return 0;
}

static int hold(lua_State *L) {
  return act(L, player_hold);
}

static int release(lua_State *L) {
  return act(L, player_release);
}

static int arm(lua_State *L) {
  return act(L, player_arm);
}

static int start(lua_State *L) {
  return act(L, player_start);
}

static int deliver(lua_State *L) {
  LuaPlayer *lua_player = idle_lua_player(L);
  shared_pull_lock(lua_player->shared_pull);
  bool has_arrived = player_deliver(lua_player->bundle.player);
  shared_pull_unlock(lua_player->shared_pull);
  lua_pushboolean(L, has_arrived);
  return 1;
}

static int now(lua_State *L) {
  lua_pushnumber(L, player_now(own_player(L)));
  return 1;
}

static int seconds(lua_State *L) {
  lua_pushnumber(L, player_seconds(own_player(L)));
  return 1;
}

static int soonest(lua_State *L) {
  push_frac(L, player_soonest(own_player(L)));
  return 1;
}

static int is_due(lua_State *L) {
  lua_pushboolean(L, player_is_due(own_player(L), check_cycle(L, 2)));
  return 1;
}

static int is_past(lua_State *L) {
  lua_pushboolean(L, frac_to_double(check_cycle(L, 2)) < player_now(own_player(L)));
  return 1;
}

static int is_over(lua_State *L) {
  lua_pushboolean(L, player_is_over(own_player(L)));
  return 1;
}

static int set_end(lua_State *L) {
  player_set_end(idle_player(L), check_cycle(L, 2));
  return 0;
}

static int step(lua_State *L) {
  player_step(idle_player(L), luaL_checknumber(L, 2), check_cycle(L, 3));
  return 0;
}

static void read_cycle(Work *w, void *data) {
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, 2), context_to_name(context, 3)};
  *(Frac *)data = clock_position(value_as_time(w, context_to_value(context, 1)));
}

// to_cycle(value, function's name, argument's name)
int to_cycle(lua_State *L) {
  Frac cycle = frac_int(0);
  lua_settop(L, 3);
  context_do(L, read_cycle, &cycle);
  push_frac(L, cycle);
  return 1;
}

// nap(seconds), for one at most.
int nap(lua_State *L) {
  platform_sleep(fmin(luaL_checknumber(L, 1), 1));
  return 0;
}

void add_clock_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"hold", hold},       {"release", release}, {"arm", arm},         {"start", start},
      {"deliver", deliver}, {"now", now},         {"seconds", seconds}, {"soonest", soonest},
      {"is_due", is_due},   {"is_past", is_past}, {"is_over", is_over}, {"step", step},
      {"set_end", set_end}, {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
