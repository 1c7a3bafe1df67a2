// The effects and instruments of the built-in sound, as Lua tables, for the reference.
#include "audio/effects/chain.h"
#include "audio/instruments/instrument.h"
#include "binding.h"

static void push_control(lua_State *L, const EffectControl *control) {
  lua_newtable(L);
  set_text(L, "name", control->key->name);
  if (!isnan(control->otherwise))
    set_number(L, "default", control->otherwise);
  if (control->least > -MAX_MAGNITUDE)
    set_number(L, "min", control->least);
  if (control->most < MAX_MAGNITUDE)
    set_number(L, "max", control->most);
  for (const char *const *word = control->words; word && *word; word++) {
    lua_pushstring(L, *word);
    append(L);
  }
}

// core.effects(): a list of effects, each a list of controls, each a list of its words if any.
static int list_effects(lua_State *L) {
  lua_newtable(L);
  for (size_t i = 0; i < EFFECT_COUNT; i++) {
    const Effect *effect = effect_at(i);
    lua_newtable(L);
    set_text(L, "name", effect->name);
    set_text(L, "help", effect->help);
    for (size_t k = 0; k < MAX_EFFECT_CONTROLS && effect->controls[k].key; k++) {
      push_control(L, &effect->controls[k]);
      append(L);
    }
    append(L);
  }
  return 1;
}

static void push_numbered(lua_State *L, const NumberedControls *group) {
  lua_newtable(L);
  set_text(L, "prefix", group->prefix);
  set_text(L, "help", group->help);
  set_number(L, "rows", group->rows);
  set_number(L, "columns", group->columns);
  set_number(L, "min", group->least);
  set_number(L, "max", group->most);
  lua_newtable(L);
  for (int i = 0; i == 0 || i < group->columns; i++) {
    lua_pushnumber(L, group->defaults[i]);
    append(L);
  }
  lua_setfield(L, -2, "defaults");
}

static void push_instrument(lua_State *L, const Instrument *row) {
  lua_newtable(L);
  set_text(L, "name", row->name);
  set_text(L, "help", row->help);
  if (row->alias)
    set_text(L, "alias", row->alias);
  for (size_t k = 0; k < MAX_INSTRUMENT_CONTROLS && row->controls[k].key; k++) {
    push_control(L, &row->controls[k]);
    append(L);
  }
  for (const NumberedControls *group = row->numbered; group && group->prefix; group++) {
    push_numbered(L, group);
    append(L);
  }
}

// core.instruments(): a list of instruments, each a list of controls and groups of numbered ones.
static int list_instruments(lua_State *L) {
  lua_newtable(L);
  for (size_t i = 0; instrument_name(i); i++) {
    const Instrument *row = instrument_find(instrument_name(i));
    if (row->name != instrument_name(i)) // an alias
      continue;
    push_instrument(L, row);
    append(L);
  }
  return 1;
}

void open_effect_rows(lua_State *L) {
  set_function(L, "instruments", list_instruments);
  set_function(L, "effects", list_effects);
}
