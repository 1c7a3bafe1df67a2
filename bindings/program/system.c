// A clock, other programs, and what Lua's own library cannot do with files.
#include "platform/platform.h"
#include "program.h"

static const double POLL_SECONDS = 0.01, SECONDS_TO_END = 2;

// system.seconds() returns platform_seconds().
static int system_seconds(lua_State *L) {
  lua_pushnumber(L, platform_seconds());
  return 1;
}

// A signal to neap asks the child to end too, and it is killed if it does not. Polling, unlike a
// wait, cannot miss a signal that comes just before it. Returns the exit status.
static int wait_for(Child *child) {
  int status = -1;
  double deadline = 0;
  while (!child_has_ended(child, &status)) {
    if (deadline == 0 && interrupt_is_pending()) {
      child_stop(child, false);
      deadline = platform_seconds() + SECONDS_TO_END;
    } else if (deadline > 0 && platform_seconds() > deadline) {
      child_stop(child, true);
    }
    platform_sleep(POLL_SECONDS);
  }
  return status;
}

// system.run(program, arguments...) looks for the program on the PATH, and returns whether it
// succeeded, nil and its exit status; or nil and why it could not be started.
static int system_run(lua_State *L) {
  int count = lua_gettop(L);
  luaL_checkstring(L, 1);
  const char **words = lua_newuserdata(L, ((size_t)count + 1) * sizeof *words);
  for (int i = 0; i < count; i++)
    words[i] = luaL_checkstring(L, i + 1);
  words[count] = NULL;
  Child *child = child_start(words);
  if (!child)
    return luaL_fileresult(L, false, NULL);
  int status = wait_for(child);
  lua_pushboolean(L, status == 0);
  lua_pushnil(L);
  lua_pushinteger(L, status);
  return 3;
}

int open_system(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"seconds", system_seconds},
      {"run", system_run},
      {NULL, NULL},
  };
  luaL_newlib(L, functions);
  add_folder_functions(L);
  return 1;
}
