// The effects of the built-in sound, as Lua tables, for the reference.
#include "audio/effects/chain.h"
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

void open_effect_rows(lua_State *L) {
  set_function(L, "effects", list_effects);
}
