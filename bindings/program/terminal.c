// The terminal: input that is read without blocking, so that the REPL can keep the music going, and
// drawing that is undone however the program ends.
#include <string.h>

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

// terminal.size() returns columns and rows, or nothing while it cannot be drawn on.
static int size(lua_State *L) {
  int columns, rows;
  if (!terminal_size(&columns, &rows))
    return 0;
  lua_pushinteger(L, columns);
  lua_pushinteger(L, rows);
  return 2;
}

// terminal.draw(bytes, restoring)
static int draw(lua_State *L) {
  size_t count;
  const char *bytes = luaL_checklstring(L, 1, &count), *restoring = luaL_checkstring(L, 2);
  luaL_argcheck(L, strlen(restoring) < MAX_RESTORING_BYTES, 2, "too long");
  terminal_draw(bytes, count, restoring);
  return 0;
}

static int was_restored(lua_State *L) {
  lua_pushboolean(L, terminal_was_restored());
  return 1;
}

int open_terminal(lua_State *L) {
  lua_newtable(L);
  set_function(L, "read", read_input);
  set_function(L, "size", size);
  set_function(L, "draw", draw);
  set_function(L, "was_restored", was_restored);
  set_flag(L, "is_input", terminal_is(STANDARD_INPUT));
  set_flag(L, "is_output", terminal_is(STANDARD_OUTPUT));
  set_flag(L, "is_error", terminal_is(STANDARD_ERROR));
  return 1;
}
