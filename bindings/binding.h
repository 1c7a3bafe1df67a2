// What the files of the Lua module share.
#pragma once

#include "compat.h"
#include "pattern/pattern.h"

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
  struct Module *module;
} Job;

// The module's state in one Lua state.
typedef struct Module {
  uint64_t seeds;
  int64_t last_handle;
  int callback_depth;
  const Job *calling; // the job whose callback is running, or NULL
} Module;

Module *module_of(lua_State *L);

// Pushes a job with a fresh Work, on which callbacks may run.
Job *job_begin(lua_State *L);

// Runs `task` under work_try. If it fails, ends the job and raises its error in Lua.
void job_run(Job *job, Task task, void *data);

// Drops the job's contents, puts it by for reuse, and removes it from the stack.
void job_end(Job *job);

// Begins, runs and ends a job. What the task pushed stays on the stack; returns how many values.
int job_do(lua_State *L, Task task, void *data);

static inline Job *job_of(Work *w) {
  return w->host;
}

// Keeps the Lua object at `index` alive as long as the job's contents, and any pattern it pushes.
void job_anchor(Job *job, int index);

// ---- values.c: these run within a job's task, and may fail its Work ----

Value job_to_value(Job *job, int index);
void job_push_value(Job *job, Value value);
void job_push_event(Job *job, const Event *event);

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

// ---- Each adds its part to the table on top of the stack, which Lua knows as "neap.core" ----

void open_jobs(lua_State *L);
void open_callbacks(lua_State *L);
void open_fracs(lua_State *L);
void open_patterns(lua_State *L);
void open_functions(lua_State *L);
