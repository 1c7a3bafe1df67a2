// Runs a Lua script with neap and the probes.
#include <lualib.h>
#include <stdio.h>

#include "binding.h"
#include "neap/neap.h"
#include "probe.h"

static volatile double sink;

static void read_onset(const neap_event *event) {
  const neap_value *controls = neap_event_value(event);
  double sum = neap_event_start(event) + neap_event_stop(event);
  for (size_t i = 0, count = neap_value_count(controls); i < count; i++) {
    const neap_value *value = neap_value_at(controls, i);
    const char *text = neap_value_text(value, NULL);
    sum += neap_value_key(controls, i)[0] + (text ? text[0] : neap_value_number(value, 0));
  }
  sink = sum;
}

// count_onsets(pattern, slices, first_cycle, cycles) reads them all through the public C API.
static int count_onsets(lua_State *L) {
  static neap_query *query;
  neap_error error = {0};
  if (!query)
    query = neap_query_new();
  neap_pattern *pattern = (neap_pattern *)to_pattern(L, 1);
  luaL_argexpected(L, pattern, 1, "pattern");
  int64_t slices = luaL_checkinteger(L, 2), first = slices * luaL_checkinteger(L, 3);
  int64_t end = first + slices * luaL_checkinteger(L, 4);
  size_t total = 0;
  for (int64_t slice = first; slice < end && !error.failed; slice++) {
    size_t count = neap_query_onsets(query, pattern, neap_cycles(slice, slices),
                                     neap_cycles(slice + 1, slices), &error);
    for (size_t i = 0; i < count; i++)
      read_onset(neap_query_at(query, i));
    total += count;
  }
  if (error.failed)
    return luaL_error(L, "%s", error.message);
  lua_pushinteger(L, (lua_Integer)total);
  return 1;
}

static int open_probe(lua_State *L) {
  static const luaL_Reg query_probes[] = {{"count_onsets", count_onsets}, {0}};
  luaL_newlib(L, query_probes);
  luaL_setfuncs(L, allocation_probes, 0);
  luaL_setfuncs(L, lateness_probes, 0);
  luaL_setfuncs(L, system_probes, 0);
  return 1;
}

int main(int argc, char **argv) {
  if (argc < 2) {
    (void)fputs("usage: speed_probe SCRIPT [args]\n", stderr);
    return 2;
  }
  lua_State *L = luaL_newstate();
  luaL_openlibs(L);
  luaL_requiref(L, "neap", luaopen_neap, false);
  luaL_requiref(L, "probe", open_probe, false);
  int status = luaL_loadfile(L, argv[1]);
  if (status == LUA_OK) {
    for (int i = 2; i < argc; i++)
      lua_pushstring(L, argv[i]);
    status = lua_pcall(L, argc - 2, 0, 0);
  }
  if (status != LUA_OK)
    (void)fprintf(stderr, "%s\n", lua_tostring(L, -1));
  lua_close(L);
  return status != LUA_OK;
}
