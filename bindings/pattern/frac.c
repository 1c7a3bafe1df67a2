// frac(n, d): arithmetic on exact times in Lua.
#include <math.h>

#include "binding.h"
#include "pattern/coercion.h"

Frac context_to_time(CallContext *context, int index) {
  if (lua_type(context->L, index) == LUA_TNUMBER) {
    double number = lua_tonumber(context->L, index);
    if (fabs(number) < 0x1p53) // so it is finite, and no integer has been rounded
      return frac_from_double(&context->work, number);
  }
  const Frac *time = to_frac(context->L, index);
  return time ? frac_copy(&context->work, *time)
              : value_as_time(&context->work, context_to_value(context, index));
}

typedef enum Operation {
  MAKE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  FLOOR_DIVIDE,
  MODULO,
  POWER,
  NEGATE,
  FLOOR,
  CEILING,
  NUMERATOR,
  DENOMINATOR,
  EQUAL,
  LESS,
  LESS_OR_EQUAL,
  TO_NUMBER,
  TO_STRING,
} Operation;

static Frac power(Work *w, Frac base, Frac exponent) {
  int64_t times = value_as_integer(w, value_frac(w, exponent));
  if (!frac_eq(exponent, frac_int(times)))
    work_fail(w, "an exact power needs a whole exponent; use :tonumber()");
  if (times < 0)
    return frac_div(w, frac_int(1), power(w, base, frac_int(-times)));
  if (times <= 1)
    return times ? base : frac_int(1);
  Frac root = power(w, base, frac_int(times / 2));
  return frac_mul(w, frac_mul(w, root, root), times % 2 ? base : frac_int(1));
}

static Frac calculate(Work *w, Operation operation, Frac a, Frac b) {
  switch (operation) {
    case ADD: return frac_add(w, a, b);
    case SUBTRACT: return frac_sub(w, a, b);
    case MULTIPLY: return frac_mul(w, a, b);
    case FLOOR_DIVIDE: return frac_floor(w, frac_div(w, a, b));
    case MODULO: return frac_mod(w, a, b);
    case POWER: return power(w, a, b);
    case NEGATE: return frac_neg(w, a);
    case FLOOR: return frac_floor(w, a);
    case CEILING: return frac_ceil(w, a);
    default: return frac_div(w, a, b);
  }
}

// A whole number as a plain one, unless that would round it.
static void push_whole(CallContext *context, Frac whole) {
  double number = frac_to_double(whole);
  bool fits = number < 0x1p53 && number > -0x1p53;
  context_push_value(context, fits ? value_number(number) : value_frac(&context->work, whole));
}

static void operate(Work *w, void *data) {
  CallContext *context = context_of(w);
  lua_State *L = context->L;
  Operation operation = *(Operation *)data;
  w->blame = (Blame){"frac"};
  Frac a = context_to_time(context, 1);
  Frac b = context->index > 2 && !lua_isnil(L, 2) ? context_to_time(context, 2) : frac_int(1);
  if (operation != MAKE && context->index > 2 && lua_isnil(L, 2))
    value_fail(w, "a number", (Value){VALUE_NONE});
  switch (operation) {
    case EQUAL: lua_pushboolean(L, frac_eq(a, b)); break;
    case LESS: lua_pushboolean(L, frac_lt(a, b)); break;
    case LESS_OR_EQUAL: lua_pushboolean(L, frac_le(a, b)); break;
    case TO_NUMBER: lua_pushnumber(L, frac_to_double(a)); break;
    case TO_STRING: lua_pushstring(L, frac_show(w, a)); break;
    case NUMERATOR: push_whole(context, frac_numerator(w, a)); break;
    case DENOMINATOR: push_whole(context, frac_denominator(w, a)); break;
    default: push_frac(L, frac_reduce(calculate(w, operation, a, b)));
  }
}

// In frac(1, 3) * sine, the pattern's operator is the one that is meant.
static bool defer_to_pattern(lua_State *L, const char *metamethod) {
  if (!to_pattern(L, 2) || !luaL_getmetafield(L, 2, metamethod))
    return false;
  lua_insert(L, 1);
  lua_call(L, 2, 1);
  return true;
}

// Upvalues: the Operation, and the name of its metamethod or method.
static int dispatch(lua_State *L) {
  Operation operation = (Operation)lua_tointeger(L, lua_upvalueindex(1));
  if (operation == EQUAL && (!to_frac(L, 1) || !to_frac(L, 2))) {
    lua_pushboolean(L, false);
    return 1;
  }
  if (defer_to_pattern(L, lua_tostring(L, lua_upvalueindex(2))))
    return 1;
  if (lua_gettop(L) == 0)
    lua_pushnil(L);
  return context_do(L, operate, &operation);
}

static void set_operation(lua_State *L, const char *name, Operation operation) {
  lua_pushinteger(L, operation);
  lua_pushstring(L, name);
  lua_pushcclosure(L, dispatch, 2);
  lua_setfield(L, -2, name);
}

// So that "at " .. time works.
static int concatenate(lua_State *L) {
  if (defer_to_pattern(L, "__concat"))
    return 1;
  lua_settop(L, 2);
  for (int i = 1; i <= 2; i++) {
    if (to_frac(L, i) && luaL_callmeta(L, i, "__tostring"))
      lua_replace(L, i);
    luaL_checkstring(L, i);
  }
  lua_concat(L, 2);
  return 1;
}

static void push_methods(lua_State *L) {
  lua_newtable(L);
  set_operation(L, "floor", FLOOR);
  set_operation(L, "ceil", CEILING);
  set_operation(L, "numerator", NUMERATOR);
  set_operation(L, "denominator", DENOMINATOR);
  set_operation(L, "tonumber", TO_NUMBER);
}

void open_fracs(lua_State *L) {
  static const char *const metamethods[] = {
      [ADD] = "__add",    [SUBTRACT] = "__sub",      [MULTIPLY] = "__mul",
      [DIVIDE] = "__div", [FLOOR_DIVIDE] = "__idiv", [MODULO] = "__mod",
      [POWER] = "__pow",  [NEGATE] = "__unm",        [EQUAL] = "__eq",
      [LESS] = "__lt",    [LESS_OR_EQUAL] = "__le",  [TO_STRING] = "__tostring"};
  set_operation(L, "frac", MAKE);
  push_frac_type(L);
  for (size_t i = 0; i < COUNT_OF(metamethods); i++)
    if (metamethods[i])
      set_operation(L, metamethods[i], (Operation)i);
  set_function(L, "__concat", concatenate);
  set_text(L, "__name", "frac");
  push_methods(L);
  lua_setfield(L, -2, "__index");
  lua_pop(L, 1);
}
