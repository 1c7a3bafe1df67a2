// What the worker calls. Module.live has the functions that are called back.
#include "live.h"

#include <emscripten.h>
#include <lualib.h>

static const char ANSWER; // the function that neap.web.live makes
static lua_State *state;

// clang-format off
EM_JS(void, js_tell, (const char *json), { Module["live"].tell(UTF8ToString(json)); })
// clang-format on

static int tell(lua_State *L) {
  js_tell(luaL_checkstring(L, 1));
  return 0;
}

static int open_host(lua_State *L) {
  const char *name = lua_touserdata(L, 1);
  luaL_openlibs(L);
  luaL_requiref(L, "neap", luaopen_neap, false);
  lua_getglobal(L, "require");
  lua_pushfstring(L, "neap.web.%s", name);
  lua_call(L, 1, 1);
  lua_newtable(L);
  set_function(L, "tell", tell);
  open_feed(L);
  open_limits(L);
  lua_call(L, 1, 1);
  registry_set(L, &ANSWER);
  return 0;
}

typedef struct Request {
  const char *call, *payload;
  size_t size;
} Request;

static bool is_named(const Request *request, const char *quoted) {
  return strncmp(request->call, quoted, strlen(quoted)) == 0;
}

// The limits are for pieces. A sample may be larger than those, and a slow machine's start longer.
static int answer(lua_State *L) {
  const Request *request = lua_touserdata(L, 1);
  registry_get(L, &ANSWER);
  lua_pushstring(L, request->call);
  lua_pushlstring(L, request->payload, request->size);
  if (!is_named(request, "\"add_sample\"") && !is_named(request, "\"warm_up\""))
    limits_begin();
  lua_call(L, 2, 0);
  return 0;
}

// Returns NULL, or what went wrong, which lasts until the next call.
static const char *run(lua_CFunction function, void *data) {
  lua_settop(state, 0);
  lua_pushcfunction(state, function);
  lua_pushlightuserdata(state, data);
  int status = lua_pcall(state, 1, 0, 0);
  limits_end();
  if (status == LUA_OK)
    return NULL;
  return lua_isstring(state, -1) ? lua_tostring(state, -1) : "an error that is not text";
}

// With `is_render`, lua/neap/web/render.lua answers instead, and makes a file.
EMSCRIPTEN_KEEPALIVE const char *live_open(bool is_render) {
  state = limits_new_state();
  return state ? run(open_host, is_render ? "render" : "live") : "out of memory";
}

// `call` is a request's name and arguments, as Lua constants. Returns as `run` does.
EMSCRIPTEN_KEEPALIVE const char *live_request(const char *call, const char *payload, size_t size) {
  return run(answer, &(Request){call, payload, size});
}

EMSCRIPTEN_KEEPALIVE void live_fill(void) {
  feed_fill();
}
