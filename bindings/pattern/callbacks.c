// Lua functions that the engine calls.
//
// The engine knows a function only by a handle into a weak table. What keeps it alive is the user
// value of each pattern that may call it, so a closure that refers to its own pattern is collected.
#include "binding.h"
#include "call/call.h"

static const char HANDLES, INVOKE;

enum { MOST_NESTED_CALLBACKS = 64 };

typedef struct Invocation {
  const Callback *callback;
  const Value *args;
  size_t count;
  Value result;
  bool has_failed; // in the engine, while converting
} Invocation;

void job_push_callback(Job *job, const Callback *callback) {
  lua_State *L = job->L;
  registry_get(L, &HANDLES);
  lua_pushnumber(L, (lua_Number)callback->handle);
  lua_rawget(L, -2);
  if (lua_isnil(L, -1))
    work_fail(&job->work, "the callback has been collected");
  lua_rawgeti(L, -1, 1);
  lua_replace(L, -3);
  lua_pop(L, 1);
}

static void push_call(Work *w, void *data) {
  const Invocation *invocation = data;
  job_push_callback(job_of(w), invocation->callback);
  for (size_t i = 0; i < invocation->count; i++)
    job_push_value(job_of(w), invocation->args[i]);
}

static void take_result(Work *w, void *data) {
  Invocation *invocation = data;
  Blame outer = w->blame;
  w->blame = invocation->callback->blame;
  invocation->result = job_to_value(job_of(w), -1);
  w->blame = outer;
}

// Runs under lua_pcall, with the job's userdata as its argument. The engine's failures are caught
// inside it, as neither kind of error may jump over the other's handler.
static int invoke(lua_State *L) {
  Job *job = lua_touserdata(L, 1);
  Invocation *invocation = job->invocation;
  Work *w = &job->work;
  job->index = 1;
  invocation->has_failed = !work_try(w, push_call, invocation);
  if (invocation->has_failed)
    return 0;
  lua_call(L, (int)invocation->count, 1);
  invocation->has_failed = !work_try(w, take_result, invocation);
  return 0;
}

// Keeps the error on top of the stack, so that Lua code gets back the very value that was raised.
static _Noreturn void fail_with_raised(Job *job) {
  lua_State *L = job->L;
  int place = job->index + 1;
  lua_replace(L, place);
  job->has_raised = true;
  const char *text =
      lua_type(L, place) == LUA_TSTRING ? lua_tostring(L, place) : "a callback failed";
  job->work.blame = (Blame){0};
  work_fail(&job->work, "%s", text);
}

// The engine may hold references of its own meanwhile, so outside lua_pcall nothing here allocates
// or raises an error.
static Value call(Work *w, const Callback *self, const Value *args, size_t count) {
  Job *job = job_of(w);
  Module *module = job->module;
  if (module->callback_depth >= MOST_NESTED_CALLBACKS)
    work_fail(w, "callbacks nested too deeply: the limit is %d; does one query its own pattern?",
              MOST_NESTED_CALLBACKS);
  Invocation invocation = {self, args, count};
  Job *outer = module->calling;
  jmp_buf *on_failure = w->on_failure;
  int index = job->index;

  registry_get(job->L, &INVOKE);
  lua_pushvalue(job->L, index);
  job->invocation = &invocation;
  module->calling = job;
  module->callback_depth++;
  int status = lua_pcall(job->L, 1, 0, 0);
  module->callback_depth--;
  module->calling = outer;
  job->invocation = NULL;
  job->index = index;
  w->on_failure = on_failure; // Lua running out of memory may have left a work_try unfinished

  job->has_raised = false;
  if (status != 0)
    fail_with_raised(job);
  if (invocation.has_failed)
    work_rethrow(w);
  return invocation.result;
}

const Callback *job_to_callback(Job *job, int index) {
  lua_State *L = job->L;
  index = lua_absindex(L, index);
  int64_t handle = ++job->module->last_handle;
  // The handle's entry is a box of its own, so that it goes when its patterns do, even if the
  // function lives on.
  lua_createtable(L, 1, 0);
  lua_pushvalue(L, index);
  lua_rawseti(L, -2, 1);
  job_anchor(job, -1);
  registry_get(L, &HANDLES);
  lua_pushnumber(L, (lua_Number)handle);
  lua_pushvalue(L, -3);
  lua_rawset(L, -3);
  lua_pop(L, 2);
  return WORK_NEW(&job->work, Callback, call, result_as_pattern, handle, job->work.blame);
}

void open_callbacks(lua_State *L) {
  push_weak_table(L, "v");
  registry_set(L, &HANDLES);
  lua_pushcfunction(L, invoke);
  registry_set(L, &INVOKE);
  lua_pop(L, 2);
}
