// The engine behind a player, as a userdata. Only lua/neap/player.lua sees it.
#include <math.h>
#include <string.h>

#include "call/call.h"
#include "live/clock.h"
#include "live/platform.h"
#include "output/midi_output.h"
#include "output/outputs.h"
#include "output/pulled.h"
#include "output/queue.h"
#include "output/recording.h"
#include "players.h"
#include "watchdog.h"

#define ENGINE "neap.engine"

Deck *check_open(lua_State *L) {
  Deck *deck = luaL_checkudata(L, 1, ENGINE);
  if (!deck->player)
    binding_error(L, "the player is closed");
  return deck;
}

Deck *check_idle(lua_State *L) {
  Deck *deck = check_open(L);
  if (deck->is_querying)
    binding_error(L, "a pattern's function cannot give commands to the player that plays it");
  return deck;
}

Frac check_cycle(lua_State *L, int index) {
  if (lua_isnoneornil(L, index))
    return clock_position(frac_int(INT64_MAX));
  const Frac *cycle = to_frac(L, index);
  luaL_argcheck(L, cycle != NULL, index, "expected a frac");
  return clock_position(*cycle);
}

// ---- Opening and closing ----

enum {
  DEVICE_AT = 7,
  RATE_AT,
  LOOKAHEAD_AT,
  NEW_ENGINE_AT
}; // on the stack, after the arguments of open_engine

// Where it only stands in, the events are printed if there is no device.
static Output *open_audio(Work *w, lua_State *L, PlayerOptions *options) {
  Banks *banks = deck_banks(w, lua_touserdata(L, NEW_ENGINE_AT));
  Output *audio = audio_open(banks, lua_tostring(L, DEVICE_AT), &options->excuse);
  if (!audio && !options->last_stands_in)
    work_fail(w, "cannot play the built-in sound: %s", options->excuse);
  return audio ? audio : print_open();
}

static Output *open_pulled(Work *w, lua_State *L, PlayerOptions *options) {
  Deck *deck = luaL_checkudata(L, NEW_ENGINE_AT, ENGINE);
  options->is_pulled = true;
  options->lookahead = lua_tonumber(L, LOOKAHEAD_AT);
  deck->rate = lua_tonumber(L, RATE_AT);
  deck->pulled = pulled_open(w, deck_banks(w, deck), deck->rate);
  return deck->pulled;
}

static Output *open_output(Work *w, lua_State *L, const char *name, PlayerOptions *options) {
  if (strcmp(name, "audio") == 0)
    return open_audio(w, L, options);
  if (strcmp(name, "pulled") == 0)
    return open_pulled(w, L, options);
  if (strcmp(name, "dirt") == 0)
    return dirt_open(w, lua_tostring(L, 2), lua_tostring(L, 3));
  if (strcmp(name, "midi") == 0)
    return open_midi(w, L, 1);
  if (strcmp(name, "queue") == 0)
    return queue_open(w);
  return strcmp(name, "print") == 0 ? print_open() : none_open();
}

// It goes on writing after the player has closed, so each has a share in the banks.
static Output *open_recording(lua_State *L, Recording *recording) {
  Deck *deck = luaL_checkudata(L, NEW_ENGINE_AT, ENGINE);
  if (recording->banks && !deck->banks)
    deck->banks = banks_share(recording->banks);
  return &recording->output;
}

// Beside outputs that make sound, MIDI gets only what asks for it.
static void share_with_midi(lua_State *L, const PlayerOptions *options) {
  Output *midi = NULL, *sounds[MOST_OUTPUTS];
  size_t count = 0;
  for (size_t i = 0; i < options->output_count; i++) {
    lua_rawgeti(L, 1, (int)i + 1);
    const char *name = lua_isstring(L, -1) ? lua_tostring(L, -1) : "";
    if (strcmp(name, "midi") == 0)
      midi = options->outputs[i];
    if (strcmp(name, "dirt") == 0 || strcmp(name, "audio") == 0 || strcmp(name, "pulled") == 0)
      sounds[count++] = options->outputs[i];
    lua_pop(L, 1);
  }
  for (size_t i = 0; midi && i < count; i++)
    if (sounds[i] != print_open())
      midi_output_share(midi, sounds[i]);
}

static void open_outputs(Work *w, void *data) {
  PlayerOptions *options = data;
  lua_State *L = job_of(w)->L;
  while (options->output_count < lua_rawlen(L, 1)) {
    lua_rawgeti(L, 1, (int)options->output_count + 1);
    Recording *recording = to_recording(L, -1);
    const char *name = recording ? "" : lua_tostring(L, -1);
    lua_pop(L, 1);
    Output *output = recording ? open_recording(L, recording) : open_output(w, L, name, options);
    options->outputs[options->output_count++] = output;
    if (strcmp(name, "queue") == 0)
      ((Deck *)luaL_checkudata(L, NEW_ENGINE_AT, ENGINE))->queue = output;
  }
}

