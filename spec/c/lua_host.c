// lua_host SCRIPT [ARGS]: plain Lua 5.4 with the module linked in, to run busted under sanitizers.
//
// The system's Lua could load a sanitized module only through LD_PRELOAD, which would also check
// every program that a spec starts, and it unloads the module before leaks are reported.
#include <lualib.h>
#include <stdio.h>

#include "binding.h"

static void preload_neap(lua_State *L) {
  luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
  lua_pushcfunction(L, luaopen_neap);
  lua_setfield(L, -2, "neap");
  lua_pop(L, 1);
}

static void set_arg(lua_State *L, int argc, char **argv) {
  lua_newtable(L);
  for (int i = 0; i < argc; i++) {
    lua_pushstring(L, argv[i]);
    lua_rawseti(L, -2, i - 1);
  }
  lua_setglobal(L, "arg");
}

int main(int argc, char **argv) {
  // A leak report ends the process without flushing, which would lose the specs' results.
  setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
  lua_State *L = luaL_newstate();
  luaL_openlibs(L);
  preload_neap(L);
  set_arg(L, argc, argv);
  int failed = luaL_dofile(L, argv[1]);
  if (failed)
    fprintf(stderr, "%s\n", luaL_tolstring(L, -1, NULL));
  // Whatever is still allocated after this has leaked.
  lua_close(L);
  return failed;
}
