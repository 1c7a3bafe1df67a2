// A Lua module of one function, which takes a socket's descriptor and returns the time at which the
// kernel received the packet last read. That does not depend on how soon it was read.
#include <lauxlib.h>
#include <linux/sockios.h>
#include <sys/ioctl.h>
#include <sys/time.h>

// The kernel notes the times only from the first call on, which returns nothing.
static int arrival(lua_State *L) {
  struct timeval time;
  if (ioctl((int)luaL_checkinteger(L, 1), SIOCGSTAMP, &time) != 0)
    return 0;
  lua_pushnumber(L, (double)time.tv_sec + (double)time.tv_usec / 1e6);
  return 1;
}

__attribute__((visibility("default"))) int luaopen_arrival(lua_State *L);

int luaopen_arrival(lua_State *L) {
  lua_pushcfunction(L, arrival);
  return 1;
}
