// Turns Ctrl-C, and the signals that ask a process to end, into a Lua error.
//
// Setting a debug hook is the one thing that a signal handler may do to a Lua state. The hook goes
// on raising errors until interrupt.call returns, so no pcall on the way can swallow the signal.
#include <errno.h>
#include <stdatomic.h>
#include <string.h>

#include "embedded.h"
#include "platform/platform.h"
#include "program.h"
#include "scheduler/scheduler.h"

// Code that is stuck inside C never reaches the hook, so this many signals end the process.
enum { MAX_UNANSWERED = 3 };

// neap's own code and a pattern's callbacks get this long to finish. Otherwise a Ctrl-C that was
// meant for something else would make whichever stream was being queried fail.
static const double GRACE_SECONDS = 0.05;

static atomic_int pending;           // the signal that Lua has not yet taken, or 0
static atomic_int unanswered;        // how many signals came since the hook last ran
static _Atomic(lua_State *) running; // the coroutine to interrupt; NULL outside interrupt.call
static double grace_ends;            // 0 until the grace begins

static double deadline;  // see interrupt_after; 0 if there is none
static bool has_expired; // and so `pending` is no real signal

static bool deserves_grace(lua_State *L, lua_Debug *frame) {
  lua_getinfo(L, "S", frame);
  return strncmp(frame->source, EMBEDDED_SOURCE, strlen(EMBEDDED_SOURCE)) == 0 ||
         module_of(L)->callback_depth > 0;
}

static bool is_grace_over(void) {
  if (grace_ends == 0)
    grace_ends = platform_seconds() + GRACE_SECONDS;
  return platform_seconds() >= grace_ends;
}

static void raise_interrupt(lua_State *L, lua_Debug *frame) {
  if (!pending || !running) {
    lua_sethook(L, NULL, 0, 0);
    return;
  }
  unanswered = 0;
  if (deserves_grace(L, frame) && !is_grace_over())
    return;
  grace_ends = 0;
  lua_pushliteral(L, "interrupted");
  lua_error(L);
}

static void check_deadline(lua_State *L, lua_Debug *frame) {
  if (deadline > 0 && !pending && platform_seconds() < deadline)
    return;
  int none = 0;
  if (deadline > 0 && atomic_compare_exchange_strong(&pending, &none, SIGNAL_CTRL_C))
    has_expired = true;
  lua_sethook(L, raise_interrupt, LUA_MASKCOUNT, 1);
  raise_interrupt(L, frame);
}

static void hook_if_pending(void) {
  enum { STEPS_BETWEEN_CHECKS = 100 };
  lua_State *L = running;
  if (L && deadline > 0)
    lua_sethook(L, check_deadline, LUA_MASKCOUNT, STEPS_BETWEEN_CHECKS);
  if (L && pending)
    lua_sethook(L, raise_interrupt, LUA_MASKCOUNT, 1);
}

static bool on_signal(int number) {
  // Each write to a closed pipe brings a signal, which is no sign of being stuck.
  if (number != SIGNAL_BROKEN_PIPE && ++unanswered >= MAX_UNANSWERED)
    return false;
  if (!pending || pending == SIGNAL_CTRL_C)
    pending = number;
  hook_if_pending();
  return true;
}

// lua_pcall of everything on the stack from `function` up, during which `thread` is interrupted.
static int pcall_running(lua_State *L, lua_State *thread, int function, int handler) {
  lua_State *outer = running;
  running = thread;
  hook_if_pending();
  int status = lua_pcall(L, lua_gettop(L) - function, LUA_MULTRET, handler);
  running = outer;
  hook_if_pending();
  return status;
}

// interrupt.call(handler, fn, ...) is an xpcall that a signal cuts short. It returns whether fn
// succeeded and, if not, what the handler made of the error.
static int interrupt_call(lua_State *L) {
  int status = pcall_running(L, L, 2, 1);
  lua_settop(L, status == LUA_OK ? 1 : 2); // fn's results, which may fill the stack, are dropped
  lua_pushboolean(L, status == LUA_OK);
  lua_replace(L, 1);
  return lua_gettop(L);
}

// interrupt.take() returns the number of the signal that came since the last call, or nil.
static int interrupt_take(lua_State *L) {
  int number = atomic_exchange(&pending, 0);
  unanswered = 0;
  grace_ends = 0;
  if (number)
    lua_pushinteger(L, number);
  else
    lua_pushnil(L);
  return 1;
}

// interrupt.is_pending() returns whether there is one to take.
static int interrupt_pending(lua_State *L) {
  lua_pushboolean(L, pending != 0);
  return 1;
}

// interrupt.after(seconds) has the running code interrupted then, as by Ctrl-C. With nil it takes
// that back, and the interruption too. It returns whether the last deadline had come.
static int interrupt_after(lua_State *L) {
  bool had_expired = has_expired;
  int ctrl_c = SIGNAL_CTRL_C;
  deadline = lua_isnoneornil(L, 1) ? 0 : platform_seconds() + luaL_checknumber(L, 1);
  if (has_expired && atomic_compare_exchange_strong(&pending, &ctrl_c, 0))
    grace_ends = 0;
  has_expired = false;
  hook_if_pending();
  lua_pushboolean(L, had_expired);
  return 1;
}

// ---- A hook belongs to one coroutine, so resuming another has to be followed ----

// Calls the first upvalue, which resumes `thread`.
static int follow(lua_State *L, lua_State *thread) {
  stack_pin(thread, COROUTINE_SLOTS);
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_insert(L, 1);
  if (pcall_running(L, running ? thread : NULL, 1, 0) != LUA_OK)
    return lua_error(L);
  return lua_gettop(L);
}

static int followed_resume(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTHREAD);
  return follow(L, lua_tothread(L, 1));
}

static int followed_wrapper(lua_State *L) {
  return follow(L, lua_tothread(L, lua_upvalueindex(2)));
}

static int followed_wrap(lua_State *L) {
  luaL_checktype(L, 1, LUA_TFUNCTION);
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_pushvalue(L, 1);
  lua_call(L, 1, 1);
  lua_getupvalue(L, -1, 1); // the wrapper's coroutine
  lua_pushcclosure(L, followed_wrapper, 2);
  return 1;
}

static void replace_in_coroutine(lua_State *L, const char *name, lua_CFunction replacement) {
  lua_getglobal(L, "coroutine");
  lua_getfield(L, -1, name);
  lua_pushcclosure(L, replacement, 1);
  lua_setfield(L, -2, name);
  lua_pop(L, 1);
}

static atomic_bool has_lost_events;

// A player's thread takes no signals, so its failure to print is passed on to the one that does.
static void stop_unheard(int error) {
  has_lost_events = error != EPIPE;
  signals_send_broken_pipe();
}

bool interrupt_is_pending(void) {
  return pending != 0;
}

bool interrupt_was_for_failed_write(void) {
  return has_lost_events;
}

int open_interrupt(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"call", interrupt_call},
      {"take", interrupt_take},
      {"is_pending", interrupt_pending},
      {"after", interrupt_after},
      {NULL, NULL},
  };
  signals_catch(on_signal);
  scheduler_on_unheard = stop_unheard;
  replace_in_coroutine(L, "resume", followed_resume);
  replace_in_coroutine(L, "wrap", followed_wrap);
  luaL_newlib(L, functions);
  lua_pushinteger(L, SIGNAL_CTRL_C);
  lua_setfield(L, -2, "CTRL_C");
  return 1;
}
