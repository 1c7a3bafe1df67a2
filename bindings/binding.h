// What the files of the Lua module share.
#pragma once

#include "compat.h"
#include "pattern/pattern.h"

// The module's entries in the registry are keyed by the addresses of static variables.
static inline void registry_get(lua_State *L, const void *key) {
  lua_pushlightuserdata(L, (void *)key);
  lua_rawget(L, LUA_REGISTRYINDEX);
}

// Stores a copy of the value on top of the stack.
static inline void registry_set(lua_State *L, const void *key) {
  lua_pushlightuserdata(L, (void *)key);
  lua_pushvalue(L, -2);
  lua_rawset(L, LUA_REGISTRYINDEX);
}

// The userdata at `index` if its metatable is the registry's entry for `key`, or NULL.
static inline void *to_userdata_of(lua_State *L, int index, const void *key) {
  if (lua_type(L, index) != LUA_TUSERDATA || !lua_getmetatable(L, index))
    return NULL;
  registry_get(L, key);
  bool matches = lua_rawequal(L, -1, -2);
  lua_pop(L, 2);
  return matches ? lua_touserdata(L, index) : NULL;
}

// In the table on top of the stack.
static inline void set_function(lua_State *L, const char *name, lua_CFunction function) {
  lua_pushcfunction(L, function);
  lua_setfield(L, -2, name);
}

static inline void set_flag(lua_State *L, const char *name, bool flag) {
  lua_pushboolean(L, flag);
  lua_setfield(L, -2, name);
}

// ---- errors.c ----

// Raises an error at the line of the user's code that led here, skipping neap's own Lua files.
int binding_error(lua_State *L, const char *format, ...);

// ---- job.c ----

// A Job is a Work on behalf of one call from Lua. Its userdata stays on that call's stack, so if a
// Lua error cuts the call short, the garbage collector frees it.
typedef struct Job {
  Work work;
  lua_State *L;
  int index;        // of its userdata on the stack
  bool has_anchors; // its user value holds the Lua objects that its contents refer to
  bool has_raised;  // a callback's error is in its user value, to be raised again as it was
  struct Module *module;
} Job;

// The module's state in one Lua state.
typedef struct Module {
  uint64_t seeds;
  int64_t last_handle;
  int callback_depth;
  Job *calling; // the job whose callback is running, or NULL
} Module;

Module *module_of(lua_State *L);

// Runs `task` with a fresh Work, on which callbacks may run, and raises its failure in Lua. What
// the task pushed stays on the stack; returns how many values.
int job_do(lua_State *L, Task task, void *data);

static inline Job *job_of(Work *w) {
  return w->host;
}

// Keeps the Lua object at `index` alive as long as the job's contents, and any pattern it pushes.
void job_anchor(Job *job, int index);

// Pushes the table that holds the anchors.
void job_push_anchors(Job *job);

// ---- values.c: these run within a job's task, and may fail its Work ----

Value job_to_value(Job *job, int index);
void job_push_value(Job *job, Value value);

// Pushes a list of the Work's events.
void job_push_events(Job *job, bool with_sources);

// ---- callbacks.c ----

const Callback *job_to_callback(Job *job, int index);
void job_push_callback(Job *job, const Callback *callback);

// ---- patterns.c ----

// NULL unless the value is a pattern. If it needs its host, its callbacks live only as long as the
// userdata: whoever retains the pattern must also keep that from being collected.
Pattern *to_pattern(lua_State *L, int index);
void job_push_pattern(Job *job, Pattern *pattern);

// ---- fracs.c ----

// NULL unless the value is a frac. A big one lives only as long as the userdata.
const Frac *to_frac(lua_State *L, int index);
void push_frac(lua_State *L, Frac time);

// A frac or a number; may fail the job's Work.
Frac job_to_time(Job *job, int index);

// ---- recordings.c ----

// NULL unless the value is a recording, which must then be kept until its player has closed.
struct Recording *to_recording(lua_State *L, int index);

// ---- Each adds its part to the table on top of the stack, which Lua knows as "neap.core" ----

void open_errors(lua_State *L);
void open_jobs(lua_State *L);
void open_callbacks(lua_State *L);
void open_fracs(lua_State *L);
void open_patterns(lua_State *L);
void open_functions(lua_State *L);
void open_catalogue(lua_State *L);
void open_kinds(lua_State *L);
void open_players(lua_State *L);
void open_drafts(lua_State *L);
void open_recordings(lua_State *L);

// ---- module.c ----

int luaopen_neap(lua_State *L);
int luaopen_neap_love(lua_State *L);
