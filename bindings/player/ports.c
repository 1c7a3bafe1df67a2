// A player's MIDI ports, OSC targets and inputs. lua/neap/player/port_options.lua has checked the
// arguments.
#include "controls/keys.h"
#include "device/midi_port.h"
#include "input/midi_in.h"
#include "input/osc_server.h"
#include "lua_player.h"
#include "output/osc/targets.h"

// ---- MIDI ----

// list_midi_ports(of inputs) returns their names, and why there can be none, if that is so.
int list_midi_ports(lua_State *L) {
  bool of_inputs = lua_toboolean(L, 1);
  MidiPortNames *list = lua_newuserdata(L, sizeof *list);
  const char *problem = midi_port_list(of_inputs, list);
  lua_newtable(L);
  for (size_t i = 0; i < list->count; i++) {
    lua_pushstring(L, list->names[i]);
    lua_rawseti(L, -2, (int)i + 1);
  }
  lua_pushstring(L, problem);
  return 2;
}

// ---- OSC targets ----

// Of the argument on top of the stack.
static Control listed_control(Job *job) {
  Work *w = &job->work;
  lua_State *L = job->L;
  const char *type = job_text_field(job, -1, "type");
  Reading reading = type[0] == 'i' ? READ_INTEGER : type[0] == 'f' ? READ_NUMBER : READ_ANY;
  Control control = {key_named(w, job_text_field(job, -1, "key"), reading)};
  lua_getfield(L, -1, "default");
  if (lua_type(L, -1) == LUA_TNUMBER)
    control.value = value_finite(lua_tonumber(L, -1));
  else if (lua_type(L, -1) == LUA_TSTRING)
    control.value = value_text(w, lua_tostring(L, -1));
  lua_pop(L, 1);
  return control;
}

static const Controls *listed_controls(Job *job) {
  lua_State *L = job->L;
  lua_getfield(L, 2, "listed");
  size_t count = lua_rawlen(L, -1);
  Controls *listed = controls_copy(&job->work, NULL, count);
  for (; listed->count < count; listed->count++) {
    lua_rawgeti(L, -1, (int)listed->count + 1);
    listed->items[listed->count] = listed_control(job);
    lua_pop(L, 1);
  }
  lua_pop(L, 1);
  return listed;
}

static TargetForm form_named(const char *name) {
  if (strcmp(name, "sources") == 0)
    return TARGET_SOURCES;
  return strcmp(name, "listed") == 0 ? TARGET_LISTED : TARGET_NAMED;
}

static Output *targets_of(Work *w, Deck *deck) {
  if (deck->targets)
    return deck->targets;
  Output *targets = targets_open(w);
  if (!player_add_output(deck->rig.player, targets)) {
    targets->close(targets);
    work_fail(w, "the player has too many outputs");
  }
  return deck->targets = targets;
}

static void set_target_task(Work *w, void *data) {
  Deck *deck = data;
  Job *job = job_of(w);
  lua_State *L = job->L;
  w->blame = (Blame){"osctarget"};
  TargetOptions options = {
      job_text_field(job, 2, "host"), job_text_field(job, 2, "port"),
      job_text_field(job, 2, "path"), form_named(job_text_field(job, 2, "form")),
      listed_controls(job),           flag_field(L, 2, "is_bundled"),
      number_field(L, 2, "latency")};
  if (!flag_field(L, 2, "is_off"))
    targets_set(targets_of(w, deck), w, &options);
  else if (deck->targets)
    targets_remove(deck->targets, &options);
}

// engine:set_target(target)
static int set_target(lua_State *L) {
  luaL_checktype(L, 2, LUA_TTABLE);
  return job_do(L, set_target_task, own_deck(L));
}

// ---- Inputs ----

static void open_inputs_task(Work *w, void *data) {
  Deck *deck = data;
  lua_State *L = job_of(w)->L;
  if (lua_isstring(L, 2) && !deck->listener)
    deck->listener = listener_open(w, deck->rig.player, lua_tostring(L, 2));
  if (lua_isstring(L, 3) && !deck->knobs)
    deck->knobs = knobs_open(w, deck->rig.player, lua_tostring(L, 3));
}

// engine:open_inputs(OSC port or nil, MIDI port or nil)
static int open_inputs(lua_State *L) {
  lua_settop(L, 3);
  return job_do(L, open_inputs_task, own_deck(L));
}

void add_connection_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"set_target", set_target},
      {"open_inputs", open_inputs},
      {NULL, NULL},
  };
  add_deck_methods(L, methods);
}
