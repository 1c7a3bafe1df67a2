#include "watchdog.h"

#include "live/platform.h"

#define TOO_SLOW "a Lua function ran for over %d ms, the limit in a live stream"

enum { INSTRUCTIONS_BETWEEN_CHECKS = 10000 };

// A hook is given nothing but the Lua state.
static _Thread_local double deadline;

static void check_deadline(lua_State *L, lua_Debug *where) {
  (void)where;
  if (platform_thread_seconds() <= deadline)
    return;
  // From now on every instruction fails, so a loop round a pcall cannot go on either.
  lua_sethook(L, check_deadline, LUA_MASKCOUNT, 1);
  luaL_error(L, TOO_SLOW, LIMIT_STREAM_CALLBACK_MS);
}

// Calls jit[name], if this is LuaJIT, and returns whether that gave true.
static bool call_jit(lua_State *L, const char *name) {
  int top = lua_gettop(L);
  bool result = false;
  lua_getfield(L, LUA_REGISTRYINDEX, "_LOADED");
  lua_getfield(L, -1, "jit");
  if (lua_istable(L, -1)) {
    lua_getfield(L, -1, name);
    result = lua_pcall(L, 0, 1, 0) == 0 && lua_toboolean(L, -1);
  }
  lua_settop(L, top);
  return result;
}

void watchdog_prepare(lua_State *L) {
  call_jit(L, "flush");
}

void job_watch(Job *job, Task task, void *data) {
  lua_State *L = job->L;
  // Compiled code calls no hooks, so an endless loop must not be compiled.
  bool was_compiling = call_jit(L, "status");
  if (was_compiling)
    call_jit(L, "off");
  lua_Hook hook = lua_gethook(L);
  int mask = lua_gethookmask(L), count = lua_gethookcount(L);
  deadline = platform_thread_seconds() + LIMIT_STREAM_CALLBACK_MS / 1000.0;
  lua_sethook(L, check_deadline, LUA_MASKCOUNT, INSTRUCTIONS_BETWEEN_CHECKS);

  bool is_done = work_try(&job->work, task, data);

  // Any other hook was set meanwhile by a signal handler, and must stay.
  if (lua_gethook(L) == check_deadline)
    lua_sethook(L, hook, mask, count);
  if (was_compiling)
    call_jit(L, "on");
  if (is_done)
    return;
  if (!job->has_raised || platform_thread_seconds() <= deadline)
    work_rethrow(&job->work);
  // The line at which the function happened to be stopped says less than the command's.
  job->has_raised = false;
  work_fail(&job->work, TOO_SLOW, LIMIT_STREAM_CALLBACK_MS);
}
