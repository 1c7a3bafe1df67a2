// Workaround: keeping Lua's stack from moving during `..`, for Debian 12's Lua 5.4.4.
//
// Debian's patch for CVE-2022-33099 has luaV_concat set the top of the stack from a pointer that it
// read before calling the __concat metamethod. If the stack has moved since, Lua goes on in freed
// memory. The stack moves when it grows, and when the collector shrinks it. So this file makes room
// beforehand, and puts off the collector during a chain of `..`.
//
// That cannot be complete: merely calling the metamethod may grow the stack, before any of neap's
// code runs. docs/embedding.md says what is left, and spec/call/deep_chains.lua reproduces it.
#include "binding.h"

// A faulty 5.4.4 cannot safely be told from a sound one, on which all this does no harm.
#if LUA_VERSION_NUM == 504 && LUA_VERSION_RELEASE_NUM == 50404
static const bool IS_AT_RISK = true;
#else
static const bool IS_AT_RISK = false;
#endif

enum { CHAIN_SLOTS = 50, KIB_PER_LINK = 2, MAX_KIB_OWED = 4096 };

// Room that is asked for outside any call belongs to the thread, and the collector leaves it.
void stack_pin(lua_State *thread, int slots) {
  lua_Debug frame;
  if (IS_AT_RISK && lua_status(thread) == 0 && !lua_getstack(thread, 0, &frame))
    lua_checkstack(thread, slots);
}

// A collector step of negative size puts the next one off. kib_owed is the sum of those, which is
// paid back before the next chain, or at MAX_KIB_OWED so that a loop of nothing but `..` collects.
void stack_enter_chain(lua_State *L) {
  if (!IS_AT_RISK || !may_run_collector(L))
    return;
  Module *module = module_of(L);
  bool may_owe_more = module->kib_owed < MAX_KIB_OWED;
  int step = may_owe_more ? -KIB_PER_LINK : module->kib_owed;
  module->kib_owed -= step;
  lua_gc(L, LUA_GCSTEP, step);
}

void stack_prepare_for_chain(CallContext *context) {
  if (!IS_AT_RISK)
    return;
  int owed = context->module->kib_owed;
  context->module->kib_owed = 0;
  if (owed > 0 && may_run_collector(context->L))
    lua_gc(context->L, LUA_GCSTEP, owed);
  lua_checkstack(context->L, CHAIN_SLOTS);
}

bool stack_is_in_chain(const Module *module, int kib) {
  return module->kib_owed > 0 && kib < MAX_KIB_OWED;
}

// core.pin_stack(coroutine)
static int pin_stack(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTHREAD);
  stack_pin(lua_tothread(L, 1), COROUTINE_SLOTS);
  return 0;
}

void open_stacks(lua_State *L) {
  set_function(L, "pin_stack", pin_stack);
}
