// The kinds of output, as Lua tables.
#include "binding.h"
#include "controls/keys.h"
#include "output/output_kind.h"

static void push_default(lua_State *L, const OutputOption *option) {
  OptionValue value = option->default_value;
  switch (option->type) {
    case OPTION_FLAG: lua_pushboolean(L, value.number != 0); break;
    case OPTION_NUMBER: push_number(L, value.number); break;
    case OPTION_TEXT:
    case OPTION_PORT_NAME: lua_pushstring(L, value.text); break;
    case OPTION_ADDRESS: lua_pushfstring(L, "%s:%d", value.text, (int)value.number); break;
  }
}

static void push_option(lua_State *L, const OutputOption *option) {
  static const char *const TYPES[] = {[OPTION_FLAG] = "flag",
                                      [OPTION_NUMBER] = "number",
                                      [OPTION_TEXT] = "text",
                                      [OPTION_PORT_NAME] = "port_name",
                                      [OPTION_ADDRESS] = "address"};
  lua_newtable(L);
  set_text(L, "name", option->name);
  set_text(L, "type", TYPES[option->type]);
  set_text(L, "placeholder", option->placeholder);
  set_text(L, "help", option->help);
  set_flag(L, "adds_output", option->adds_output);
  push_default(L, option);
  lua_setfield(L, -2, "default");
  if (option->type == OPTION_NUMBER) {
    set_number(L, "min", option->min);
    set_number(L, "max", option->max);
    set_text(L, "unit", option->unit);
  }
}

static void push_heeds(Work *w, void *data) {
  const OutputKind *kind = data;
  CallContext *context = context_of(w);
  lua_pushboolean(context->L, kind->heeds(key_named(w, context_to_name(context, 1), READ_ANY)));
}

// row.heeds(key), of a control as an event's value names it.
static int heeds(lua_State *L) {
  luaL_checktype(L, 1, LUA_TSTRING);
  return context_do(L, push_heeds, lua_touserdata(L, lua_upvalueindex(1)));
}

static void push_kind(lua_State *L, const OutputKind *kind) {
  lua_newtable(L);
  set_text(L, "name", kind->name);
  set_text(L, "summary", kind->summary);
  if (kind->title)
    set_text(L, "title", kind->title);
  set_flag(L, "is_public", kind->is_public);
  set_flag(L, "makes_sound", kind->makes_sound);
  set_flag(L, "has_port", kind->has_port);
  lua_pushlightuserdata(L, (void *)kind);
  lua_pushcclosure(L, heeds, 1);
  lua_setfield(L, -2, "heeds");
  lua_newtable(L);
  for (size_t i = 0; i < kind->option_count; i++) {
    push_option(L, &kind->options[i]);
    append(L);
  }
  lua_setfield(L, -2, "options");
}

// core.outputs(): a list of neap.OutputKind, which lua/neap/player/output_options.lua describes.
static int list_kinds(lua_State *L) {
  lua_newtable(L);
  for (const OutputKind *const *kind = output_kinds; *kind; kind++) {
    push_kind(L, *kind);
    append(L);
  }
  return 1;
}

void open_output_kinds(lua_State *L) {
  set_function(L, "outputs", list_kinds);
}
