// What the files of the Lua module share.
//
// A call of Lua's that allocates may raise an error, and may run any finalizer of the host's. So
// across one, hold only what a userdata owns, and trust nothing that Lua code could change.
#pragma once

#include "compat.h"
#include "pattern/pattern.h"

// The module's entries in the registry are keyed by the addresses of static variables.
static inline void registry_get(lua_State *L, const void *key) {
  lua_rawgetp(L, LUA_REGISTRYINDEX, key);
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

// Not if the host has stopped it: on LuaJIT, running it once would start it for good.
static inline bool may_run_collector(lua_State *L) {
  return lua_gc(L, LUA_GCISRUNNING, 0) != 0;
}

static inline void push_weak_table(lua_State *L, const char *mode) {
  lua_newtable(L);
  lua_newtable(L);
  lua_pushstring(L, mode);
  lua_setfield(L, -2, "__mode");
  lua_setmetatable(L, -2);
}

// ---- In the table on top of the stack ----

static inline void set_function(lua_State *L, const char *name, lua_CFunction function) {
  lua_pushcfunction(L, function);
  lua_setfield(L, -2, name);
}

static inline void set_functions(lua_State *L, const luaL_Reg *functions) {
  for (; functions->name; functions++)
    set_function(L, functions->name, functions->func);
}

static inline void set_flag(lua_State *L, const char *name, bool flag) {
  lua_pushboolean(L, flag);
  lua_setfield(L, -2, name);
}

static inline void set_number(lua_State *L, const char *name, double number) {
  lua_pushnumber(L, number);
  lua_setfield(L, -2, name);
}

static inline void set_text(lua_State *L, const char *name, const char *text) {
  lua_pushstring(L, text);
  lua_setfield(L, -2, name);
}

// Pops a value onto the end of the list below it.
static inline void append(lua_State *L) {
  lua_rawseti(L, -2, (int)lua_rawlen(L, -2) + 1);
}

// ---- runtime/errors.c ----

// Raises an error at the line of the user's code that led here, skipping neap's own Lua files.
int binding_error(lua_State *L, const char *format, ...);

// Gives a warning to the handler that core.onwarning has set, with that line.
void binding_warn(lua_State *L, const char *text);

// ---- runtime/finalizers.c: a type is the key of its metatable in the registry ----

// Pushes a new metatable, which is also its own table of methods. `finalize` must bear being called
// twice, and on a userdata of zeroes.
void push_owner_type(lua_State *L, const void *type, lua_CFunction finalize);

// A userdata of zeroes, to be given what it owns only afterwards.
void *push_owner(lua_State *L, size_t size, const void *type);
void *check_owner(lua_State *L, int index, const void *type);

// ---- runtime/call_context.c ----

// A CallContext is a Work on behalf of one call from Lua. Its userdata stays on that call's stack,
// so if a Lua error cuts the call short, the garbage collector frees it.
typedef struct CallContext {
  Work work;
  lua_State *L;
  int index;        // of its userdata on the stack; the next place is for a callback's error
  bool has_anchors; // its user value holds the Lua objects that its contents refer to
  bool has_raised;  // that error is there, to be raised again as it was
  struct Invocation *invocation; // of the callback that is running, or NULL
  struct SitedWord *sited_words; // see sites.c
  struct Module *module;         // NULL once it has been finalized
} CallContext;

// The module's state in one Lua state.
typedef struct Module {
  uint64_t seeds;
  int64_t last_handle;
  int callback_depth;
  CallContext *in_callback; // the context whose callback is running, or NULL
  double deadline;          // of the callbacks that are being watched, or 0
  bool has_jit;
  bool has_locator; // this and the next are of sites.c
  Mistake mistake;
  int kib_owed;        // to the collector; see lua544_concat_workaround.c
  size_t bytes_untold; // this and the next are of new patterns; see gc_pressure.c
  int kib_since_major;
  // Of callbacks.c. Converting a function leads to calling it, and that to converting its result.
  Value (*call_function)(Work *w, const Callback *self, const Value *args, size_t count);
} Module;

Module *module_of(lua_State *L);

// Runs `task` with a fresh Work, on which callbacks may run, and raises its failure in Lua. What
// the task pushed stays on the stack; returns how many values.
int context_do(lua_State *L, Task task, void *data);

static inline CallContext *context_of(Work *w) {
  return w->host;
}

// Keeps the Lua object at `index` alive as long as the context's contents, and any pattern it
// pushes.
void context_anchor(CallContext *context, int index);

// Makes sure of room on the stack for a table and its items.
void context_make_room(CallContext *context);

// Pushes the table that holds the anchors.
void context_push_anchors(CallContext *context);

// ---- runtime/gc_pressure.c ----

// Counts a new pattern's memory towards the next collection, and may run that.
void gc_pressure_add(CallContext *context, size_t bytes);

// ---- runtime/lua544_concat_workaround.c ----

// Coroutines get less, as there may be thousands.
enum { MAIN_THREAD_SLOTS = 4000, COROUTINE_SLOTS = 250 };

// For a thread that has not started: its stack stays where it is until it needs more slots.
void stack_pin(lua_State *thread, int slots);

// That cannot be done for a host's threads. So `..` enters a chain, which puts the collector off,
// and a call that may make an operand prepares for one, which lets it catch up and makes room.
void stack_enter_chain(lua_State *L);
void stack_prepare_for_chain(CallContext *context);

// Whether the collector is being put off, and may be by so much more.
bool stack_is_in_chain(const Module *module, int kib);

// ---- runtime/table_fields.c ----

// Fails if there is a NUL in it, where the engine would cut it short.
const char *check_whole_name(Work *w, const char *text, size_t length);

// A copy, since a node may blame it long after Lua has dropped the string. NULL for a nil.
const char *context_to_name(CallContext *context, int index);

// Of the table at `index`. One that is absent is "", 0 or false.
const char *context_text_field(CallContext *context, int index, const char *name);
double number_field(lua_State *L, int index, const char *name);
bool flag_field(lua_State *L, int index, const char *name);

// ---- pattern/handles.c ----

// NULL unless the value is a frac. A big one lives only as long as the userdata.
const Frac *to_frac(lua_State *L, int index);
void push_frac(lua_State *L, Frac time);

// NULL unless the value is a pattern that has not been finalized. If it needs its host, its
// callbacks live only as long as the userdata: whoever retains the pattern must also keep that from
// being collected.
Pattern *to_pattern(lua_State *L, int index);
bool is_collected_pattern(lua_State *L, int index);
void context_push_pattern(CallContext *context, Pattern *pattern);

// Lets the context's contents point into the pattern whose userdata is at `index`. Returns its
// root.
const Node *context_keep_pattern(CallContext *context, Pattern *pattern, int index);

// Each makes and pushes the type's metatable, for its methods to be added.
void push_frac_type(lua_State *L);
void push_pattern_type(lua_State *L);

const Callback *context_to_callback(CallContext *context, int index);
void context_push_callback(CallContext *context, const Callback *callback);

// ---- pattern/from_lua.c and to_lua.c: these run in a context's task, and may fail its Work ----

Value context_to_value(CallContext *context, int index);
void context_push_value(CallContext *context, Value value);

// A whole number is an integer on Lua 5.4, so that it prints as 3 and can index a table.
void push_number(lua_State *L, double number);

void context_push_event(CallContext *context, const Event *event);

// Pushes an empty list for so many events, or fails if there is not the memory for them.
void context_push_event_list(CallContext *context, size_t count);

// Pushes a list of the Work's events.
void context_push_events(CallContext *context, bool with_sources);

// ---- pattern/sites.c ----

// Gives the word the site of the string at `index`. The module must have a locator.
void context_find_site(CallContext *context, int index, Word *word);

// Replaces the string at `index` with a userdata that converts to the same word, with its site.
void context_keep_site(CallContext *context, int index, const Word *word);
// NULL unless the value is such a userdata.
Word *context_to_sited_word(CallContext *context, int index);

// Lists the origin's places, if it has any, in the table on top of the stack.
void context_set_places(CallContext *context, const Origin *origin);

// ---- pattern/frac.c ----

// A frac or a number; may fail the context's Work.
Frac context_to_time(CallContext *context, int index);

// ---- render/recording.c ----

// It must be kept until the player that it is given to has closed.
struct Recording *check_recording(lua_State *L, int index);

// ---- Each adds its part to the table on top of the stack, which Lua knows as "neap.core" ----

void open_finalizers(lua_State *L);
void open_errors(lua_State *L);
void open_stacks(lua_State *L);
void open_contexts(lua_State *L);
void open_handles(lua_State *L);
void open_callbacks(lua_State *L);
void open_callback_timeout(lua_State *L);
void open_fracs(lua_State *L);
void open_patterns(lua_State *L);
void open_sites(lua_State *L);
void open_functions(lua_State *L);
void open_catalogue(lua_State *L);
void open_register(lua_State *L);
void open_effect_rows(lua_State *L);
void open_output_kinds(lua_State *L);
void open_players(lua_State *L);
void open_atomic_files(lua_State *L);
void open_recordings(lua_State *L);

// ---- module.c ----

int luaopen_neap(lua_State *L);
int luaopen_neap_love(lua_State *L);
