// The limit is kept by a debug hook. LuaJIT has one hook for the whole state, which its compiled
// code never calls. Other Luas have one for each coroutine, so there the hook also looks at each
// call, and takes the place of the hook of any coroutine that is about to be resumed.
#include "runtime/callback_timeout.h"

#include "platform/platform.h"

#define TOO_SLOW "a Lua function ran for over %d ms, the limit in a live stream"

enum { INSTRUCTIONS_BETWEEN_CHECKS = 10000 };

static const char DISPLACED_HOOKS; // by coroutine
static const char JIT_FUNCTIONS;   // by JitFunction; empty unless this is LuaJIT

typedef enum JitFunction { JIT_STATUS = 1, JIT_OFF, JIT_ON, JIT_FLUSH } JitFunction;

typedef struct Hook {
  lua_Hook function;
  int mask, count;
} Hook;

static lua_Hook shared_hook; // or NULL

static void on_hook(lua_State *L, lua_Debug *frame);

// ---- Hooks ----

// Setting it again would start its count again.
static Hook displace_hook(lua_State *thread, int mask) {
  Hook hook = {lua_gethook(thread), lua_gethookmask(thread), lua_gethookcount(thread)};
  if (hook.function != on_hook)
    lua_sethook(thread, on_hook, mask, INSTRUCTIONS_BETWEEN_CHECKS);
  return hook;
}

// Any hook but ours was set meanwhile, as by a signal handler, and must stay.
static void restore_hook(lua_State *thread, Hook hook) {
  if (hook.function != on_hook && lua_gethook(thread) == on_hook)
    lua_sethook(thread, hook.function, hook.mask, hook.count);
}

// If the value on top of the stack is a coroutine that can be resumed.
static void watch_coroutine(lua_State *L) {
  lua_State *thread = lua_tothread(L, -1);
  lua_Debug frame;
  if (!thread || lua_gethook(thread) == on_hook ||
      (lua_status(thread) != LUA_YIELD && lua_getstack(thread, 0, &frame)))
    return;
  registry_get(L, &DISPLACED_HOOKS);
  lua_pushvalue(L, -2);
  Hook *hook = lua_newuserdata(L, sizeof *hook);
  lua_rawset(L, -3);
  lua_pop(L, 1);
  *hook = displace_hook(thread, LUA_MASKCOUNT | LUA_MASKCALL);
}

static void release_coroutines(lua_State *L) {
  registry_get(L, &DISPLACED_HOOKS);
  for (lua_pushnil(L); lua_next(L, -2);) {
    restore_hook(lua_tothread(L, -2), *(Hook *)lua_touserdata(L, -1));
    lua_pop(L, 1);
    lua_pushvalue(L, -1);
    lua_pushnil(L);
    lua_rawset(L, -4);
  }
  lua_pop(L, 1);
}

// coroutine.resume has its coroutine as an argument, and what coroutine.wrap gives as an upvalue.
static void follow_call(lua_State *L, lua_Debug *frame) {
  int top = lua_gettop(L);
  lua_getinfo(L, "f", frame);
  bool is_in_c = lua_iscfunction(L, -1);
  if (is_in_c && lua_getupvalue(L, -1, 1))
    watch_coroutine(L);
  if (is_in_c && lua_getlocal(L, frame, 1))
    watch_coroutine(L);
  lua_settop(L, top);
}

static void on_hook(lua_State *L, lua_Debug *frame) {
  if (shared_hook && frame->event == LUA_HOOKCOUNT)
    shared_hook(L, frame);
  double deadline = module_of(L)->deadline;
  if (deadline == 0) { // this coroutine was made during a watch, and inherited the hook
    lua_sethook(L, shared_hook, shared_hook ? LUA_MASKCOUNT : 0, INSTRUCTIONS_BETWEEN_CHECKS);
  } else if (frame->event != LUA_HOOKCOUNT) {
    follow_call(L, frame);
  } else if (platform_thread_seconds() > deadline) {
    // From now on every instruction fails, so a loop round a pcall cannot go on either.
    lua_sethook(L, on_hook, LUA_MASKCOUNT, 1);
    luaL_error(L, TOO_SLOW, LIMIT_STREAM_CALLBACK_MS);
  }
}

void callback_timeout_share(lua_Hook hook) {
  shared_hook = hook;
}

void callback_timeout_extend(Module *module, double seconds) {
  if (module->deadline != 0)
    module->deadline += seconds;
}

// ---- LuaJIT's compiler ----

// Returns whether it gave true. Raises no error.
static bool call_jit(lua_State *L, JitFunction function) {
  if (!module_of(L)->has_jit)
    return false;
  registry_get(L, &JIT_FUNCTIONS);
  lua_rawgeti(L, -1, (int)function);
  bool result = lua_pcall(L, 0, 1, 0) == 0 && lua_toboolean(L, -1);
  lua_pop(L, 2);
  return result;
}

// They are looked up now because naming one may allocate.
static void find_jit(lua_State *L) {
  static const char *const NAMES[] = {
      [JIT_STATUS] = "status", [JIT_OFF] = "off", [JIT_ON] = "on", [JIT_FLUSH] = "flush"};
  lua_getfield(L, LUA_REGISTRYINDEX, "_LOADED");
  lua_getfield(L, -1, "jit");
  module_of(L)->has_jit = LUA_VERSION_NUM == 501 && lua_istable(L, -1);
  lua_newtable(L);
  for (int i = JIT_STATUS; module_of(L)->has_jit && i <= JIT_FLUSH; i++) {
    lua_getfield(L, -2, NAMES[i]);
    lua_rawseti(L, -2, i);
  }
  registry_set(L, &JIT_FUNCTIONS);
  lua_pop(L, 3);
}

void callback_timeout_prepare(lua_State *L) {
  call_jit(L, JIT_FLUSH);
}

// ---- Watching ----

// A watch within a watch, as when a stream's function uses another player, has the same deadline.
static bool try_watched(CallContext *context, Task task, void *data, double deadline) {
  lua_State *L = context->L;
  Module *module = context->module;
  bool is_outermost = module->deadline == 0, was_compiling = call_jit(L, JIT_STATUS);
  if (was_compiling)
    call_jit(L, JIT_OFF);
  module->deadline = deadline;
  Hook hook = displace_hook(L, module->has_jit ? LUA_MASKCOUNT : LUA_MASKCOUNT | LUA_MASKCALL);

  bool is_done = work_try(&context->work, task, data);

  restore_hook(L, hook);
  if (is_outermost) {
    module->deadline = 0;
    release_coroutines(L);
  }
  if (was_compiling)
    call_jit(L, JIT_ON);
  return is_done;
}

void context_watch(CallContext *context, Task task, void *data) {
  double deadline = context->module->deadline;
  if (deadline == 0)
    deadline = platform_thread_seconds() + LIMIT_STREAM_CALLBACK_MS / 1000.0;
  if (try_watched(context, task, data, deadline))
    return;
  if (!context->has_raised || platform_thread_seconds() <= deadline)
    work_rethrow(&context->work);
  // The line at which the function happened to be stopped says less than the command's.
  context->has_raised = false;
  work_fail(&context->work, TOO_SLOW, LIMIT_STREAM_CALLBACK_MS);
}

void open_callback_timeout(lua_State *L) {
  lua_newtable(L);
  registry_set(L, &DISPLACED_HOOKS);
  lua_pop(L, 1);
  find_jit(L);
}
