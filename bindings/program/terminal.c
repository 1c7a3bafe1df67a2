// Standard input, read without blocking so that the REPL can keep the music going.
#include "program.h"

enum { READ_SIZE = 1 << 16 };

// terminal.read(seconds) returns some bytes, which are none if the time ran out; or nil at the end.
static int read_input(lua_State *L) {
  char bytes[READ_SIZE];
  ptrdiff_t count = terminal_read(bytes, sizeof bytes, luaL_checknumber(L, 1));
  if (count >= 0)
    lua_pushlstring(L, bytes, (size_t)count);
  else
    lua_pushnil(L);
  return 1;
}

int open_terminal(lua_State *L) {
  lua_newtable(L);
  set_function(L, "read", read_input);
  set_flag(L, "is_input", terminal_is(STANDARD_INPUT));
  set_flag(L, "is_output", terminal_is(STANDARD_OUTPUT));
  set_flag(L, "is_error", terminal_is(STANDARD_ERROR));
  return 1;
}
