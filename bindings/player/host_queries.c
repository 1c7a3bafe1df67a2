// The queries of a player that run on Lua's thread, as they may call a pattern's Lua functions.
#include "lua_player.h"
#include "runtime/callback_timeout.h"

typedef struct Watched {
  Task task;
  void *data;
} Watched;

static void run_watched(Work *w, void *data) {
  const Watched *watched = data;
  context_watch(context_of(w), watched->task, watched->data);
}

void lua_player_query(Work *w, LuaPlayer *lua_player, Task task, void *data) {
  lua_player->is_querying = true;
  bool is_done = work_try(w, run_watched, &(Watched){task, data});
  lua_player->is_querying = false;
  if (!is_done)
    work_rethrow(w);
}

static void prefetch_one(Work *w, void *player) {
  player_prefetch(player, w);
}

static void prefetch_task(Work *w, void *data) {
  LuaPlayer *lua_player = data;
  lua_player_query(w, lua_player, prefetch_one, lua_player->bundle.player);
}

static int prefetch(lua_State *L) {
  LuaPlayer *lua_player = idle_lua_player(L);
  while (!lua_player->is_closed && player_needs_prefetch(lua_player->bundle.player))
    context_do(L, prefetch_task, lua_player);
  return 0;
}

typedef struct Upcoming {
  LuaPlayer *lua_player;
  Frac cycles;
  const char *stream; // NULL for all
  const Cue *cues;
  size_t count;
} Upcoming;

static void find_upcoming(Work *w, void *data) {
  Upcoming *own = data;
  own->cues =
      player_upcoming(own->lua_player->bundle.player, w, own->cycles, own->stream, &own->count);
}

static void upcoming_task(Work *w, void *data) {
  Upcoming *own = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){"upcoming"};
  lua_player_query(w, own->lua_player, find_upcoming, own);
  context_push_event_list(context, own->count);
  for (size_t i = 0; i < own->count; i++) {
    context_push_onset(context, &own->cues[i]);
    lua_rawseti(context->L, -2, (int)i + 1);
  }
}

// engine:upcoming(cycles, stream or nil)
static int upcoming(lua_State *L) {
  Upcoming own = {idle_lua_player(L), check_cycle(L, 2), lua_tostring(L, 3)};
  return context_do(L, upcoming_task, &own);
}

typedef struct SoundSearch {
  LuaPlayer *lua_player;
  Span span;
  LastSound found;
} SoundSearch;

static void find_last_sound(Work *w, void *data) {
  SoundSearch *own = data;
  own->found = player_last_sound(own->lua_player->bundle.player, w, own->span);
}

static void last_sound_task(Work *w, void *data) {
  SoundSearch *own = data;
  lua_State *L = context_of(w)->L;
  lua_player_query(w, own->lua_player, find_last_sound, own);
  lua_newtable(L);
  if (own->found.stream) {
    set_text(L, "stream", own->found.stream);
    set_number(L, "stop", frac_to_double(own->found.stop));
  }
}

// engine:last_sound(start, stop) returns a table, which is empty if there is none.
static int last_sound(lua_State *L) {
  SoundSearch own = {idle_lua_player(L), {check_cycle(L, 2), check_cycle(L, 3)}};
  return context_do(L, last_sound_task, &own);
}

void add_query_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"prefetch", prefetch}, {"upcoming", upcoming}, {"last_sound", last_sound}, {NULL, NULL}};
  add_lua_player_methods(L, methods);
}
