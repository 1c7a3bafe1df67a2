// A player's control values, and the arguments of its transitions.
#include "call/call.h"
#include "live/clock.h"
#include "players.h"

enum { CALLER_AT = 2, CYCLE_AT, NAME_AT, VALUE_AT, READING_AT };

typedef struct Request {
  Player *player;
  Frac cycle;
  Reading reading;
} Request;

static const char *name_of(Work *w) {
  Job *job = job_of(w);
  w->blame = (Blame){lua_tostring(job->L, CALLER_AT), "name"};
  return value_as_word(w, job_to_value(job, NAME_AT))->text;
}

static void set_task(Work *w, void *data) {
  const Request *request = data;
  const char *name = name_of(w);
  w->blame.argument = "value";
  Value value = job_to_value(job_of(w), VALUE_AT);
  Pattern *values = NULL;
  if (value.type != VALUE_NONE)
    values = pattern_seal(w, value_as_pattern(w, value, (Reader){request->reading}));
  w->blame.argument = NULL;
  player_set(request->player, w, name, values, request->cycle);
}

// engine:set(name for errors, cycle, name, value, how to read it)
int set_control_value(lua_State *L) {
  static const char *const names[] = {"any",  "number",  "note", "integer",
                                      "time", "boolean", "word", NULL};
  static const Reading readings[] = {READ_ANY,  READ_NUMBER, READ_NOTE, READ_INTEGER,
                                     READ_TIME, READ_BOOL,   READ_WORD};
  lua_settop(L, READING_AT);
  Request request = {check_idle(L)->player, check_cycle(L, CYCLE_AT),
                     readings[luaL_checkoption(L, READING_AT, NULL, names)]};
  return job_do(L, set_task, &request);
}

static void get_task(Work *w, void *data) {
  const Request *request = data;
  const char *name = name_of(w);
  w->blame.argument = NULL;
  job_push_value(job_of(w), player_get(request->player, w, name, request->cycle));
}

// engine:get(name for errors, cycle, name)
int get_control_value(lua_State *L) {
  lua_settop(L, NAME_AT);
  return job_do(L, get_task, &(Request){check_open(L)->player, check_cycle(L, CYCLE_AT)});
}

Outset read_outset(Work *w, const Transition *transition, Frac now, Value times) {
  Outset outset = {now, {frac_int(transition->default_time), frac_int(0)}};
  const char *usage = "stream";
  size_t count = 0;
  for (; count < MOST_TRANSITION_TIMES && transition->time_names[count]; count++)
    usage = work_format(w, "%s, %s", usage, transition->time_names[count]);
  if (count != (times.type == VALUE_LIST ? times.list->count : 0))
    work_fail(w, "expected %s(%s, pattern)", transition->name, usage);
  for (size_t i = 0; i < count; i++) {
    w->blame.argument = transition->time_names[i];
    Frac time = value_as_time(w, times.list->items[i]);
    if (frac_sign(time) < 0)
      value_fail(w, "0 or more", times.list->items[i]);
    outset.times[i] = clock_position(time);
  }
  w->blame.argument = NULL;
  return outset;
}
