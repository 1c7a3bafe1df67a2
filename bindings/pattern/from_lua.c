// Lua's values as the engine's.
#include <math.h>

#include "binding.h"
#include "controls/keys.h"

enum { MAX_TABLE_DEPTH = 32 };

static Value to_value(CallContext *context, int index, int depth);

static Value to_number(CallContext *context, int index) {
  lua_State *L = context->L;
  double number = lua_tonumber(L, index);
  if (!isfinite(number))
    work_fail(&context->work, "expected a finite number, got %s",
              isnan(number) ? "NaN" : "infinity");
  if (lua_isinteger(L, index) && fabs(number) >= 0x1p53) // a double would round it
    return value_frac(&context->work, frac_int(lua_tointeger(L, index)));
  return value_number(number);
}

static Value to_word(CallContext *context, int index) {
  size_t length;
  const char *text = lua_tolstring(context->L, index, &length);
  Word *word = word_new(&context->work, text, length);
  word->is_literal = true;
  if (context->module->has_locator)
    context_find_site(context, index, word);
  return value_word(word);
}

static _Noreturn void fail_shape(CallContext *context) {
  work_fail(&context->work, "expected a list without gaps, or a table of names");
}

static Value to_list(CallContext *context, int index, size_t count, int depth) {
  List *list = list_new(&context->work, count);
  for (size_t i = 0; i < count; i++) {
    lua_rawgeti(context->L, index, (int)i + 1);
    if (lua_isnil(context->L, -1)) // the length of a table with gaps may be any of their edges
      fail_shape(context);
    list->items[i] = to_value(context, -1, depth);
    lua_pop(context->L, 1);
  }
  return value_list(list);
}

static Value to_controls(CallContext *context, int index, size_t count, int depth) {
  lua_State *L = context->L;
  Controls *controls = controls_copy(&context->work, NULL, count);
  for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1)) {
    if (controls->count == count || lua_type(L, -2) != LUA_TSTRING) // a finalizer's doing
      work_fail(&context->work, "the table changed while it was being read");
    size_t length;
    const char *name = lua_tolstring(L, -2, &length);
    const Key *key =
        key_named(&context->work, check_whole_name(&context->work, name, length), READ_ANY);
    Value value = to_value(context, -1, depth);
    if (key->type != READ_WORD) // {n = "c"} means what n"c" does
      value_try_read(&context->work, key->type, &value);
    controls->items[controls->count++] = (Control){key, value};
  }
  return value_controls(controls);
}

static Value to_table(CallContext *context, int index, int depth) {
  lua_State *L = context->L;
  if (depth > MAX_TABLE_DEPTH)
    work_fail(&context->work, "tables nested too deeply: the limit is %d", MAX_TABLE_DEPTH);
  context_make_room(context);
  size_t entries = 0, names = 0;
  for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1)) {
    entries++;
    names += lua_type(L, -2) == LUA_TSTRING;
  }
  work_spend(&context->work, (int64_t)entries);
  if (names > 0 && names == entries)
    return to_controls(context, index, names, depth);
  if (entries != lua_rawlen(L, index) || names > 0)
    fail_shape(context);
  return to_list(context, index, entries, depth);
}

static Value to_userdata(CallContext *context, int index) {
  const Frac *time = to_frac(context->L, index);
  if (time)
    return value_frac(&context->work, frac_copy(&context->work, *time));
  Pattern *pattern = to_pattern(context->L, index);
  const Word *word = pattern ? NULL : context_to_sited_word(context, index);
  if (word)
    return value_word(word);
  if (!pattern && is_collected_pattern(context->L, index))
    work_fail(&context->work, "the pattern has been collected, along with the object that held it");
  if (!pattern)
    work_fail(&context->work, "cannot use a %s", luaL_typename(context->L, index));
  context_keep_pattern(context, pattern, index);
  return (Value){VALUE_PATTERN, .pattern = pattern};
}

static Value to_value(CallContext *context, int index, int depth) {
  lua_State *L = context->L;
  switch (lua_type(L, index)) {
    case LUA_TNONE:
    case LUA_TNIL: return (Value){VALUE_NONE};
    case LUA_TBOOLEAN: return value_bool(lua_toboolean(L, index));
    case LUA_TNUMBER: return to_number(context, index);
    case LUA_TSTRING: return to_word(context, index);
    case LUA_TTABLE: return to_table(context, lua_absindex(L, index), depth + 1);
    case LUA_TFUNCTION:
      return (Value){VALUE_FUNCTION, .function = context_to_callback(context, index)};
    default: return to_userdata(context, index);
  }
}

Value context_to_value(CallContext *context, int index) {
  return to_value(context, index, 0);
}
