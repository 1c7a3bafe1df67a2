// Lua's values to the engine's, and back.
#include <math.h>

#include "binding.h"
#include "controls/keys.h"

enum { DEEPEST_TABLE = 32, STACK_PER_TABLE = 12 };

void job_make_room(Job *job) {
  work_descend(&job->work);
  if (!lua_checkstack(job->L, STACK_PER_TABLE))
    work_fail(&job->work, "out of memory");
}

static Value to_value(Job *job, int index, int depth);

static Value to_number(Job *job, int index) {
  lua_State *L = job->L;
  double number = lua_tonumber(L, index);
  if (!isfinite(number))
    work_fail(&job->work, "expected a finite number, got %s", isnan(number) ? "NaN" : "infinity");
  if (lua_isinteger(L, index) && fabs(number) >= 0x1p53) // a double would round it
    return value_frac(&job->work, frac_int(lua_tointeger(L, index)));
  return value_number(number);
}

static Value to_word(Job *job, int index) {
  size_t length;
  const char *text = lua_tolstring(job->L, index, &length);
  Word *word = word_new(&job->work, text, length);
  word->is_literal = true;
  return value_word(word);
}

static _Noreturn void fail_shape(Job *job) {
  work_fail(&job->work, "expected a list without gaps, or a table of names");
}

static Value to_list(Job *job, int index, size_t count, int depth) {
  List *list = list_new(&job->work, count);
  for (size_t i = 0; i < count; i++) {
    lua_rawgeti(job->L, index, (int)i + 1);
    if (lua_isnil(job->L, -1)) // the length of a table with gaps may be any of their edges
      fail_shape(job);
    list->items[i] = to_value(job, -1, depth);
    lua_pop(job->L, 1);
  }
  return value_list(list);
}

static Value to_controls(Job *job, int index, size_t count, int depth) {
  lua_State *L = job->L;
  Controls *controls = controls_copy(&job->work, NULL, count);
  for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1)) {
    if (controls->count == count || lua_type(L, -2) != LUA_TSTRING) // a finalizer's doing
      work_fail(&job->work, "the table changed while it was being read");
    size_t length;
    const char *name = lua_tolstring(L, -2, &length);
    const Key *key = key_named(&job->work, check_whole_name(&job->work, name, length), READ_ANY);
    Value value = to_value(job, -1, depth);
    if (key->type != READ_WORD) // {n = "c"} means what n"c" does
      value_try_read(&job->work, key->type, &value);
    controls->items[controls->count++] = (Control){key, value};
  }
  return value_controls(controls);
}

static Value to_table(Job *job, int index, int depth) {
  lua_State *L = job->L;
  if (depth > DEEPEST_TABLE)
    work_fail(&job->work, "tables nested too deeply: the limit is %d", DEEPEST_TABLE);
  job_make_room(job);
  size_t entries = 0, names = 0;
  for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1)) {
    entries++;
    names += lua_type(L, -2) == LUA_TSTRING;
  }
  work_spend(&job->work, (int64_t)entries);
  if (names > 0 && names == entries)
    return to_controls(job, index, names, depth);
  if (entries != lua_rawlen(L, index) || names > 0)
    fail_shape(job);
  return to_list(job, index, entries, depth);
}

static Value to_userdata(Job *job, int index) {
  const Frac *time = to_frac(job->L, index);
  if (time)
    return value_frac(&job->work, frac_copy(&job->work, *time));
  Pattern *pattern = to_pattern(job->L, index);
  if (!pattern && is_collected_pattern(job->L, index))
    work_fail(&job->work, "the pattern has been collected, along with the object that held it");
  if (!pattern)
    work_fail(&job->work, "cannot use a %s", luaL_typename(job->L, index));
  work_keep(&job->work, pattern);
  if (pattern->needs_host)
    job_anchor(job, index);
  return (Value){VALUE_PATTERN, .pattern = pattern};
}

static Value to_value(Job *job, int index, int depth) {
  lua_State *L = job->L;
  switch (lua_type(L, index)) {
    case LUA_TNONE:
    case LUA_TNIL: return (Value){VALUE_NONE};
    case LUA_TBOOLEAN: return value_bool(lua_toboolean(L, index));
    case LUA_TNUMBER: return to_number(job, index);
    case LUA_TSTRING: return to_word(job, index);
    case LUA_TTABLE: return to_table(job, lua_absindex(L, index), depth + 1);
    case LUA_TFUNCTION: return (Value){VALUE_FUNCTION, .function = job_to_callback(job, index)};
    default: return to_userdata(job, index);
  }
}

Value job_to_value(Job *job, int index) {
  return to_value(job, index, 0);
}

void push_number(lua_State *L, double number) {
  if (fabs(number) <= 0x1p53 && number == (double)(int64_t)number)
    lua_pushinteger(L, (lua_Integer)number);
  else
    lua_pushnumber(L, number);
}

static void push_word(Job *job, const Word *word) {
  lua_State *L = job->L;
  work_spend_bytes(&job->work, word->length);
  if (word->is_numeral && !word->is_literal)
    push_number(L, word->number);
  else
    lua_pushlstring(L, word->text, word->length);
}

static void push_controls(Job *job, const Controls *controls) {
  job_make_room(job);
  work_spend(&job->work, (int64_t)controls->count);
  lua_createtable(job->L, 0, (int)controls->count);
  for (size_t i = 0; i < controls->count; i++) {
    job_push_value(job, controls->items[i].value);
    lua_setfield(job->L, -2, controls->items[i].key->name);
  }
}

static void push_list(Job *job, const List *list) {
  job_make_room(job);
  work_spend_bytes(&job->work, list->count * sizeof(Value));
  lua_createtable(job->L, (int)list->count, 0);
  for (size_t i = 0; i < list->count; i++) {
    job_push_value(job, list->items[i]);
    lua_rawseti(job->L, -2, (int)i + 1);
  }
}

void job_push_value(Job *job, Value value) {
  lua_State *L = job->L;
  switch (value.type) {
    case VALUE_NONE: lua_pushnil(L); break;
    case VALUE_NUMBER: push_number(L, value.number); break;
    case VALUE_BOOL: lua_pushboolean(L, value.truth); break;
    case VALUE_WORD: push_word(job, value.word); break;
    case VALUE_CONTROLS: push_controls(job, value.controls); break;
    case VALUE_FRAC: push_frac(L, *value.frac); break;
    case VALUE_LIST: push_list(job, value.list); break;
    case VALUE_PATTERN: job_push_pattern(job, value.pattern); break;
    case VALUE_FUNCTION: job_push_callback(job, value.function); break;
    case VALUE_EVENT: job_push_event(job, value.event); break;
  }
}
