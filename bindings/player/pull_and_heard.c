// What a game asks of a player: frames, transport, and what is being heard.
#include "call/call.h"
#include "lua_player.h"
#include "output/audio/pull_output.h"
#include "output/audio/shared_pull.h"

enum { MAX_PULLED_FRAMES = 1 << 26 };

// ---- Pulling ----

static size_t check_frames(lua_State *L) {
  double frames = lua_type(L, 2) == LUA_TNUMBER ? lua_tonumber(L, 2) : -1;
  if (!idle_lua_player(L)->bundle.pulled)
    binding_error(L, "pull: this player has no frames to give; make one with clock = 'pulled'");
  if (!(frames >= 0 && frames <= MAX_PULLED_FRAMES) || frames != (double)(size_t)frames)
    binding_error(L, "pull: argument 'frames': expected a whole number from 0 to %d",
                  MAX_PULLED_FRAMES);
  return (size_t)frames;
}

static FrameFormat check_format(lua_State *L) {
  const char *name = lua_type(L, 4) == LUA_TSTRING ? lua_tostring(L, 4) : "";
  if (!lua_isnil(L, 3) && !(lua_islightuserdata(L, 3) && lua_touserdata(L, 3)))
    binding_error(L, "pull: argument 'pointer': expected a light userdata that is not NULL");
  // The size of the host's buffer depends on it, so it is never guessed.
  if (strcmp(name, "s16") != 0 && strcmp(name, "f32") != 0 && !(lua_isnil(L, 3) && lua_isnil(L, 4)))
    binding_error(L, "pull: argument 'format': expected 's16' or 'f32'");
  return strcmp(name, "s16") == 0 ? FRAMES_S16 : FRAMES_F32;
}

// Takes the arguments of pull, and returns the seconds to step the clock to first.
static int pull_goal(lua_State *L) {
  lua_settop(L, 4);
  size_t frames = check_frames(L);
  check_format(L);
  const PlayerBundle *bundle = &own_lua_player(L)->bundle;
  shared_pull_lock(own_lua_player(L)->shared_pull);
  double end = pulled_end(bundle->pulled, frames);
  shared_pull_unlock(own_lua_player(L)->shared_pull);
  lua_pushnumber(L, player_pull_goal(bundle->player, end, bundle->rate));
  return 1;
}

// engine:pull(frames, pointer or nil, format)
static int pull(lua_State *L) {
  lua_settop(L, 4);
  size_t frames = check_frames(L);
  FrameFormat format = check_format(L);
  size_t size = frames * frame_size(format);
  void *out = lua_isnil(L, 3) ? lua_newuserdata(L, size) : lua_touserdata(L, 3);
  const PlayerBundle *bundle = &own_lua_player(L)->bundle;
  shared_pull_lock(own_lua_player(L)->shared_pull);
  pulled_read(bundle->pulled, bundle->player, out, frames, format);
  shared_pull_unlock(own_lua_player(L)->shared_pull);
  if (!lua_isnil(L, 3))
    return 0;
  lua_pushlstring(L, out, size);
  return 1;
}

// ---- Pausing ----

static int set_paused(lua_State *L) {
  player_pause(idle_player(L), lua_toboolean(L, 2));
  return 0;
}

// ---- What is being heard ----

static int heard(lua_State *L) {
  lua_pushnumber(L, player_heard(own_player(L)));
  return 1;
}

static int set_offset(lua_State *L) {
  Player *player = own_player(L);
  if (lua_type(L, 2) != LUA_TNUMBER || !player_set_offset(player, lua_tonumber(L, 2)))
    binding_error(L, "setoffset: argument 'seconds': expected a number within %d of 0", MAX_OFFSET);
  return 0;
}

// An onset that no callback wants is never made into a table.
static void drop_unwanted(const LuaPlayer *lua_player) {
  if (lua_player->is_listening && !lua_player->wants_onsets)
    player_drop_heard_onsets(lua_player->bundle.player);
}

// engine:begin_frame(seconds or nil, whether to start) is all that most frames of a game need, in
// one call. Returns whether there is anything to prefetch, or for the callbacks.
static int begin_frame(lua_State *L) {
  const LuaPlayer *lua_player = idle_lua_player(L);
  Player *player = lua_player->bundle.player;
  if (lua_player->bundle.pulled)
    player_elapse(player, luaL_optnumber(L, 2, -1));
  if (lua_toboolean(L, 3))
    player_start(player);
  drop_unwanted(lua_player);
  lua_pushboolean(L, player_needs_prefetch(player) ||
                         (lua_player->is_listening && player_count_heard(player) > 0));
  return 1;
}

// engine:set_listening(whether it is, whether to onsets too)
static int set_listening(lua_State *L) {
  own_lua_player(L)->is_listening = lua_toboolean(L, 2);
  own_lua_player(L)->wants_onsets = lua_toboolean(L, 3);
  player_listen(own_player(L), lua_toboolean(L, 2));
  return 0;
}

static int keep_places(lua_State *L) {
  player_keep_places(own_player(L));
  return 0;
}

static void push_heard(Work *w, void *data) {
  CallContext *context = context_of(w);
  Cue cue;
  if (!player_take_heard(data, w, &cue))
    return;
  if (cue_is_section(&cue)) {
    lua_pushstring(context->L, cue.stream);
    push_number(context->L, frac_to_double(cue_cycle(w, &cue)));
  } else if (cue_is_beat(&cue))
    lua_pushinteger(context->L,
                    frac_reduce(frac_mul(w, cue_cycle(w, &cue), frac_int(player_beats(data)))).num);
  else
    context_push_onset(context, &cue);
}

// Returns the next that has been heard: an event, a beat as its number since cycle 0, or the name
// and cycle of a section.
static int take_heard(lua_State *L) {
  drop_unwanted(own_lua_player(L));
  return context_do(L, push_heard, own_player(L));
}

static int count_heard(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)player_count_heard(own_player(L)));
  return 1;
}

void add_game_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"pull_goal", pull_goal},         {"pull", pull},
      {"set_paused", set_paused},       {"heard", heard},
      {"set_offset", set_offset},       {"begin_frame", begin_frame},
      {"set_listening", set_listening}, {"keep_places", keep_places},
      {"count_heard", count_heard},     {"take_heard", take_heard},
      {"share_pull", share_pull},       {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
