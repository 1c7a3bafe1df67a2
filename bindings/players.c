// The engine behind a player, as a userdata. Only lua/neap/player.lua sees it.
#include "players.h"

#include <math.h>

#include "call/call.h"
#include "live/clock.h"
#include "live/platform.h"

Deck *check_open(lua_State *L) {
  Deck *deck = luaL_checkudata(L, 1, ENGINE);
  if (!deck->player)
    binding_error(L, "the player is closed");
  return deck;
}

Deck *check_idle(lua_State *L) {
  Deck *deck = check_open(L);
  if (deck->is_querying)
    binding_error(L, "a pattern's function cannot give commands to the player that plays it");
  return deck;
}

Frac check_cycle(lua_State *L, int index) {
  if (lua_isnoneornil(L, index))
    return clock_position(frac_int(INT64_MAX));
  const Frac *cycle = to_frac(L, index);
  luaL_argcheck(L, cycle != NULL, index, "expected a frac");
  return clock_position(*cycle);
}

// ---- Time ----

static int act(lua_State *L, void (*action)(Player *player)) {
  action(check_idle(L)->player);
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
  lua_pushboolean(L, player_deliver(check_idle(L)->player));
  return 1;
}

static int now(lua_State *L) {
  lua_pushnumber(L, player_now(check_open(L)->player));
  return 1;
}

static int seconds(lua_State *L) {
  lua_pushnumber(L, player_seconds(check_open(L)->player));
  return 1;
}

static int soonest(lua_State *L) {
  push_frac(L, player_soonest(check_open(L)->player));
  return 1;
}

static int is_due(lua_State *L) {
  lua_pushboolean(L, player_is_due(check_open(L)->player, check_cycle(L, 2)));
  return 1;
}

static int is_past(lua_State *L) {
  lua_pushboolean(L, frac_to_double(check_cycle(L, 2)) < player_now(check_open(L)->player));
  return 1;
}

static int is_over(lua_State *L) {
  lua_pushboolean(L, player_is_over(check_open(L)->player));
  return 1;
}

static int step(lua_State *L) {
  player_step(check_idle(L)->player, luaL_checknumber(L, 2), check_cycle(L, 3));
  return 0;
}

static void read_cycle(Work *w, void *data) {
  Job *job = job_of(w);
  w->blame = (Blame){lua_tostring(job->L, 2), lua_tostring(job->L, 3)};
  *(Frac *)data = clock_position(value_as_time(w, job_to_value(job, 1)));
}

// to_cycle(value, function's name, argument's name)
static int to_cycle(lua_State *L) {
  Frac cycle = frac_int(0);
  lua_settop(L, 3);
  job_do(L, read_cycle, &cycle);
  push_frac(L, cycle);
  return 1;
}

static int nap(lua_State *L) {
  platform_sleep(fmin(luaL_checknumber(L, 1), 1));
  return 0;
}

// ---- Messages ----

static int divert(lua_State *L) {
  player_divert(check_open(L)->player, TOPIC_NOTICE, lua_toboolean(L, 2));
  player_divert(check_open(L)->player, TOPIC_EVENT, lua_toboolean(L, 3));
  return 0;
}

static int post(lua_State *L) {
  player_post(check_open(L)->player, luaL_checkstring(L, 2));
  return 0;
}

static int take_message(lua_State *L) {
  char text[MESSAGE_SIZE];
  if (!player_take_message(check_open(L)->player, text))
    return 0;
  lua_pushstring(L, text);
  return 1;
}

static const luaL_Reg methods[] = {
    {"close", close_engine},
    {"set", set_control_value},
    {"get", get_control_value},
    {"hold", hold},
    {"release", release},
    {"arm", arm},
    {"start", start},
    {"deliver", deliver},
    {"now", now},
    {"seconds", seconds},
    {"soonest", soonest},
    {"is_due", is_due},
    {"is_past", is_past},
    {"is_over", is_over},
    {"step", step},
    {"divert", divert},
    {"post", post},
    {"take_message", take_message},
    {"take_cues", take_cues},
    {"open_inputs", open_inputs},
    {"set_target", set_target},
    {"add_samples", add_samples},
    {"add_sample", add_sample},
    {"sound_names", sound_names},
    {"__gc", collect_engine},
    {NULL, NULL},
};

static const luaL_Reg functions[] = {
    {"open_engine", open_engine},         {"to_cycle", to_cycle},           {"nap", nap},
    {"list_midi_ports", list_midi_ports}, {"check_samples", check_samples}, {NULL, NULL}};

void open_players(lua_State *L) {
  luaL_newmetatable(L, ENGINE);
  luaL_setfuncs(L, methods, 0);
  add_playing_methods(L);
  add_order_methods(L);
  add_hosting_methods(L);
  lua_pushvalue(L, -1);
  lua_setfield(L, -2, "__index");
  lua_pop(L, 1);
  luaL_setfuncs(L, functions, 0);
}
