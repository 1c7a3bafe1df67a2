// How Lua holds a frac or a pattern, and how the engine holds a Lua function.
#include "binding.h"
#include "call/call.h"

// ---- Fracs ----

static const char FRAC_TYPE;

const Frac *to_frac(lua_State *L, int index) {
  return to_userdata_of(L, index, &FRAC_TYPE);
}

// A big one's digits follow it in the same userdata.
void push_frac(lua_State *L, Frac time) {
  Frac *box = lua_newuserdatauv(L, sizeof *box + frac_storage_size(time), 0);
  *box = frac_store(time, box + 1);
  registry_get(L, &FRAC_TYPE);
  lua_setmetatable(L, -2);
}

void push_frac_type(lua_State *L) {
  lua_newtable(L);
  registry_set(L, &FRAC_TYPE);
}

// ---- Patterns ----

static const char PATTERN_TYPE;

Pattern *to_pattern(lua_State *L, int index) {
  Pattern **box = to_userdata_of(L, index, &PATTERN_TYPE);
  return box ? *box : NULL;
}

bool is_collected_pattern(lua_State *L, int index) {
  return to_userdata_of(L, index, &PATTERN_TYPE) && !to_pattern(L, index);
}

const Node *context_keep_pattern(CallContext *context, Pattern *pattern, int index) {
  const Node *root = work_keep(&context->work, pattern);
  if (pattern->needs_host)
    context_anchor(context, index);
  return root;
}

void context_push_pattern(CallContext *context, Pattern *pattern) {
  lua_State *L = context->L;
  Pattern **box = push_owner(L, sizeof(Pattern *), &PATTERN_TYPE);
  *box = pattern_retain(pattern);
  if (pattern->needs_host) {
    context_push_anchors(context);
    lua_setuservalue(L, -2);
  }
  // It counts once, though a pattern is pushed again for each transform in a list.
  if (pattern == context->work.sealed && atomic_load(&pattern->references) == 2)
    gc_pressure_add(context, pattern->arena.size);
}

static int collect(lua_State *L) {
  Pattern **box = to_userdata_of(L, 1, &PATTERN_TYPE);
  if (box) {
    pattern_release(*box);
    *box = NULL;
  }
  return 0;
}

void push_pattern_type(lua_State *L) {
  push_owner_type(L, &PATTERN_TYPE, collect);
}

// ---- Functions ----

// The engine knows a function only by a handle into a weak table. What keeps it alive is the user
// value of each pattern that may call it, so a closure that refers to its own pattern is collected.
static const char HANDLES;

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
  return WORK_NEW(&context->work, Callback, context->module->call_function, result_as_pattern,
                  handle, context->work.blame);
}

void open_handles(lua_State *L) {
  push_weak_table(L, "v");
  registry_set(L, &HANDLES);
  lua_pop(L, 1);
}
