// What --view shows of a player, in few Lua values.
#include "controls/keys.h"
#include "lua_player.h"

// In a stream's list, each onset has this many values: its column, the column after its end, its
// sound, its `note` and its `n`. One that it lacks is false.
enum { VALUES_PER_ONSET = 5 };

typedef struct OverviewRequest {
  Player *player;
  Frac since, cycles;
  double columns; // in a cycle
} OverviewRequest;

static double column_of(const OverviewRequest *request, Frac cycle) {
  static const double ROUNDING = 1e-6;
  return floor(frac_to_double(cycle) * request->columns + ROUNDING);
}

static void append_number(lua_State *L, double number) {
  if (isnan(number))
    lua_pushboolean(L, false);
  else
    push_number(L, number);
  append(L);
}

// Whether the list on top of the stack ends in an onset of that column.
static bool is_taken(lua_State *L, double column) {
  lua_rawgeti(L, -1, (int)lua_rawlen(L, -1) - VALUES_PER_ONSET + 1);
  bool is_same = lua_isnumber(L, -1) && lua_tonumber(L, -1) == column;
  lua_pop(L, 1);
  return is_same;
}

static void append_onset(lua_State *L, const OverviewRequest *request, const Cue *cue) {
  const Value *sound = controls_find(cue->controls, KEY(s));
  append_number(L, column_of(request, cue->whole.start));
  append_number(L, column_of(request, cue->whole.stop));
  if (sound && sound->type == VALUE_WORD)
    lua_pushstring(L, sound->word->text);
  else
    lua_pushboolean(L, false);
  append(L);
  append_number(L, controls_number(cue->controls, KEY(note), NAN));
  append_number(L, controls_number(cue->controls, KEY(n), NAN));
}

// By stream. Only the first onset of a column is given, so a dense pattern costs Lua no more.
static void push_onsets(lua_State *L, const OverviewRequest *request, const Overview *overview) {
  lua_newtable(L);
  for (const Cue *cue = overview->cues; cue < overview->cues + overview->count; cue++) {
    lua_getfield(L, -1, cue->stream);
    if (lua_isnil(L, -1)) {
      lua_pop(L, 1);
      lua_newtable(L);
      lua_pushvalue(L, -1);
      lua_setfield(L, -3, cue->stream);
    }
    if (!is_taken(L, column_of(request, cue->whole.start)))
      append_onset(L, request, cue);
    lua_pop(L, 1);
  }
}

static void push_streams(Work *w, Player *player, Frac now) {
  lua_State *L = context_of(w)->L;
  size_t count;
  const StreamStatus *streams = player_streams(player, w, now, &count);
  lua_newtable(L);
  for (const StreamStatus *status = streams; status < streams + count; status++) {
    lua_newtable(L);
    set_text(L, "name", status->name);
    set_flag(L, "is_playing", status->is_playing);
    set_flag(L, "is_muted", status->is_muted);
    set_flag(L, "is_soloed", status->is_soloed);
    set_number(L, "fader", player_fader(player, status->name, now));
    append(L);
  }
}

static void push_overview(Work *w, void *data) {
  const OverviewRequest *request = data;
  lua_State *L = context_of(w)->L;
  Overview overview = {request->since};
  player_overview(request->player, w, request->cycles, &overview);
  lua_newtable(L);
  set_number(L, "now", frac_to_double(overview.now));
  set_number(L, "shift", frac_to_double(overview.shift));
  set_number(L, "cps", player_cps(request->player, overview.now));
  set_number(L, "fader", player_fader(request->player, NULL, overview.now));
  push_onsets(L, request, &overview);
  lua_setfield(L, -2, "onsets");
  push_streams(w, request->player, overview.now);
  lua_setfield(L, -2, "streams");
}

// engine:overview(since, cycles ahead, columns in a cycle) returns a neap.Overview.
static int overview(lua_State *L) {
  OverviewRequest request = {idle_player(L), check_cycle(L, 2), check_cycle(L, 3),
                             luaL_checknumber(L, 4)};
  return context_do(L, push_overview, &request);
}

typedef struct PreviewRequest {
  Player *player;
  Frac since, cycles; // as the patterns count
  size_t most;
} PreviewRequest;

static void push_preview(Work *w, void *data) {
  const PreviewRequest *request = data;
  CallContext *context = context_of(w);
  Frac shift = player_shift(request->player, player_soonest(request->player));
  Overview overview = {frac_add(w, request->since, shift)};
  player_overview(request->player, w, request->cycles, &overview);
  lua_newtable(context->L);
  for (size_t i = 0; i < overview.count && i < request->most; i++) {
    context_push_onset(context, &overview.cues[i]);
    append(context->L);
  }
}

// engine:preview(since, cycles ahead, the most events) is as `upcoming`, but never calls Lua.
static int preview(lua_State *L) {
  PreviewRequest request = {idle_player(L), check_cycle(L, 2), check_cycle(L, 3),
                            (size_t)luaL_checkinteger(L, 4)};
  return context_do(L, push_preview, &request);
}

// engine:level(stream) returns nothing if no output measures it.
static int level(lua_State *L) {
  double peak;
  if (!player_level(own_player(L), luaL_checkstring(L, 2), &peak))
    return 0;
  lua_pushnumber(L, peak);
  return 1;
}

void add_overview_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"overview", overview}, {"preview", preview}, {"level", level}, {NULL, NULL}};
  add_lua_player_methods(L, methods);
}
