// Opening a player from the settings that lua/neap/player/options.lua has checked.
#include "lua_player.h"

enum { SETTINGS_AT = 1 };

// Of the name or recording on top of the stack.
static OutputKind read_output(lua_State *L, PlayerConfig *plan) {
  static const char *const NAMES[] = {
      [OUTPUT_DIRT] = "dirt", [OUTPUT_AUDIO] = "audio", [OUTPUT_PULLED] = "pulled",
      [OUTPUT_MIDI] = "midi", [OUTPUT_PRINT] = "print", [OUTPUT_QUEUE] = "queue",
      [OUTPUT_NONE] = "none", [OUTPUT_RECORDING] = NULL};
  if (!lua_isuserdata(L, -1))
    return (OutputKind)luaL_checkoption(L, -1, NULL, NAMES);
  plan->recording = check_recording(L, -1);
  return OUTPUT_RECORDING;
}

static void read_outputs(lua_State *L, PlayerConfig *plan) {
  lua_getfield(L, SETTINGS_AT, "out");
  plan->output_count = lua_istable(L, -1) ? lua_rawlen(L, -1) : 0;
  luaL_argcheck(L, plan->output_count >= 1 && plan->output_count <= MAX_OUTPUTS, SETTINGS_AT,
                "wrong count of outputs");
  for (size_t i = 0; i < plan->output_count; i++) {
    lua_rawgeti(L, -1, (int)i + 1);
    plan->outputs[i] = read_output(L, plan);
    lua_pop(L, 1);
  }
  lua_pop(L, 1);
}

// Lua is read first, since its errors would jump over the closing of the outputs.
static void open_bundle(Work *w, void *data) {
  CallContext *context = context_of(w);
  lua_State *L = context->L;
  PlayerConfig plan = {.last_is_fallback = flag_field(L, SETTINGS_AT, "last_is_fallback"),
                       .is_stepped = flag_field(L, SETTINGS_AT, "is_stepped"),
                       .dirt_host = context_text_field(context, SETTINGS_AT, "host"),
                       .dirt_port = context_text_field(context, SETTINGS_AT, "port"),
                       .device = context_text_field(context, SETTINGS_AT, "device"),
                       .rate = number_field(L, SETTINGS_AT, "rate"),
                       .lookahead = number_field(L, SETTINGS_AT, "lookahead"),
                       .midi_port = context_text_field(context, SETTINGS_AT, "midi"),
                       .midi = {flag_field(L, SETTINGS_AT, "midi_clock"),
                                number_field(L, SETTINGS_AT, "midi_latency")}};
  read_outputs(L, &plan);
  lua_getfield(L, SETTINGS_AT, "stop");
  plan.end = check_cycle(L, -1);
  lua_pop(L, 1);
  bundle_open(w, data, &plan);
}

// open_engine(settings)
int open_engine(lua_State *L) {
  luaL_checktype(L, SETTINGS_AT, LUA_TTABLE);
  context_do(L, open_bundle, &push_lua_player(L)->bundle);
  return 1;
}
