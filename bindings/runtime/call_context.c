// Works on behalf of calls from Lua, and the state that they share.
#include <time.h>

#include "binding.h"

static const char MODULE, JOB_TYPE, SPARE_JOBS;

enum { MOST_SPARE_JOBS = 4 };

Module *module_of(lua_State *L) {
  registry_get(L, &MODULE);
  Module *module = lua_touserdata(L, -1);
  lua_pop(L, 1);
  return module;
}

static int collect_job(lua_State *L) {
  Job *job = check_owner(L, 1, &JOB_TYPE);
  work_free(&job->work);
  job->module = NULL;
  return 0;
}

static Job *push_new_job(lua_State *L) {
  Job *job = push_owner(L, sizeof *job, &JOB_TYPE);
  job->module = module_of(L);
  work_init(&job->work);
  job->work.host = job;
  return job;
}

// A spare one has its memory already, so a query allocates nothing in the engine.
static Job *push_spare_job(lua_State *L) {
  registry_get(L, &SPARE_JOBS);
  int count = (int)lua_rawlen(L, -1);
  lua_rawgeti(L, -1, count);
  Job *job = lua_touserdata(L, -1);
  if (!job || !job->module) { // when the state closes, even the spare ones are finalized
    lua_pop(L, 2);
    return push_new_job(L);
  }
  lua_pushnil(L);
  lua_rawseti(L, -3, count);
  lua_remove(L, -2);
  return job;
}

// Leaves the job on the stack, and the place for an error.
static Job *job_begin(lua_State *L) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  Job *job = push_spare_job(L);
  job->L = L;
  job->index = lua_gettop(L);
  lua_pushnil(L);
  job->work.joins_origins = false;
  // Inside a callback, stack and budget are shared with the query that called it.
  const Job *calling = job->module->calling;
  job->work.stack_floor = calling ? calling->work.stack_floor : 0;
  if (calling)
    job->work.steps_left = calling->work.steps_left;
  return job;
}

void job_push_anchors(Job *job) {
  if (!job->has_anchors) {
    lua_newtable(job->L);
    lua_setuservalue(job->L, job->index);
    job->has_anchors = true;
  }
  lua_getuservalue(job->L, job->index);
}

void job_anchor(Job *job, int index) {
  lua_State *L = job->L;
  index = lua_absindex(L, index);
  job_push_anchors(job);
  lua_pushvalue(L, index);
  lua_pushboolean(L, true);
  lua_rawset(L, -3);
  lua_pop(L, 1);
}

// Drops the job's contents, puts it by for reuse, and removes it from the stack. Allocates nothing.
static void job_end(Job *job) {
  lua_State *L = job->L;
  if (job->module->calling)
    job->module->calling->work.steps_left = job->work.steps_left;
  work_reset(&job->work);
  registry_get(L, &SPARE_JOBS);
  if (job->has_anchors) {
    lua_pushvalue(L, -1); // any table that is kept anyway: LuaJIT does not take nil here
    lua_setuservalue(L, job->index);
  }
  job->has_anchors = job->has_raised = false;
  int count = (int)lua_rawlen(L, -1);
  if (count < MOST_SPARE_JOBS) {
    lua_pushvalue(L, job->index);
    lua_rawseti(L, -2, count + 1);
  }
  lua_pop(L, 1);
  lua_remove(L, job->index);
  lua_remove(L, job->index);
}

// If the task fails, ends the job and raises its error in Lua.
static void job_run(Job *job, Task task, void *data) {
  if (work_try(&job->work, task, data))
    return;
  lua_State *L = job->L;
  lua_settop(L, job->index + 1);
  bool has_raised = job->has_raised;
  if (has_raised)
    lua_pushvalue(L, -1);
  else
    lua_pushstring(L, job->work.error);
  job_end(job);
  if (has_raised)
    lua_error(L);
  binding_error(L, "%s", lua_tostring(L, -1));
}

int job_do(lua_State *L, Task task, void *data) {
  Job *job = job_begin(L);
  job_run(job, task, data);
  int results = lua_gettop(L) - (job->index + 1);
  job_end(job);
  return results;
}

// setseed(n)
static int set_seed(lua_State *L) {
  double number = lua_tonumber(L, 1) + 0.0; // which makes 0 of -0
  if (lua_type(L, 1) != LUA_TNUMBER || number != number)
    return binding_error(L, "setseed: argument 'seed': expected a number, got %s",
                         number != number ? "NaN" : luaL_typename(L, 1));
  memcpy(&module_of(L)->seeds, &number, sizeof number);
  return 0;
}

static uint64_t unrepeatable_seed(const void *address) {
  struct timespec now;
  timespec_get(&now, TIME_UTC);
  return ((uint64_t)now.tv_sec << 30) ^ (uint64_t)now.tv_nsec ^ ((uintptr_t)address << 16);
}

void open_jobs(lua_State *L) {
  Module *module = lua_newuserdata(L, sizeof *module);
  *module = (Module){.seeds = unrepeatable_seed(module)};
  registry_set(L, &MODULE);
  lua_createtable(L, MOST_SPARE_JOBS, 0);
  registry_set(L, &SPARE_JOBS);
  push_owner_type(L, &JOB_TYPE, collect_job);
  lua_pop(L, 3);
  set_function(L, "setseed", set_seed);
}
