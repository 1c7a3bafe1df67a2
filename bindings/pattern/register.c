// Reading an argument as the function table does, for the functions that users register.
#include "binding.h"
#include "call/arguments.h"
#include "call/call.h"
#include "call/probe.h"
#include "pattern/primitives.h"

enum { KIND = 1, FUNCTION, ARGUMENT, GIVEN };

static const Param kinds[] = {
    TIME("time"),       NUMBER("number"),       NOTE("note"),
    INTEGER("integer"), WORD("word"),           {SHAPE_PLAIN, "boolean", .reader = {READ_BOOL}},
    PATTERN("pattern"), TRANSFORM("transform"), CALLBACK("function"),
    VALUE("value"),
};

static void push_read(CallContext *context, const Param *kind, Value given) {
  const Node *node = value_as_pattern(&context->work, given, kind->reader);
  const Value *constant = kind->shape == SHAPE_PLAIN ? pat_constant(node) : NULL;
  if (constant)
    context_push_value(context, *constant);
  else
    context_push_pattern(context, pattern_seal(&context->work, node));
  lua_pushboolean(context->L, kind->shape == SHAPE_PLAIN && !constant);
}

static void run_read(Work *w, void *data) {
  const Param *kind = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, FUNCTION), context_to_name(context, ARGUMENT)};
  if (kind->shape == SHAPE_FIXED) {
    lua_pushvalue(context->L, GIVEN);
    return;
  }
  Value given = context_to_value(context, GIVEN);
  probe_argument(w, PROBE_CONTROLS, kind, given);
  if (kind->shape == SHAPE_PLAIN || kind->shape == SHAPE_PATTERN) {
    push_read(context, kind, given);
    return;
  }
  argument_convert(w, kind, given);
  if (given.type == VALUE_FUNCTION)
    lua_pushvalue(context->L, GIVEN);
  else // controls, which as a pattern can be called
    push_read(context, &(const Param)PATTERN("controls"), given);
}

// core.readargument(kind, function's name, argument's name, value) returns the value as read, and
// whether that is a pattern standing in for a plain value.
static int read_argument(lua_State *L) {
  const char *name = luaL_checkstring(L, KIND);
  luaL_checkstring(L, FUNCTION);
  luaL_checkstring(L, ARGUMENT);
  lua_settop(L, GIVEN);
  for (size_t i = 0; i < COUNT_OF(kinds); i++)
    if (strcmp(kinds[i].name, name) == 0)
      return context_do(L, run_read, (void *)&kinds[i]);
  return luaL_argerror(L, KIND, "no such kind");
}

void open_register(lua_State *L) {
  set_function(L, "readargument", read_argument);
  lua_newtable(L);
  for (size_t i = 0; i < COUNT_OF(kinds); i++) {
    lua_pushstring(L, kinds[i].name);
    lua_rawseti(L, -2, (int)i + 1);
  }
  lua_setfield(L, -2, "kinds");
}