static void open_player(Work *w, void *data) {
  Deck *deck = data;
  lua_State *L = job_of(w)->L;
  PlayerOptions options = {.last_stands_in = lua_toboolean(L, 4),
                           .is_stepped = lua_toboolean(L, 5),
                           .end = check_cycle(L, 6)};
  if (!work_try(w, open_outputs, &options)) {
    for (size_t i = 0; i < options.output_count; i++)
      options.outputs[i]->close(options.outputs[i]);
    work_rethrow(w);
  }
  share_with_midi(L, &options);
  deck->player = player_open(&options);
  if (!deck->player)
    work_fail(w, "cannot start a player: out of memory or threads");
}

// open_engine(output names, host, port, last stands in, is stepped, end, device, rate, lookahead)
static int open_engine(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  luaL_argcheck(L, lua_rawlen(L, 1) >= 1 && lua_rawlen(L, 1) <= MOST_OUTPUTS, 1, "wrong count");
  lua_settop(L, NEW_ENGINE_AT - 1);
  Deck *deck = lua_newuserdata(L, sizeof *deck);
  *deck = (Deck){0};
  luaL_getmetatable(L, ENGINE);
  lua_setmetatable(L, -2);
  job_do(L, open_player, deck);
  return 1;
}

static int collect(lua_State *L) {
  Deck *deck = luaL_checkudata(L, 1, ENGINE);
  close_inputs(deck);
  if (deck->player)
    player_close(deck->player);
  banks_free(deck->banks);
  *deck = (Deck){0};
  return 0;
}

static int close_engine(lua_State *L) {
  check_idle(L);
  return collect(L);
}

// ---- Commands, called as engine:command(name for errors, cycle, ...) ----

typedef struct Command {
  Deck *deck;
  Task task;
  Frac from;
  Pattern *pattern;
  const char *stream; // NULL to play once
  int orbit;
  const Transition *transition; // or NULL
  Outset outset;
} Command;

static void query_watched(Work *w, void *data) {
  Command *command = data;
  job_watch(job_of(w), command->task, command);
}

static void call_back(Work *w, Command *command, Task task) {
  command->task = task;
  command->deck->is_querying = true;
  bool is_done = work_try(w, query_watched, command);
  command->deck->is_querying = false;
  if (!is_done)
    work_rethrow(w);
}

static void start_pattern(Work *w, void *data) {
  const Command *command = data;
  Player *player = command->deck->player;
  if (command->transition)
    player_transition(player, w, command->stream, command->pattern, command->orbit,
                      command->transition, command->outset);
  else if (command->stream)
    player_play(player, w, command->stream, command->pattern, command->orbit, command->from);
  else
    player_once(player, w, command->pattern, command->from);
}

static void play_task(Work *w, void *data) {
  Command *command = data;
  Job *job = job_of(w);
  w->blame = (Blame){lua_tostring(job->L, 2)};
  if (command->transition)
    command->outset = read_outset(w, command->transition, command->from, job_to_value(job, 7));
  Value value = job_to_value(job, 4);
  command->pattern = value.type == VALUE_PATTERN
                         ? value.pattern
                         : pattern_seal(w, value_as_pattern(w, value, (Reader){READ_ANY}));
  if (command->pattern->needs_host)
    watchdog_prepare(job->L);
  if (command->pattern->needs_host || command->transition)
    call_back(w, command, start_pattern);
  else
    start_pattern(w, command);
  if (command->pattern->needs_host)
    job_push_pattern(job, command->pattern);
}

// Takes a pattern, and unless that is to play once, a stream and perhaps an orbit. If the pattern
// has callbacks, returns it: it must then be kept from the collector while engine:holds(it).
// When the name for errors is a transition's, the list of its times comes last.
static int play(lua_State *L) {
  lua_settop(L, 7);
  Command command = {check_idle(L), .from = check_cycle(L, 3), .stream = lua_tostring(L, 5),
                     .orbit = (int)luaL_optinteger(L, 6, NO_ORBIT)};
  command.transition = lua_istable(L, 7) ? transition_named(luaL_checkstring(L, 2)) : NULL;
  return job_do(L, play_task, &command);
}

static int holds(lua_State *L) {
  lua_pushboolean(L, player_holds(check_open(L)->player, to_pattern(L, 2)));
  return 1;
}

static void feed_one(Work *w, void *data) {
  const Command *command = data;
  player_feed(command->deck->player, w);
}

static void feed_task(Work *w, void *data) {
  call_back(w, data, feed_one);
}

static int feed(lua_State *L) {
  Command command = {check_idle(L)};
  while (player_is_hungry(command.deck->player))
    job_do(L, feed_task, &command);
  return 0;
}

static void push_upcoming(Work *w, void *data) {
  const Command *command = data;
  Job *job = job_of(w);
  size_t count;
  const Cue *cues =
      player_upcoming(command->deck->player, w, command->from, command->stream, &count);
  lua_createtable(job->L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    job_push_onset(job, &cues[i]);
    lua_rawseti(job->L, -2, (int)i + 1);
  }
}

