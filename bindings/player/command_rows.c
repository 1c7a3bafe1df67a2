// The command table as Lua tables, from which a player's methods, help and the reference are made.
#include "command/table.h"
#include "lua_player.h"
#include "pattern/function.h"

static void append_param(lua_State *L, const char *name, const char *type, bool is_optional) {
  lua_newtable(L);
  set_text(L, "name", name);
  set_text(L, "type", type);
  set_flag(L, "optional", is_optional);
  append(L);
}

static void set_params(lua_State *L, const Command *command) {
  static const char *const TYPES[] = {
      [PARAM_STREAM] = "string|number",
      [PARAM_STREAMS] = "string|number|function|neap.Grid",
      [PARAM_NAME] = "string|number",
      [PARAM_PATTERN] = "neap.Patternable",
      [PARAM_VALUES] = "neap.Patternable",
      [PARAM_NUMBER] = "neap.Time",
      [PARAM_TIME] = "neap.Time",
      [PARAM_LENGTH] = "neap.Time",
      [PARAM_TRANSFORM] = "function|neap.Pattern",
      [PARAM_TABLE] = "table",
      [PARAM_OPTIONS] = "neap.GoOptions|neap.Grid",
  };
  lua_newtable(L);
  for (const CommandParam *param = command->params; param->kind != PARAM_END; param++)
    append_param(L, param->kind == PARAM_STREAMS ? "..." : param->name, TYPES[param->kind],
                 param->is_optional);
  if (!command_takes(command, PARAM_STREAMS))
    append_param(L, "grid", "neap.Grid", true);
  lua_setfield(L, -2, "params");
}

static void set_names(lua_State *L, const Command *command) {
  lua_newtable(L);
  lua_pushstring(L, command->name);
  append(L);
  const char *alias = command->aliases;
  for (size_t length; (length = function_next_alias(&alias)) > 0; alias += length) {
    lua_pushlstring(L, alias, length);
    append(L);
  }
  lua_setfield(L, -2, "names");
}

static void push_row(lua_State *L, const CommandFamily *family, const Command *command) {
  lua_newtable(L);
  set_text(L, "family", family->title);
  set_text(L, "summary", command->summary);
  set_text(L, "example", command->example);
  set_text(L, "returns", command->returns);
  set_text(L, "osc_name", command->osc_name);
  set_flag(L, "has_osc_path", command_has_osc_path(command));
  set_flag(L, "is_method_only", command->is_method_only);
  set_flag(L, "asks", command->ask != NULL);
  set_flag(L, "connects", command->connects);
  set_flag(L, "plays", command_takes(command, PARAM_PATTERN));
  lua_pushinteger(L, (lua_Integer)command_param_count(command));
  lua_setfield(L, -2, "arity");
  set_names(L, command);
  set_params(L, command);
}

int list_commands(lua_State *L) {
  lua_newtable(L);
  for (const CommandFamily *const *family = command_families; *family; family++) {
    for (size_t i = 0; i < (*family)->count; i++) {
      push_row(L, *family, &(*family)->commands[i]);
      append(L);
    }
  }
  return 1;
}
