// Each allocation that Lua or the engine makes for a script fails in turn. That must raise an
// error, leak nothing, and leave the state able to run the script.
#include <lauxlib.h>
#include <lualib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "failing.h"

int luaopen_neap(lua_State *L);

static const char *const SCRIPTS[] = {
    "return s'bd [sn cp:2]':every('<2 3>', fast(2)):jux(rev) .. n'0 1'",
    "return stack { note'c e' + 12, s'hh':euclid('<3 5>', 8), { s = 'cp', gain = 0.5 } }",
    "return s'a b':off(frac(1, 8), function(p) return p:speed(2) end)",
    "return mini'1 2':fmap(function(x) return #mini'a b':query(0, x) end)",
    "return mini'1 2':fmap(function(x) return run(x + 1) end):squeezeJoin()",
    "return mini'a b':late(frac(1, 2^52)):late(frac(1, 2^52 - 1) * frac(1, 2^52 - 3))",
};

// Each is given a new player, and `called`, a pattern that calls Lua. It returns what it found.
static const char *const PLAYER_SCRIPTS[] = {
    "return require'neap'.player { clock = 'pulled', rate = 8000 }:now()",
    "player:d1(called) return #player:upcoming(1)",
    "player:d1(called) player:advance(4) return player:now()",
    "return select(2, pcall(player.d1, player, n(mini'1':fmap(function() error({}) end)))) and 1",
    "player:d1(s'a b') player:xfadeIn(1, 2, called) return player:now()",
    "player:setF('x', '1 2') player:setcps(1) player:mute(1) player:seek(2) return player:now()",
    "player:on('event', type) player:d1(s'a b') player:advance(1) return player:now()",
    "player:addsample('x', { data = 'ab', rate = 8000, channels = 1, bits = 8 }) return 1",
    "return #player:soundnames()",
};

// Makes of a script a function that describes its pattern's events.
static const char DESCRIBER[] =
    "local build = assert(load(...))\n"
    "function check() end\n"
    "return function()\n"
    "  local events = build():trace(0, 1 / 4)\n"
    "  local last = events[#events]\n"
    "  return #events .. ' events, up to ' .. tostring(last.whole.stop)\n"
    "end";

// Likewise of a player's script. After each run, `check` sees that the player still takes commands.
static const char PLAYER_DRIVER[] =
    "local use = assert(load('local player, called = ... ' .. ...))\n"
    "local called = n(mini'1 2':fmap(function(x) return x + #{} end))\n"
    "local function open()\n"
    "  return require'neap'.player { clock = 'stepped', out = 'none', on_message = type }\n"
    "end\n"
    "local player = open()\n"
    "function check()\n"
    "  assert(not debug.gethook(), 'a hook was left')\n"
    "  player:p('check', called)\n"
    "  assert(#player:upcoming(2, 'check') >= 2, 'the player is silent')\n"
    "  player:close()\n"
    "  player = open()\n"
    "end\n"
    "return function() return 'it gave ' .. use(player, called) end";

static const char *subject = "loading";
static long point, points;
static bool may_fall_back; // as a stream does when its query fails, which is no error

static void require(bool is_so, const char *what) {
  if (is_so)
    return;
  fprintf(stderr, "%s\nallocation %ld: not so: %s\n", subject, point, what);
  exit(1);
}

// Lua counts on a block's shrinking to succeed.
static void *allocate(void *data, void *block, size_t old_size, size_t size) {
  (void)data;
  if (size == 0) {
    free(block);
    return NULL;
  }
  return block && size <= old_size ? __real_realloc(block, size) : realloc(block, size);
}

static void check_state(lua_State *L) {
  lua_getglobal(L, "check");
  if (lua_pcall(L, 0, 0, 0) != LUA_OK)
    require(false, lua_tostring(L, -1));
}

// The stack holds the function and its right result. Returns whether an allocation failed.
static bool run(lua_State *L, long failing_point, bool is_lasting) {
  lua_pushvalue(L, 1);
  fail_at(failing_point, is_lasting);
  int status = lua_pcall(L, 0, 1, 0);
  bool has_failed = failing.has_failed;
  fail_at(0, false);
  const char *text = lua_tostring(L, -1);
  require(text != NULL, "the result or the error is text");
  if (status == LUA_OK)
    require(lua_rawequal(L, -1, 2) || (has_failed && may_fall_back), text);
  else
    require(has_failed && strstr(text, "memory"), text);
  check_state(L);
  lua_settop(L, 2);
  return has_failed;
}

static long count_allocations(lua_State *L) {
  enum { FAR = 1000000 };
  lua_pushvalue(L, 1);
  fail_at(FAR, false);
  lua_call(L, 0, 0);
  long count = FAR - failing.countdown;
  fail_at(0, false);
  check_state(L);
  return count;
}

// The middle of a long run is one loop, over the built-in banks, so only some of it is tried.
static long next_point(long count) {
  enum { EDGE = 60, STRIDE = 37 };
  return point + (point < EDGE || point + STRIDE + EDGE > count ? 1 : STRIDE);
}

static void check(lua_State *L, const char *driver, const char *script) {
  subject = script;
  lua_settop(L, 0);
  luaL_loadstring(L, driver);
  lua_pushstring(L, script);
  lua_call(L, 1, 1);
  lua_pushvalue(L, 1);
  int status = lua_pcall(L, 0, 1, 0);
  require(status == LUA_OK && lua_rawlen(L, 2) > 0, lua_tostring(L, 2));
  check_state(L);
  // Lua collects and tries again after one failure, so only a lasting one reaches the script.
  long count = count_allocations(L);
  for (point = 1; run(L, point, true); point = next_point(count), points++) {
    run(L, 0, false);
    run(L, point, false);
  }
  require(point > 10, "allocations were made to fail");
}

int main(void) {
  lua_State *L = lua_newstate(allocate, NULL);
  luaL_openlibs(L);
  luaL_requiref(L, "neap", luaopen_neap, 0);
  require(luaL_dostring(L, "require('neap').import()") == LUA_OK, "the module loads");
  for (size_t i = 0; i < sizeof SCRIPTS / sizeof *SCRIPTS; i++)
    check(L, DESCRIBER, SCRIPTS[i]);
  may_fall_back = true;
  for (size_t i = 0; i < sizeof PLAYER_SCRIPTS / sizeof *PLAYER_SCRIPTS; i++)
    check(L, PLAYER_DRIVER, PLAYER_SCRIPTS[i]);
  lua_close(L);
  require(failing.blocks == 0, "nothing leaks");
  printf("%ld allocations failed in turn\n", points);
  return 0;
}
