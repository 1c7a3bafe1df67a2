// require "neap"
#include "binding.h"
#include "embedded.h"
#include "platform/platform.h"

static int load_script(lua_State *L) {
  const Script *script = lua_touserdata(L, lua_upvalueindex(1));
  if (luaL_loadbuffer(L, (const char *)script->text, script->size, script->chunk_name) != 0)
    return lua_error(L);
  lua_call(L, 0, 1);
  return 1;
}

// It is made once, even if package.loaded is cleared, or the patterns so far would be strangers.
static int open_core(lua_State *L) {
  static const char CORE;
  registry_get(L, &CORE);
  if (lua_istable(L, -1))
    return 1;
  lua_newtable(L);
  set_text(L, "version", NEAP_VERSION);
  open_finalizers(L);
  open_errors(L);
  open_stacks(L);
  open_contexts(L);
  open_handles(L);
  open_callbacks(L);
  open_callback_timeout(L);
  open_fracs(L);
  open_patterns(L);
  open_sites(L);
  open_functions(L);
  open_catalogue(L);
  open_register(L);
  open_output_kinds(L);
  open_effect_rows(L);
  open_players(L);
  open_atomic_files(L);
  open_recordings(L);
  registry_set(L, &CORE);
  return 1;
}

// Each Lua part is compiled only when it is first required.
static void preload_parts(lua_State *L) {
  platform_keep_loaded();
  lua_getglobal(L, "package");
  lua_getfield(L, -1, "preload");
  set_function(L, "neap.core", open_core);
  for (const Script *script = embedded_scripts; script->name; script++) {
    lua_pushlightuserdata(L, (void *)script);
    lua_pushcclosure(L, load_script, 1);
    lua_setfield(L, -2, script->name);
  }
  lua_pop(L, 2);
}

PLATFORM_EXPORT int luaopen_neap(lua_State *L) {
  preload_parts(L);
  lua_getglobal(L, "require");
  lua_pushliteral(L, "neap.init");
  lua_call(L, 1, 1);
  return 1;
}

// Lua looks for this in neap.so when "neap.love" is required before "neap".
PLATFORM_EXPORT int luaopen_neap_love(lua_State *L) {
  preload_parts(L);
  lua_getglobal(L, "package");
  lua_getfield(L, -1, "preload");
  set_function(L, "neap", luaopen_neap);
  lua_getfield(L, -1, "neap.love");
  lua_call(L, 0, 1);
  return 1;
}
