// Several Lua states, each on a thread of its own, load the module and use it at once. It is most
// telling under ThreadSanitizer.
#include <lauxlib.h>
#include <lualib.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

int luaopen_neap(lua_State *L);

enum { THREADS = 4 };

static const char SCRIPT[] = "local neap = require 'neap'\n"
                             "neap.import()\n"
                             "setseed(7)\n"
                             "local lines = {}\n"
                             "local function keep(line) lines[#lines + 1] = line end\n"
                             "local beat = jumble(1, '1 0 1 0', s'bd sn hh cp'):nCount('step')\n"
                             "local tune = n(mini'0 2':fmap(function(x) return x + 1 end))\n"
                             "local real = neap.player { out = 'none', on_message = error }\n"
                             "real:d1(beat)\n"
                             "local pulled = neap.player { clock = 'pulled', rate = 8000 }\n"
                             "pulled:d1(beat:room(0.3))\n"
                             "pulled:d2(tune:s'supersaw')\n"
                             "keep(pulled:pull(8000))\n"
                             "keep(tostring(beat:late(frac(1, 2^52)):late(frac(1, 2^52 - 1))))\n"
                             "real:close()\n"
                             "pulled:close()\n"
                             "return table.concat(lines)";

typedef struct Run {
  pthread_t thread;
  lua_State *L;
  bool has_failed;
} Run;

static void *run_script(void *data) {
  Run *run = data;
  run->L = luaL_newstate();
  luaL_openlibs(run->L);
  luaL_requiref(run->L, "neap", luaopen_neap, 0);
  run->has_failed = luaL_dostring(run->L, SCRIPT);
  return NULL;
}

static bool agrees(const Run *run, const Run *first) {
  size_t length, first_length;
  const char *result = lua_tolstring(run->L, -1, &length);
  const char *expected = lua_tolstring(first->L, -1, &first_length);
  bool is_same = length == first_length && memcmp(result, expected, length) == 0;
  if (run->has_failed || !is_same)
    puts(run->has_failed ? result : "two states got different results");
  return is_same && !run->has_failed;
}

int main(void) {
  Run runs[THREADS];
  for (int i = 0; i < THREADS; i++)
    if (pthread_create(&runs[i].thread, NULL, run_script, &runs[i]) != 0)
      return 1;
  for (int i = 0; i < THREADS; i++)
    pthread_join(runs[i].thread, NULL);
  int failures = 0;
  for (int i = THREADS - 1; i >= 0; i--) {
    failures += !agrees(&runs[i], &runs[0]);
    lua_close(runs[i].L);
  }
  return failures > 0;
}
