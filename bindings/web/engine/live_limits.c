// The limits on a piece's time and memory, and the places at which long work keeps the sound going:
// a count hook, the allocator, the matching of string patterns, and the engine's own work.
//
// A limit is raised only in the piece's own code, and then by each of its instructions. So pcall
// cannot catch it, and neap's Lua is never stopped halfway through its bookkeeping.
#include <emscripten.h>
#include <stdlib.h>

#include "embedded.h"
#include "live.h"
#include "runtime/callback_timeout.h"

enum {
  INSTRUCTIONS_BETWEEN_POLLS = 2000,
  CALLS_BETWEEN_POLLS = 1024,
  MAX_SECONDS = 2,         // of one request, without the time that the sound takes
  MAX_OVERRUN_SECONDS = 8, // past that, the worker is given up
  MAX_RENEWALS = 4,
  MAX_VERSION_MIB = 64, // beyond what was in use when the version began
  RESERVE_MIB = 4,      // for neap's Lua, once a piece has used up the rest
};

static const double RENEWED_SECONDS = 0.25;

typedef enum Breach { BREACH_NONE, BREACH_TIME, BREACH_MEMORY } Breach;

static struct {
  double deadline; // 0 outside a request
  Breach breach;
  int renewals;
  size_t used, ceiling;
  size_t refused; // the size of the last request, if that was refused
  unsigned calls;
  Module *module;
  lua_State *running; // the coroutine, or the main thread
} limits = {.ceiling = SIZE_MAX};

static double seconds(void) {
  return emscripten_get_now() / 1000;
}

// clang-format off
EM_JS(void, js_give_up, (void), { Module["live"].giveUp(); })
// clang-format on

static void poll(void) {
  if (limits.deadline == 0)
    return;
  double taken = feed_keep_up();
  limits.deadline += taken;
  callback_timeout_extend(limits.module, taken);
  double overrun = seconds() - limits.deadline;
  if (overrun > MAX_OVERRUN_SECONDS)
    js_give_up();
  if (overrun > 0 && limits.breach == BREACH_NONE)
    limits.breach = BREACH_TIME;
}

static void poll_now_and_then(void) {
  if (++limits.calls % CALLS_BETWEEN_POLLS == 0)
    poll();
}

// ---- Time ----

// Whether the innermost function that is written in Lua is one of neap's own.
static bool is_in_own_code(lua_State *L) {
  lua_Debug frame;
  for (int level = 0; lua_getstack(L, level, &frame); level++) {
    lua_getinfo(L, "Sl", &frame);
    if (frame.currentline > 0)
      return strncmp(frame.source, EMBEDDED_SOURCE, strlen(EMBEDDED_SOURCE)) == 0;
  }
  return false;
}

// Does not use binding_error, whose search for a line starts at the caller.
static void stop_piece(lua_State *L) {
  if (limits.breach == BREACH_NONE || is_in_own_code(L))
    return;
  lua_Debug frame = {.currentline = -1};
  for (int level = 0; frame.currentline <= 0 && lua_getstack(L, level, &frame); level++)
    lua_getinfo(L, "Sl", &frame);
  lua_pushfstring(L, frame.currentline > 0 ? "%s:%d: " : "", frame.short_src, frame.currentline);
  if (limits.breach == BREACH_TIME)
    lua_pushfstring(L, "stopped after %d seconds; is this an endless loop?", MAX_SECONDS);
  else
    lua_pushfstring(L, "not enough memory: a piece may use %d MiB", MAX_VERSION_MIB);
  lua_concat(L, 2);
  lua_error(L);
}

// The watch on a stream's functions calls this too, while its own hook is in place.
static void on_count(lua_State *L, lua_Debug *frame) {
  (void)frame;
  if (limits.breach == BREACH_NONE)
    poll();
  else
    poll_now_and_then();
  int count = limits.breach == BREACH_NONE ? INSTRUCTIONS_BETWEEN_POLLS : 1;
  if (lua_gethook(L) == on_count && lua_gethookcount(L) != count)
    lua_sethook(L, on_count, LUA_MASKCOUNT, count);
  stop_piece(L);
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-*): the linker and the compiler choose these names

