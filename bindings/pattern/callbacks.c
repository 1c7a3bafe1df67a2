// Lua functions that the engine calls.
#include "binding.h"

static const char INVOKE;

enum { MAX_NESTED_CALLBACKS = 64 };

typedef struct Invocation {
  const Callback *callback;
  const Value *args;
  size_t count;
  Value result;
  bool has_failed; // in the engine, while converting
} Invocation;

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
  context_of(w)->sited_words = NULL; // an earlier result may have been in an arena that has gone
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
  CallContext *outer = module->in_callback;
  jmp_buf *on_failure = w->on_failure;
  int index = context->index;

  registry_get(context->L, &INVOKE);
  lua_pushvalue(context->L, index);
  context->invocation = &invocation;
  module->in_callback = context;
  module->callback_depth++;
  int status = lua_pcall(context->L, 1, 0, 0);
  module->callback_depth--;
  module->in_callback = outer;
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

void open_callbacks(lua_State *L) {
  module_of(L)->call_function = call;
  lua_pushcfunction(L, invoke);
  registry_set(L, &INVOKE);
  lua_pop(L, 1);
}
