// Standard input, read without blocking so that the REPL can keep the music going.
#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include "program.h"

enum { READ_SIZE = 1 << 16 };

bool terminal_wait(double seconds) {
  struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
  return poll(&input, 1, (int)(seconds * 1000)) > 0;
}

// terminal.read(seconds) returns some bytes, which are none if the time ran out; or nil at the end.
static int terminal_read(lua_State *L) {
  char bytes[READ_SIZE];
  if (!terminal_wait(luaL_checknumber(L, 1))) {
    lua_pushliteral(L, "");
    return 1;
  }
  ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
  if (count > 0)
    lua_pushlstring(L, bytes, (size_t)count);
  else if (count < 0 && (errno == EINTR || errno == EAGAIN))
    lua_pushliteral(L, "");
  else
    lua_pushnil(L);
  return 1;
}

int open_terminal(lua_State *L) {
  lua_newtable(L);
  set_function(L, "read", terminal_read);
  set_flag(L, "is_input", isatty(STDIN_FILENO));
  set_flag(L, "is_output", isatty(STDOUT_FILENO));
  set_flag(L, "is_error", isatty(STDERR_FILENO));
  return 1;
}