int __real_lua_resume(lua_State *L, lua_State *from, int arguments, int *results);

int __wrap_lua_resume(lua_State *L, lua_State *from, int arguments, int *results) {
  lua_State *outer = limits.running;
  limits.running = L;
  int status = __real_lua_resume(L, from, arguments, results);
  limits.running = outer;
  return status;
}

// Lua's string library is compiled to call this from each of its functions, since no hook runs
// while a pattern backtracks.
void __cyg_profile_func_enter_bare(void) {
  if (limits.deadline == 0 || ++limits.calls % CALLS_BETWEEN_POLLS != 0)
    return;
  poll();
  stop_piece(limits.running);
}

// NOLINTEND(bugprone-reserved-identifier,cert-*)

// ---- Memory ----

static size_t mib(size_t count) {
  return count << 20;
}

// After one refusal Lua collects its garbage and asks again. Only the second is a breach.
static void refuse(size_t size) {
  bool is_final = limits.refused == size;
  limits.refused = is_final ? 0 : size;
  if (!is_final)
    return;
  limits.breach = BREACH_MEMORY;
  if (limits.ceiling < limits.used + mib(RESERVE_MIB))
    limits.ceiling = limits.used + mib(RESERVE_MIB);
}

static void *allocate(void *data, void *block, size_t old_size, size_t size) {
  (void)data;
  poll_now_and_then();
  old_size = block ? old_size : 0;
  if (size == 0) {
    limits.used -= old_size;
    free(block);
    return NULL;
  }
  if (size > old_size && limits.deadline != 0 &&
      (uint64_t)limits.used + (size - old_size) > limits.ceiling) {
    refuse(size);
    return NULL;
  }
  void *moved = realloc(block, size);
  if (moved) {
    limits.used += size - old_size;
    limits.refused = 0;
  }
  return moved;
}

// ---- Requests ----

void limits_begin(void) {
  limits.deadline = seconds() + MAX_SECONDS;
  limits.breach = BREACH_NONE;
  limits.renewals = 0;
}

void limits_end(void) {
  limits.deadline = 0;
  limits.breach = BREACH_NONE;
}

// What earlier versions hold does not count against a new one.
static int begin_version(lua_State *L) {
  (void)L;
  limits.ceiling = limits.used + mib(MAX_VERSION_MIB);
  return 0;
}

// After a task has ended. If it was stopped, the others get a little time of their own, a few
// times over. Returns whether they may run.
static int renew(lua_State *L) {
  if (limits.breach != BREACH_NONE && limits.renewals++ < MAX_RENEWALS) {
    limits.breach = BREACH_NONE;
    limits.deadline = fmax(limits.deadline, seconds() + RENEWED_SECONDS);
  }
  lua_pushboolean(L, limits.breach == BREACH_NONE);
  return 1;
}

// A render is one long request, whose time starts again whenever it has got further.
static int prolong(lua_State *L) {
  (void)L;
  if (limits.breach == BREACH_NONE)
    limits.deadline = seconds() + MAX_SECONDS;
  return 0;
}

void open_limits(lua_State *L) {
  limits.module = module_of(L);
  set_function(L, "begin_version", begin_version);
  set_function(L, "renew", renew);
  set_function(L, "prolong", prolong);
}

lua_State *limits_new_state(void) {
  lua_State *L = limits.running = lua_newstate(allocate, NULL);
  if (L)
    lua_sethook(L, on_count, LUA_MASKCOUNT, INSTRUCTIONS_BETWEEN_POLLS);
  callback_timeout_share(on_count);
  work_poll = poll;
  return L;
}
