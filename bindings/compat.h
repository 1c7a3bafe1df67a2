// The few differences between Lua 5.4 and Lua 5.1 or LuaJIT that matter here.
#pragma once

#include <lauxlib.h>
#include <lua.h>

#if LUA_VERSION_NUM == 501

#define lua_rawlen lua_objlen

// Only LuaJIT knows this one. Lua 5.1 answers it with -1.
#ifndef LUA_GCISRUNNING
#define LUA_GCISRUNNING 9
#endif

// A userdata's user value must always be a table.
#define lua_getuservalue lua_getfenv
#define lua_setuservalue lua_setfenv

static inline int lua_absindex(lua_State *L, int index) {
  return index > 0 || index <= LUA_REGISTRYINDEX ? index : lua_gettop(L) + index + 1;
}

static inline void lua_rawgetp(lua_State *L, int index, const void *key) {
  index = lua_absindex(L, index);
  lua_pushlightuserdata(L, (void *)key);
  lua_rawget(L, index);
}

// Every userdata has a user value there, at no cost.
#define lua_newuserdatauv(L, size, values) lua_newuserdata(L, size)

static inline int lua_isinteger(lua_State *L, int index) {
  (void)L;
  (void)index;
  return 0;
}

#endif
