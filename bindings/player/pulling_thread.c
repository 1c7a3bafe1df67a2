// What a thread of LÖVE's needs to pull a player. It has a Lua state of its own, without this
// module, and so calls these functions through LuaJIT's FFI.
#include "lua_player.h"
#include "output/audio/shared_pull.h"

// lua/neap/love/feeder.lua declares the same struct.
static const struct {
  bool (*read)(SharedPull *shared, void *out, size_t frames, bool is_urgent);
  void (*report)(SharedPull *shared, double queued);
  double (*frames_until)(SharedPull *shared, double cycle);
  void (*release)(SharedPull *shared);
} FUNCTIONS = {shared_pull_read, shared_pull_report, shared_pull_frames_until, shared_pull_release};

// engine:share_pull(the seconds of the queue) returns the functions and a reference for them, as
// light userdata.
int share_pull(lua_State *L) {
  LuaPlayer *lua_player = idle_lua_player(L);
  luaL_argcheck(L, lua_player->bundle.pulled != NULL, 1, "expected a pulled player");
  player_share(lua_player->bundle.player, luaL_checknumber(L, 2));
  if (!lua_player->shared_pull)
    lua_player->shared_pull = shared_pull_open(&lua_player->bundle);
  if (!lua_player->shared_pull)
    return binding_error(L, "out of memory");
  lua_pushlightuserdata(L, (void *)&FUNCTIONS);
  lua_pushlightuserdata(L, shared_pull_retain(lua_player->shared_pull));
  return 2;
}
