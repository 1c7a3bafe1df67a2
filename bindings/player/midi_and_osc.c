// A player's MIDI ports, OSC targets and inputs. lua/neap/player/port_options.lua has checked the
// arguments.
#include "controls/keys.h"
#include "device/midi_port.h"
#include "input/midi_in.h"
#include "input/osc_server.h"
#include "lua_player.h"
#include "output/osc/targets.h"
#include "player/link.h"

// ---- MIDI ----

// list_midi_ports(of inputs) returns their names, an error if MIDI is not available, and whether
// a virtual port can be made.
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
  lua_pushboolean(L, list->can_be_virtual);
  return 3;
}

// ---- OSC targets ----

// Of the argument on top of the stack.
static Control listed_control(CallContext *context) {
  Work *w = &context->work;
  lua_State *L = context->L;
  const char *type = context_text_field(context, -1, "type");
  Reading reading = type[0] == 'i' ? READ_INTEGER : type[0] == 'f' ? READ_NUMBER : READ_ANY;
  Control control = {key_named(w, context_text_field(context, -1, "key"), reading)};
  lua_getfield(L, -1, "default");
  if (lua_type(L, -1) == LUA_TNUMBER)
    control.value = value_finite(lua_tonumber(L, -1));
  else if (lua_type(L, -1) == LUA_TSTRING)
    control.value = value_text(w, lua_tostring(L, -1));
  lua_pop(L, 1);
  return control;
}

static const Controls *listed_controls(CallContext *context) {
  lua_State *L = context->L;
  lua_getfield(L, 2, "listed");
  size_t count = lua_rawlen(L, -1);
  Controls *listed = controls_copy(&context->work, NULL, count);
  for (; listed->count < count; listed->count++) {
    lua_rawgeti(L, -1, (int)listed->count + 1);
    listed->items[listed->count] = listed_control(context);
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

static Output *targets_of(Work *w, LuaPlayer *lua_player) {
  if (lua_player->targets)
    return lua_player->targets;
  Output *targets = targets_open(w);
  if (!player_add_output(lua_player->bundle.player, targets)) {
    targets->close(targets);
    work_fail(w, "the player has too many outputs");
  }
  return lua_player->targets = targets;
}

static void set_target_task(Work *w, void *data) {
  LuaPlayer *lua_player = data;
  CallContext *context = context_of(w);
  lua_State *L = context->L;
  w->blame = (Blame){"osctarget"};
  TargetOptions options = {context_text_field(context, 2, "host"),
                           context_text_field(context, 2, "port"),
                           context_text_field(context, 2, "path"),
                           form_named(context_text_field(context, 2, "form")),
                           listed_controls(context),
                           flag_field(L, 2, "is_bundled"),
                           number_field(L, 2, "latency")};
  if (!flag_field(L, 2, "is_off"))
    targets_set(targets_of(w, lua_player), w, &options);
  else if (lua_player->targets)
    targets_remove(lua_player->targets, &options);
}

// engine:set_target(target)
static int set_target(lua_State *L) {
  luaL_checktype(L, 2, LUA_TTABLE);
  return context_do(L, set_target_task, own_lua_player(L));
}

// ---- Inputs ----

static void open_inputs_task(Work *w, void *data) {
  LuaPlayer *lua_player = data;
  lua_State *L = context_of(w)->L;
  if (lua_isstring(L, 2) && !lua_player->osc_server)
    lua_player->osc_server = osc_server_open(w, lua_player->bundle.player, lua_tostring(L, 2));
  if ((lua_isstring(L, 3) || lua_isstring(L, 4)) && !lua_player->midi_in)
    lua_player->midi_in =
        midi_in_open(w, lua_player->bundle.player, lua_tostring(L, 3), lua_tostring(L, 4));
}

// engine:open_inputs(OSC port or nil, MIDI port for controllers or nil, and for a clock or nil)
static int open_inputs(lua_State *L) {
  lua_settop(L, 4);
  return context_do(L, open_inputs_task, own_lua_player(L));
}

// engine:enable_link(whether to share start and stop) returns a problem, or nil. Unlike the
// command, it is no line of a journal.
static int enable_link(lua_State *L) {
  lua_pushstring(L, player_enable_link(own_lua_player(L)->bundle.player, lua_toboolean(L, 2)));
  return 1;
}

void add_port_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"set_target", set_target},
      {"open_inputs", open_inputs},
      {"enable_link", enable_link},
      {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
