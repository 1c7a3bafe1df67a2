// A player's commands that take no pattern, and what it says of its streams.
#include "call/call.h"
#include "lua_player.h"

typedef struct Request {
  Player *player;
  StateChange order;
} Request;

static void submit(Work *w, void *data) {
  const Request *request = data;
  player_change(request->player, w, request->order);
}

// engine:order(kind, cycle, stream or nil, seconds of a nudge)
static int order(lua_State *L) {
  static const char *const NAMES[] = {"silence", "mute",  "unmute",   "solo", "unsolo",
                                      "nudge",   "panic", "withdraw", NULL};
  static const ChangeKind KINDS[] = {CHANGE_SILENCE, CHANGE_MUTE,          CHANGE_UNMUTE,
                                     CHANGE_SOLO,    CHANGE_UNSOLO,        CHANGE_NUDGE,
                                     CHANGE_PANIC,   CHANGE_CANCEL_PENDING};
  Request request = {idle_player(L),
                     {KINDS[luaL_checkoption(L, 2, NULL, NAMES)], check_cycle(L, 3),
                      lua_tostring(L, 4), lua_tonumber(L, 5)}};
  return context_do(L, submit, &request);
}

static void submit_tempo(Work *w, void *data) {
  Request *request = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, 2)};
  request->order.number =
      value_as_number(w, context_to_value(context, 4)) / lua_tonumber(context->L, 5);
  submit(w, request);
}

// engine:set_cps(name for errors, cycle, tempo, how much of it is a cycle a second)
static int set_cps(lua_State *L) {
  Request request = {idle_player(L), {CHANGE_TEMPO, check_cycle(L, 3)}};
  return context_do(L, submit_tempo, &request);
}

// engine:recount(cycle, where the patterns' cycle 0 is to lie from there). Returns the cycle at
// which it takes effect.
static int recount(lua_State *L) {
  Player *player = idle_player(L);
  Frac from = player_unsent(player, check_cycle(L, 2));
  context_do(L, submit, &(Request){player, {CHANGE_SET_CYCLE, from, .shift = check_cycle(L, 3)}});
  push_frac(L, from);
  return 1;
}

static int begin_transaction(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)player_begin_transaction(idle_player(L)));
  return 1;
}

static int end_transaction(lua_State *L) {
  player_end_transaction(idle_player(L), (size_t)luaL_checkinteger(L, 2), lua_toboolean(L, 3));
  return 0;
}

static int cps(lua_State *L) {
  lua_pushnumber(L, player_cps(own_player(L), check_cycle(L, 2)));
  return 1;
}

static void read_shift(Work *w, void *data) {
  Request *request = data;
  request->order.shift = player_shift(request->player, w, request->order.from);
}

static int shift(lua_State *L) {
  Request request = {own_player(L), {.from = check_cycle(L, 2)}};
  context_do(L, read_shift, &request);
  push_frac(L, request.order.shift);
  return 1;
}

static void push_streams(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  const StreamStatus *status = player_streams(data, w);
  lua_newtable(L);
  for (; status; status = status->next) {
    lua_newtable(L);
    set_text(L, "name", status->name);
    set_flag(L, "is_playing", status->is_playing);
    set_flag(L, "is_muted", status->is_muted);
    set_flag(L, "is_soloed", status->is_soloed);
    append(L);
  }
}

static int streams(lua_State *L) {
  return context_do(L, push_streams, own_player(L));
}

void add_order_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"order", order},
      {"set_cps", set_cps},
      {"recount", recount},
      {"begin_transaction", begin_transaction},
      {"end_transaction", end_transaction},
      {"cps", cps},
      {"shift", shift},
      {"streams", streams},
      {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
