// Opening a player from the settings that lua/neap/player/options.lua has checked.
#include "lua_player.h"

enum { SETTINGS_AT = 1 };

// Of the name or recording on top of the stack.
static const OutputKind *read_output(lua_State *L, PlayerConfig *config) {
  if (lua_isuserdata(L, -1)) {
    config->recording = check_recording(L, -1);
    return config->recording->kind;
  }
  const OutputKind *kind = output_kind_named(luaL_checkstring(L, -1));
  luaL_argcheck(L, kind != NULL, SETTINGS_AT, "unknown output");
  return kind;
}

static void read_outputs(Work *w, PlayerConfig *config) {
  lua_State *L = context_of(w)->L;
  lua_getfield(L, SETTINGS_AT, "out");
  size_t count = lua_istable(L, -1) ? lua_rawlen(L, -1) : 0;
  luaL_argcheck(L, count >= 1, SETTINGS_AT, "no outputs");
  for (size_t i = 0; i < count; i++) {
    lua_rawgeti(L, -1, (int)i + 1);
    config_add_output(w, config, read_output(L, config));
    lua_pop(L, 1);
  }
  lua_pop(L, 1);
}

// The value on top of the stack. An address is a table of `host` and `port`.
static OptionValue to_option_value(CallContext *context, const OutputOption *option) {
  lua_State *L = context->L;
  switch (option->type) {
    case OPTION_FLAG: return (OptionValue){.number = lua_toboolean(L, -1)};
    case OPTION_NUMBER: return (OptionValue){.number = lua_tonumber(L, -1)};
    case OPTION_ADDRESS:
      return (OptionValue){context_text_field(context, -1, "host"), number_field(L, -1, "port")};
    default: return (OptionValue){context_text_field(context, SETTINGS_AT, option->name)};
  }
}

static void read_options(Work *w, PlayerConfig *config, const OutputKind *kind) {
  CallContext *context = context_of(w);
  for (size_t i = 0; i < kind->option_count; i++) {
    const OutputOption *option = &kind->options[i];
    lua_getfield(context->L, SETTINGS_AT, option->name);
    if (!lua_isnil(context->L, -1))
      config_set(w, config, option->name, to_option_value(context, option));
    lua_pop(context->L, 1);
  }
}

// Lua is read first, since its errors would jump over the closing of the outputs.
static void open_bundle(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  PlayerConfig config = {.last_is_fallback = flag_field(L, SETTINGS_AT, "last_is_fallback"),
                         .is_stepped = flag_field(L, SETTINGS_AT, "is_stepped"),
                         .beats = (int)number_field(L, SETTINGS_AT, "beats")};
  for (const OutputKind *const *kind = output_kinds; *kind; kind++)
    read_options(w, &config, *kind);
  read_outputs(w, &config);
  const char *record_path = context_text_field(context_of(w), SETTINGS_AT, "record");
  config.record_path = record_path[0] ? record_path : NULL;
  lua_getfield(L, SETTINGS_AT, "stop");
  config.end = check_cycle(L, -1);
  lua_pop(L, 1);
  lua_getfield(L, SETTINGS_AT, "banks_of"); // another engine, whose samples this one shares
  if (!lua_isnil(L, -1))
    ((PlayerBundle *)data)->banks =
        sample_library_share(bundle_banks(w, &check_lua_player(L, lua_gettop(L))->bundle));
  lua_pop(L, 1);
  bundle_open(w, data, &config);
}

// open_engine(settings)
int open_engine(lua_State *L) {
  luaL_checktype(L, SETTINGS_AT, LUA_TTABLE);
  context_do(L, open_bundle, &push_lua_player(L)->bundle);
  return 1;
}
