// Keeping from Lua's collector the functions that a player may yet call.
//
// A pattern's userdata keeps its Lua functions alive. So the player's user value is a list of the
// userdata of such patterns, each of which stays while anything else holds its pattern.
#include "lua_player.h"

// Those that are over are looked for only when the list has grown by this share of itself.
enum { GROWTH_DIVISOR = 8 };

static bool is_in_use(lua_State *L) {
  const Pattern *pattern = to_pattern(L, -1);
  return pattern && atomic_load(&pattern->references) > 1;
}

// Of the list on top of the stack. Returns how many are left.
static int drop_unused(lua_State *L) {
  int count = (int)lua_rawlen(L, -1), kept = 0;
  for (int i = 1; i <= count; i++) {
    lua_rawgeti(L, -1, i);
    if (is_in_use(L))
      lua_rawseti(L, -2, ++kept);
    else
      lua_pop(L, 1);
  }
  for (; count > kept; count--) {
    lua_pushnil(L);
    lua_rawseti(L, -2, count);
  }
  return kept;
}

void lua_player_anchor(CallContext *context, const HostPattern *patterns) {
  lua_State *L = context->L;
  LuaPlayer *lua_player = own_lua_player(L);
  lua_getuservalue(L, 1);
  for (; patterns; patterns = patterns->next) {
    context_push_pattern(context, patterns->pattern);
    append(L);
  }
  if ((int)lua_rawlen(L, -1) >= lua_player->anchors_allowed) {
    int kept = drop_unused(L);
    lua_player->anchors_allowed = kept + kept / GROWTH_DIVISOR;
  }
  lua_pop(L, 1);
}