static void upcoming_task(Work *w, void *data) {
  w->blame = (Blame){"upcoming"};
  call_back(w, data, push_upcoming);
}

// engine:upcoming(cycles, stream or nil)
static int upcoming(lua_State *L) {
  Command command = {check_idle(L), .from = check_cycle(L, 2), .stream = lua_tostring(L, 3)};
  return job_do(L, upcoming_task, &command);
}

// ---- Time ----

static int act(lua_State *L, void (*action)(Player *player)) {
  action(check_idle(L)->player);
  return 0;
}

static int hold(lua_State *L) {
  return act(L, player_hold);
}

static int release(lua_State *L) {
  return act(L, player_release);
}

static int arm(lua_State *L) {
  return act(L, player_arm);
}

static int start(lua_State *L) {
  return act(L, player_start);
}

static int deliver(lua_State *L) {
  lua_pushboolean(L, player_deliver(check_idle(L)->player));
  return 1;
}

static int now(lua_State *L) {
  lua_pushnumber(L, player_now(check_open(L)->player));
  return 1;
}

static int seconds(lua_State *L) {
  lua_pushnumber(L, player_seconds(check_open(L)->player));
  return 1;
}

static int soonest(lua_State *L) {
  push_frac(L, player_soonest(check_open(L)->player));
  return 1;
}

static int is_due(lua_State *L) {
  lua_pushboolean(L, player_is_due(check_open(L)->player, check_cycle(L, 2)));
  return 1;
}

static int is_past(lua_State *L) {
  lua_pushboolean(L, frac_to_double(check_cycle(L, 2)) < player_now(check_open(L)->player));
  return 1;
}

static int is_over(lua_State *L) {
  lua_pushboolean(L, player_is_over(check_open(L)->player));
  return 1;
}

static int step(lua_State *L) {
  player_step(check_idle(L)->player, luaL_checknumber(L, 2), check_cycle(L, 3));
  return 0;
}

static void read_cycle(Work *w, void *data) {
  Job *job = job_of(w);
  w->blame = (Blame){lua_tostring(job->L, 2), lua_tostring(job->L, 3)};
  *(Frac *)data = clock_position(value_as_time(w, job_to_value(job, 1)));
}

// to_cycle(value, function's name, argument's name)
static int to_cycle(lua_State *L) {
  Frac cycle = frac_int(0);
  lua_settop(L, 3);
  job_do(L, read_cycle, &cycle);
  push_frac(L, cycle);
  return 1;
}

static int nap(lua_State *L) {
  platform_sleep(fmin(luaL_checknumber(L, 1), 1));
  return 0;
}

// ---- Messages ----

static int divert(lua_State *L) {
  player_divert(check_open(L)->player, TOPIC_NOTICE, lua_toboolean(L, 2));
  player_divert(check_open(L)->player, TOPIC_EVENT, lua_toboolean(L, 3));
  return 0;
}

static int post(lua_State *L) {
  player_post(check_open(L)->player, luaL_checkstring(L, 2));
  return 0;
}

static int take_message(lua_State *L) {
  char text[MESSAGE_SIZE];
  if (!player_take_message(check_open(L)->player, text))
    return 0;
  lua_pushstring(L, text);
  return 1;
}

static const luaL_Reg methods[] = {
    {"close", close_engine},
    {"play", play},
    {"set", set_control_value},
    {"get", get_control_value},
    {"holds", holds},
    {"feed", feed},
    {"hold", hold},
    {"release", release},
    {"arm", arm},
    {"start", start},
    {"deliver", deliver},
    {"now", now},
    {"seconds", seconds},
    {"soonest", soonest},
    {"is_due", is_due},
    {"is_past", is_past},
    {"is_over", is_over},
    {"step", step},
    {"divert", divert},
    {"post", post},
    {"take_message", take_message},
    {"take_cues", take_cues},
    {"open_inputs", open_inputs},
    {"set_target", set_target},
    {"add_samples", add_samples},
    {"add_sample", add_sample},
    {"upcoming", upcoming},
    {"sound_names", sound_names},
    {"__gc", collect},
    {NULL, NULL},
};

static const luaL_Reg functions[] = {
    {"open_engine", open_engine},         {"to_cycle", to_cycle},           {"nap", nap},
    {"list_midi_ports", list_midi_ports}, {"check_samples", check_samples}, {NULL, NULL}};

void open_players(lua_State *L) {
  luaL_newmetatable(L, ENGINE);
  luaL_setfuncs(L, methods, 0);
  add_order_methods(L);
  add_hosting_methods(L);
  lua_pushvalue(L, -1);
  lua_setfield(L, -2, "__index");
  lua_pop(L, 1);
  luaL_setfuncs(L, functions, 0);
}
