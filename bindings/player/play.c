// A player's commands that build or query patterns, and so may call back into Lua.
#include "call/call.h"
#include "lua_player.h"
#include "runtime/callback_timeout.h"
#include "scheduler/clock.h"

typedef struct Command {
  LuaPlayer *lua_player;
  Task task;
  Frac from;
  Pattern *pattern;
  const char *stream; // NULL to play once
  int orbit;
  const Transition *transition; // or NULL
  TransitionArgs args;
  const Cue *cues; // what `upcoming` found
  size_t cue_count;
} Command;

static void query_watched(Work *w, void *data) {
  Command *command = data;
  context_watch(context_of(w), command->task, command);
}

// The task may use Lua only through callbacks, as an error of Lua's must not jump over this.
static void call_back(Work *w, Command *command, Task task) {
  command->task = task;
  command->lua_player->is_querying = true;
  bool is_done = work_try(w, query_watched, command);
  command->lua_player->is_querying = false;
  if (!is_done)
    work_rethrow(w);
}

// Checks the list of times that a transition was given.
static TransitionArgs read_args(Work *w, const Transition *transition, Frac now, Value times) {
  TransitionArgs args = {now, {frac_int(transition->default_time), frac_int(0)}};
  const char *usage = "stream";
  size_t count = 0;
  for (; count < MAX_TRANSITION_TIMES && transition->time_names[count]; count++)
    usage = work_format(w, "%s, %s", usage, transition->time_names[count]);
  if (count != (times.type == VALUE_LIST ? times.list->count : 0))
    work_fail(w, "expected %s(%s, pattern)", transition->name, usage);
  for (size_t i = 0; i < count; i++) {
    w->blame.argument = transition->time_names[i];
    Frac time = value_as_time(w, times.list->items[i]);
    if (frac_sign(time) < 0)
      value_fail(w, "0 or more", times.list->items[i]);
    args.times[i] = clock_position(time);
  }
  w->blame.argument = NULL;
  return args;
}

static void start_pattern(Work *w, void *data) {
  const Command *command = data;
  Player *player = command->lua_player->bundle.player;
  if (command->transition)
    player_transition(player, w, command->stream, command->pattern, command->orbit,
                      command->transition, command->args);
  else if (command->stream)
    player_play(player, w, command->stream, command->pattern, command->orbit, command->from);
  else
    player_once(player, w, command->pattern, command->from);
}

static void play_task(Work *w, void *data) {
  Command *command = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, 2)};
  if (command->transition)
    command->args = read_args(w, command->transition, command->from, context_to_value(context, 7));
  Value value = context_to_value(context, 4);
  command->pattern = value.type == VALUE_PATTERN
                         ? value.pattern
                         : pattern_seal(w, value_as_pattern(w, value, (Reader){READ_ANY}));
  if (command->pattern->needs_host)
    callback_timeout_run(context->L);
  if (command->pattern->needs_host || command->transition)
    call_back(w, command, start_pattern);
  else
    start_pattern(w, command);
  if (command->pattern->needs_host)
    context_push_pattern(context, command->pattern);
}

// engine:play(name for errors, cycle, pattern, ...)
// Takes a pattern, and unless that is to play once, a stream and perhaps an orbit. If the pattern
// has callbacks, returns it: it must then be kept from the collector while engine:holds(it).
// When the name for errors is a transition's, the list of its times comes last.
static int play(lua_State *L) {
  lua_settop(L, 7);
  Command command = {idle_lua_player(L), .from = check_cycle(L, 3), .stream = lua_tostring(L, 5),
                     .orbit = (int)luaL_optinteger(L, 6, NO_ORBIT)};
  command.transition = lua_istable(L, 7) ? transition_named(luaL_checkstring(L, 2)) : NULL;
  return context_do(L, play_task, &command);
}

static int holds(lua_State *L) {
  lua_pushboolean(L, player_holds(own_player(L), to_pattern(L, 2)));
  return 1;
}

static void feed_one(Work *w, void *data) {
  const Command *command = data;
  player_prefetch(command->lua_player->bundle.player, w);
}

static void feed_task(Work *w, void *data) {
  call_back(w, data, feed_one);
}

static int feed(lua_State *L) {
  Command command = {idle_lua_player(L)};
  while (!command.lua_player->is_closed && player_needs_prefetch(command.lua_player->bundle.player))
    context_do(L, feed_task, &command);
  return 0;
}

static void find_upcoming(Work *w, void *data) {
  Command *command = data;
  command->cues = player_upcoming(command->lua_player->bundle.player, w, command->from,
                                  command->stream, &command->cue_count);
}

static void upcoming_task(Work *w, void *data) {
  Command *command = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){"upcoming"};
  call_back(w, command, find_upcoming);
  context_push_event_list(context, command->cue_count);
  for (size_t i = 0; i < command->cue_count; i++) {
    context_push_onset(context, &command->cues[i]);
    lua_rawseti(context->L, -2, (int)i + 1);
  }
}

// engine:upcoming(cycles, stream or nil)
static int upcoming(lua_State *L) {
  Command command = {idle_lua_player(L), .from = check_cycle(L, 2), .stream = lua_tostring(L, 3)};
  return context_do(L, upcoming_task, &command);
}

void add_playing_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"play", play}, {"holds", holds}, {"feed", feed}, {"upcoming", upcoming}, {NULL, NULL}};
  add_lua_player_methods(L, methods);
}
