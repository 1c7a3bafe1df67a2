// Works on behalf of calls from Lua, and the state that they share.
#include "binding.h"

#include "platform/platform.h"

static const char MODULE, CONTEXT_TYPE, SPARE_CONTEXTS;

enum { MAX_SPARE_CONTEXTS = 4 };

Module *module_of(lua_State *L) {
  registry_get(L, &MODULE);
  Module *module = lua_touserdata(L, -1);
  lua_pop(L, 1);
  return module;
}

static int collect_context(lua_State *L) {
  CallContext *context = check_owner(L, 1, &CONTEXT_TYPE);
  work_free(&context->work);
  context->module = NULL;
  return 0;
}

static CallContext *push_new_context(lua_State *L) {
  CallContext *context = push_owner(L, sizeof *context, &CONTEXT_TYPE);
  context->module = module_of(L);
  work_init(&context->work);
  context->work.host = context;
  return context;
}

// A spare one has its memory already, so a query allocates nothing in the engine.
static CallContext *push_spare_context(lua_State *L) {
  registry_get(L, &SPARE_CONTEXTS);
  int count = (int)lua_rawlen(L, -1);
  lua_rawgeti(L, -1, count);
  CallContext *context = lua_touserdata(L, -1);
  if (!context || !context->module) { // when the state closes, even the spare ones are finalized
    lua_pop(L, 2);
    return push_new_context(L);
  }
  lua_pushnil(L);
  lua_rawseti(L, -3, count);
  lua_remove(L, -2);
  return context;
}

// Leaves the context on the stack, and the place for an error.
static CallContext *context_begin(lua_State *L) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  CallContext *context = push_spare_context(L);
  context->L = L;
  context->index = lua_gettop(L);
  lua_pushnil(L);
  context->work.joins_origins = false;
  context->work.mistake = (Mistake){0};
  context->sited_words = NULL;
  // Inside a callback, stack and budget are shared with the query that called it.
  const CallContext *outer = context->module->in_callback;
  context->work.stack_floor = outer ? outer->work.stack_floor : 0;
  if (outer)
    context->work.steps_left = outer->work.steps_left;
  return context;
}

void context_push_anchors(CallContext *context) {
  if (!context->has_anchors) {
    lua_newtable(context->L);
    lua_setuservalue(context->L, context->index);
    context->has_anchors = true;
  }
  lua_getuservalue(context->L, context->index);
}

void context_make_room(CallContext *context) {
  enum { STACK_PER_TABLE = 12 };
  work_descend(&context->work);
  if (!lua_checkstack(context->L, STACK_PER_TABLE))
    work_fail(&context->work, "out of memory");
}

void context_anchor(CallContext *context, int index) {
  lua_State *L = context->L;
  index = lua_absindex(L, index);
  context_push_anchors(context);
  lua_pushvalue(L, index);
  lua_pushboolean(L, true);
  lua_rawset(L, -3);
  lua_pop(L, 1);
}

// Drops the context's contents, puts it by for reuse, and removes it from the stack. Allocates
// nothing.
static void context_end(CallContext *context) {
  lua_State *L = context->L;
  if (context->module->in_callback)
    context->module->in_callback->work.steps_left = context->work.steps_left;
  work_reset(&context->work);
  registry_get(L, &SPARE_CONTEXTS);
  if (context->has_anchors) {
    lua_pushvalue(L, -1); // any table that is kept anyway: LuaJIT does not take nil here
    lua_setuservalue(L, context->index);
  }
  context->has_anchors = context->has_raised = false;
  int count = (int)lua_rawlen(L, -1);
  if (count < MAX_SPARE_CONTEXTS) {
    lua_pushvalue(L, context->index);
    lua_rawseti(L, -2, count + 1);
  }
  lua_pop(L, 1);
  if (lua_gettop(L) == context->index + 2) { // the usual one result, for which this is quicker
    lua_replace(L, context->index);
    lua_pop(L, 1);
    return;
  }
  lua_remove(L, context->index);
  lua_remove(L, context->index);
}

// If the task fails, ends the context and raises its error in Lua.
static void context_run(CallContext *context, Task task, void *data) {
  if (work_try(&context->work, task, data))
    return;
  lua_State *L = context->L;
  lua_settop(L, context->index + 1);
  bool has_raised = context->has_raised;
  if (!has_raised)
    context->module->mistake = context->work.mistake;
  if (has_raised)
    lua_pushvalue(L, -1);
  else
    lua_pushstring(L, context->work.error);
  context_end(context);
  if (has_raised)
    lua_error(L);
  binding_error(L, "%s", lua_tostring(L, -1));
}

// The handler is Lua code, so it runs only once the context has ended.
static __attribute__((noinline)) void end_with_warning(CallContext *context) {
  lua_State *L = context->L;
  char warning[WORK_WARNING_SIZE];
  memcpy(warning, context->work.warning, sizeof warning);
  context_end(context);
  binding_warn(L, warning);
}

int context_do(lua_State *L, Task task, void *data) {
  CallContext *context = context_begin(L);
  context_run(context, task, data);
  int results = lua_gettop(L) - (context->index + 1);
  if (context->work.warning[0])
    end_with_warning(context);
  else
    context_end(context);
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
  int64_t epoch;
  platform_epoch(&epoch);
  return (uint64_t)(epoch + (int64_t)(platform_seconds() * 1e9)) ^ ((uintptr_t)address << 16);
}

void open_contexts(lua_State *L) {
  Module *module = lua_newuserdata(L, sizeof *module);
  *module = (Module){.seeds = unrepeatable_seed(module)};
  registry_set(L, &MODULE);
  lua_createtable(L, MAX_SPARE_CONTEXTS, 0);
  registry_set(L, &SPARE_CONTEXTS);
  push_owner_type(L, &CONTEXT_TYPE, collect_context);
  lua_pop(L, 3);
  set_function(L, "setseed", set_seed);
}
