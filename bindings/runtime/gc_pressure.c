// Telling Lua's collector of the memory of patterns. It sees only their tiny userdata, and would
// let them pile up.
#include "binding.h"

enum { KIB_PER_STEP = 16, MIN_KIB_PER_MAJOR = 512 };

// A generational collector, as in the program lua5.4, frees what has grown old only when Lua's own
// heap has doubled, and steps do not count towards that. Entering that mode collects everything.
static void collect_the_old(lua_State *L, Module *module) {
#if LUA_VERSION_NUM >= 504
  if (module->kib_since_major < MIN_KIB_PER_MAJOR ||
      module->kib_since_major < lua_gc(L, LUA_GCCOUNT, 0))
    return;
  if (lua_gc(L, LUA_GCINC, 0, 0, 0) == LUA_GCGEN)
    lua_gc(L, LUA_GCGEN, 0, 0);
#else
  (void)L;
#endif
  module->kib_since_major = 0;
}

void gc_pressure_add(CallContext *context, size_t bytes) {
  Module *module = context->module;
  if (!may_run_collector(context->L))
    return;
  module->bytes_untold += bytes;
  int kib = (int)(module->bytes_untold >> 10);
  if (kib < KIB_PER_STEP || stack_is_in_chain(module, kib))
    return;
  module->bytes_untold = 0;
  module->kib_since_major += kib;
  lua_gc(context->L, LUA_GCSTEP, kib);
  collect_the_old(context->L, module);
}
