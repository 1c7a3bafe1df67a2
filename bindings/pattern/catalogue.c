// The function table as Lua tables, for help, the reference, completion and the specs.
#include "base/text.h"
#include "binding.h"
#include "call/call.h"
#include "embedded.h"

static void set_params(lua_State *L, const char *name, const Param *params) {
  static const char *const shapes[] = {
      [SHAPE_PLAIN] = "plain",         [SHAPE_FIXED] = "fixed",
      [SHAPE_PATTERN] = "pattern",     [SHAPE_SUBJECT] = "subject",
      [SHAPE_TRANSFORM] = "transform", [SHAPE_VARIATION] = "transform",
      [SHAPE_CALLBACK] = "callback",   [SHAPE_BUILDER] = "builder",
      [SHAPE_LIST] = "list",           [SHAPE_TUPLE] = "tuple",
      [SHAPE_NAMED] = "named"};
  static const char *const readings[] = {
      [READ_ANY] = "any",         [READ_NUMBER] = "number",     [READ_NOTE] = "note",
      [READ_INTEGER] = "integer", [READ_TIME] = "time",         [READ_BOOL] = "boolean",
      [READ_WORD] = "word",       [READ_CONTROLS] = "controls", [READ_BYTES] = "bytes",
      [READ_CHORD] = "chord"};
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  lua_newtable(L);
  for (const Param *param = params; param->shape != SHAPE_END; param++) {
    if (param_is_implicit(param))
      continue;
    lua_newtable(L);
    set_text(L, "name", param->name);
    set_text(L, "shape", shapes[param->shape]);
    set_text(L, "reading", readings[param->reader.as]);
    set_flag(L, "optional", param->is_optional);
    if (param->items)
      set_params(L, "items", param->items);
    append(L);
  }
  lua_setfield(L, -2, name);
}

static void set_aliases(lua_State *L, const char *alias) {
  lua_newtable(L);
  for (size_t length; (length = function_next_alias(&alias)) > 0; alias += length) {
    lua_pushlstring(L, alias, length);
    append(L);
  }
  lua_setfield(L, -2, "aliases");
}

static void push_row(lua_State *L, const Family *family, const Function *function) {
  lua_newtable(L);
  set_text(L, "name", function->name);
  set_text(L, "family", family->title);
  set_text(L, "summary", function->summary);
  set_text(L, "example", function->example);
  set_flag(L, "gives_pattern", function->build != NULL);
  set_flag(L, "self_first", function->method_puts_self_first);
  set_aliases(L, function->aliases);
  set_params(L, "params", function->params);
}

// core.catalogue()
static int list_rows(lua_State *L) {
  lua_newtable(L);
  for (const Family *const *family = catalogue; *family; family++) {
    for (size_t i = 0; i < (*family)->count; i++) {
      push_row(L, *family, &(*family)->functions[i]);
      append(L);
    }
  }
  return 1;
}

// core.sources(): the text of neap's Lua files, whose comments hold the rest of the rows.
static int list_sources(lua_State *L) {
  lua_newtable(L);
  for (const Script *script = embedded_scripts; script->name; script++) {
    lua_pushlstring(L, (const char *)script->text, script->size);
    append(L);
  }
  return 1;
}

// core.nearest(word, names): the name that was most likely meant, or nil.
static int find_nearest(lua_State *L) {
  Nearest nearest = {luaL_checkstring(L, 1)};
  luaL_checktype(L, 2, LUA_TTABLE);
  lua_settop(L, 2);
  lua_pushnil(L); // the best so far, whose text is sure to last only while it is on the stack
  for (int i = 1; i <= (int)lua_rawlen(L, 2); i++) {
    lua_rawgeti(L, 2, i);
    const char *best = nearest.best;
    if (lua_type(L, -1) == LUA_TSTRING)
      nearest_offer(&nearest, lua_tostring(L, -1));
    lua_remove(L, nearest.best == best ? -1 : -2);
  }
  return 1;
}

void open_catalogue(lua_State *L) {
  set_function(L, "sources", list_sources);
  set_function(L, "nearest", find_nearest);
  set_function(L, "catalogue", list_rows);
}
