// The few differences between Lua 5.4 and Lua 5.1 or LuaJIT that matter here.
#pragma once

#include <lauxlib.h>
#include <lua.h>

#if LUA_VERSION_NUM == 501

#define lua_rawlen lua_objlen

// A userdata's user value must always be a table.
#define lua_getuservalue lua_getfenv
#define lua_setuservalue lua_setfenv

static inline int lua_absindex(lua_State *L, int index) {
  return index > 0 || index <= LUA_REGISTRYINDEX ? index : lua_gettop(L) + index + 1;
}

static inline int lua_isinteger(lua_State *L, int index) {
  (void)L;
  (void)index;
  return 0;
}

// LuaJIT has this one, but the same module file has to load in Lua 5.1.
static inline void compat_setfuncs(lua_State *L, const luaL_Reg *functions, int upvalues) {
  for (; functions->name; functions++) {
    for (int i = 0; i < upvalues; i++)
      lua_pushvalue(L, -upvalues);
    lua_pushcclosure(L, functions->func, upvalues);
    lua_setfield(L, -upvalues - 2, functions->name);
  }
  lua_pop(L, upvalues);
}
#define luaL_setfuncs compat_setfuncs

#endif
