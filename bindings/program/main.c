// The neap program: Lua 5.4 with the module built in. lua/neap/cli/init.lua does the rest.
#include <lualib.h>
#include <stdio.h>
#include <stdlib.h>

#include "program.h"

static const luaL_Reg modules[] = {
    {"neap.program.interrupt", open_interrupt},
    {"neap.program.terminal", open_terminal},
    {"neap.program.system", open_system},
    {"neap.program.packs", open_packs},
#ifdef NEAP_HAS_EDITOR
    {"neap.program.editor", open_editor},
#endif
    {NULL, NULL},
};

static void open_modules(lua_State *L) {
  luaL_openlibs(L);
  terminal_prepare(L);
  luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
  luaL_setfuncs(L, modules, 0);
  luaL_requiref(L, "neap", luaopen_neap, true);
  lua_pop(L, 2);
}

// Returns require("neap.cli").main(argv, version).
static int run(lua_State *L) {
  char **argv = lua_touserdata(L, 1);
  open_modules(L);
  lua_getglobal(L, "require");
  lua_pushliteral(L, "neap.cli");
  lua_call(L, 1, 1);
  lua_getfield(L, -1, "main");
  lua_newtable(L);
  for (int i = 0; argv[i]; i++) {
    lua_pushstring(L, argv[i]);
    lua_rawseti(L, -2, i);
  }
  lua_pushliteral(L, NEAP_VERSION);
  lua_call(L, 2, 1);
  return 1;
}

// Lua's print does not look whether it has written anything.
static int status_after_output(int status) {
  if (status == EXIT_SUCCESS && (fflush(stdout) != 0 || ferror(stdout))) {
    fputs("neap: cannot write to standard output\n", stderr);
    return EXIT_FAILURE;
  }
  return interrupt_was_for_failed_write() ? EXIT_FAILURE : status;
}

int main(int argc, char **argv) {
  (void)argc;
  lua_State *L = luaL_newstate();
  if (!L) {
    fputs("neap: not enough memory\n", stderr);
    return EXIT_FAILURE;
  }
  stack_pin(L, MAIN_THREAD_SLOTS);
  int status = EXIT_FAILURE;
  lua_pushcfunction(L, run);
  lua_pushlightuserdata(L, argv);
  if (lua_pcall(L, 1, 1, 0) == LUA_OK)
    status = (int)lua_tointeger(L, -1);
  else
    fprintf(stderr, "neap: %s\n", lua_isstring(L, -1) ? lua_tostring(L, -1) : "unknown error");
  lua_close(L);
  return status_after_output(status);
}
