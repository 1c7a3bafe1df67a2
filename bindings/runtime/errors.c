#include <stdarg.h>

#include "binding.h"
#include "embedded.h"

static const char WARNING_HANDLER;

static void push_user_line(lua_State *L) {
  lua_Debug frame;
  for (int level = 1; lua_getstack(L, level, &frame); level++) {
    lua_getinfo(L, "Sl", &frame);
    bool is_ours = strncmp(frame.source, EMBEDDED_SOURCE, strlen(EMBEDDED_SOURCE)) == 0;
    if (frame.currentline > 0 && !is_ours) {
      lua_pushfstring(L, "%s:%d: ", frame.short_src, frame.currentline);
      return;
    }
  }
  lua_pushliteral(L, "");
}

int binding_error(lua_State *L, const char *format, ...) {
  push_user_line(L);
  va_list args;
  va_start(args, format);
  lua_pushvfstring(L, format, args);
  va_end(args);
  lua_concat(L, 2);
  return lua_error(L);
}

void binding_warn(lua_State *L, const char *text) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  registry_get(L, &WARNING_HANDLER);
  if (!lua_isfunction(L, -1)) {
    lua_pop(L, 1);
    return;
  }
  lua_pushstring(L, text);
  push_user_line(L);
  lua_call(L, 2, 0);
}

// core.warn(text)
static int warn(lua_State *L) {
  binding_warn(L, luaL_checkstring(L, 1));
  return 0;
}

// core.onwarning(function(text, place))
static int on_warning(lua_State *L) {
  lua_settop(L, 1);
  registry_set(L, &WARNING_HANDLER);
  return 0;
}

// core.fail(message)
static int fail(lua_State *L) {
  return binding_error(L, "%s", luaL_checkstring(L, 1));
}

void open_errors(lua_State *L) {
  set_function(L, "fail", fail);
  set_function(L, "warn", warn);
  set_function(L, "onwarning", on_warning);
}
