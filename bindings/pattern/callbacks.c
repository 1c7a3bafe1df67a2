// Lua functions that the engine calls.
//
// The engine knows a function only by a handle into a weak table. What keeps it alive is the user
// value of each pattern that may call it, so a closure that refers to its own pattern is collected.
#include "binding.h"
#include "call/call.h"

static const char HANDLES, INVOKE;

enum { MAX_NESTED_CALLBACKS = 64 };

typedef struct Invocation {
  const Callback *callback;
  const Value *args;
  size_t count;
  Value result;
  bool has_failed; // in the engine, while converting
} Invocation;

void context_push_callback(CallContext *context, const Callback *callback) {
  lua_State *L = context->L;
  registry_get(L, &HANDLES);
  lua_pushnumber(L, (lua_Number)callback->handle);
  lua_rawget(L, -2);
  if (lua_isnil(L, -1))
    work_fail(&context->work, "the callback has been collected");
  lua_rawgeti(L, -1, 1);
  lua_replace(L, -3);
  lua_pop(L, 1);
}

static void push_call(Work *w, void *data) {
  const Invocation *invocation = data;
  context_push_callback(context_of(w), invocation->callback);
  for (size_t i = 0; i < invocation->count; i++)
    context_push_value(context_of(w), invocation->args[i]);
}

static void take_result(Work *w, void *data) {
  Invocation *invocation = data;
  Blame outer = w->blame;
  w->blame = invocation->callback->blame;
  invocation->result = context_to_value(context_of(w), -1);
  w->blame = outer;
}

// Runs under lua_pcall, with the context's userdata as its argument. The engine's failures are
// caught inside it, as neither kind of error may jump over the other's handler.
static int invoke(lua_State *L) {
  CallContext *context = lua_touserdata(L, 1);
  Invocation *invocation = context->invocation;
  Work *w = &context->work;
  context->index = 1;
  invocation->has_failed = !work_try(w, push_call, invocation);
  if (invocation->has_failed)
    return 0;
  lua_call(L, (int)invocation->count, 1);
  invocation->has_failed = !work_try(w, take_result, invocation);
  return 0;
}

// Keeps the error on top of the stack, so that Lua code gets back the very value that was raised.
static _Noreturn void fail_with_raised(CallContext *context) {
  lua_State *L = context->L;
  int place = context->index + 1;
  lua_replace(L, place);
  context->has_raised = true;
  const char *text =
      lua_type(L, place) == LUA_TSTRING ? lua_tostring(L, place) : "a callback failed";
  context->work.blame = (Blame){0};
  work_fail(&context->work, "%s", text);
}

// The engine may hold references of its own meanwhile, so outside lua_pcall nothing here allocates
// or raises an error.
static Value call(Work *w, const Callback *self, const Value *args, size_t count) {
  CallContext *context = context_of(w);
  Module *module = context->module;
  if (module->callback_depth >= MAX_NESTED_CALLBACKS)
    work_fail(w, "callbacks nested too deeply: the limit is %d; does one query its own pattern?",
              MAX_NESTED_CALLBACKS);
  Invocation invocation = {self, args, count};
  CallContext *outer = module->calling;
  jmp_buf *on_failure = w->on_failure;
  int index = context->index;

  registry_get(context->L, &INVOKE);
  lua_pushvalue(context->L, index);
  context->invocation = &invocation;
  module->calling = context;
  module->callback_depth++;
  int status = lua_pcall(context->L, 1, 0, 0);
  module->callback_depth--;
  module->calling = outer;
  context->invocation = NULL;
  context->index = index;
  w->on_failure = on_failure; // Lua running out of memory may have left a work_try unfinished

  context->has_raised = false;
  if (status != 0)
    fail_with_raised(context);
  if (invocation.has_failed)
    work_rethrow(w);
  return invocation.result;
}

const Callback *context_to_callback(CallContext *context, int index) {
  lua_State *L = context->L;
  index = lua_absindex(L, index);
  int64_t handle = ++context->module->last_handle;
  // The handle's entry is a box of its own, so that it goes when its patterns do, even if the
  // function lives on.
  lua_createtable(L, 1, 0);
  lua_pushvalue(L, index);
  lua_rawseti(L, -2, 1);
  context_anchor(context, -1);
  registry_get(L, &HANDLES);
  lua_pushnumber(L, (lua_Number)handle);
  lua_pushvalue(L, -3);
  lua_rawset(L, -3);
  lua_pop(L, 2);
  return WORK_NEW(&context->work, Callback, call, result_as_pattern, handle, context->work.blame);
}

void open_callbacks(lua_State *L) {
  push_weak_table(L, "v");
  registry_set(L, &HANDLES);
  lua_pushcfunction(L, invoke);
  registry_set(L, &INVOKE);
  lua_pop(L, 2);
}
