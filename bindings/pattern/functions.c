// The three Lua forms of each row of the function table: fast(2, p), p:fast(2) and fast(2).
#include "binding.h"
#include "call/call.h"
#include "library/live_state/control_forms.h"

// The name of the parameter at a position, from 0, among those that the user gives.
static const char *param_name(const Function *function, int position) {
  const char *name = NULL;
  for (const Param *param = function->params; param->shape != SHAPE_END && position >= 0; param++) {
    if (!param_is_implicit(param)) {
      name = param->name;
      position--;
    }
  }
  return name;
}

// `gap` is the position of the subject if the arguments lack it, or -1.
static const Value *take_values(CallContext *context, const Function *function, int gap) {
  Work *w = &context->work;
  Value *values = WORK_ARRAY(w, Value, context->index - 1);
  for (int i = 0; i < context->index - 1; i++) {
    w->blame = (Blame){function->name, param_name(function, i + (gap >= 0 && i >= gap))};
    values[i] = context_to_value(context, i + 1);
  }
  return values;
}

static void run_call(Work *w, void *data) {
  CallContext *context = context_of(w);
  const Value *args = take_values(context, data, -1);
  context_push_value(
      context, function_call(w, data, args, (size_t)context->index - 1, &context->module->seeds));
  stack_prepare_for_chain(context);
}

static void run_check(Work *w, void *data) {
  CallContext *context = context_of(w);
  const Value *args = take_values(context, data, function_signature(data).subject);
  function_check_partial(w, data, args, (size_t)context->index - 1);
  for (int i = 0; context->module->has_locator && i < context->index - 1; i++)
    if (args[i].type == VALUE_WORD && args[i].word->site)
      context_keep_site(context, i + 1, args[i].word);
}

static Function *own_function(lua_State *L) {
  return lua_touserdata(L, lua_upvalueindex(1));
}

// Moves the first argument to where the subject goes.
static void place_subject(lua_State *L, const Function *function) {
  Signature signature = function_signature(function);
  int position = signature.subject + 1, count = lua_gettop(L);
  if (position <= 1 || count < 2)
    return;
  if (count > (int)signature.required && count < position) // optional ones come before it
    lua_settop(L, position);
  lua_pushvalue(L, 1);
  lua_remove(L, 1);
  lua_insert(L, position < lua_gettop(L) ? position : lua_gettop(L));
}

// Upvalues: the row, then the arguments that were given.
static int complete_partial(lua_State *L) {
  lua_settop(L, 1);
  for (int i = 2; !lua_isnone(L, lua_upvalueindex(i)); i++)
    lua_pushvalue(L, lua_upvalueindex(i));
  place_subject(L, own_function(L));
  return context_do(L, run_call, own_function(L));
}

static int call_function(lua_State *L) {
  Function *function = own_function(L);
  Signature signature = function_signature(function);
  int count = lua_gettop(L);
  bool lacks_subject = signature.subject >= 0 && (size_t)signature.subject < signature.required &&
                       count > 0 && (size_t)count + 1 == signature.required;
  if (!lacks_subject)
    return context_do(L, run_call, function);
  context_do(L, run_check, function);
  lua_pushlightuserdata(L, function);
  lua_insert(L, 1);
  lua_pushcclosure(L, complete_partial, count + 1);
  return 1;
}

// The method's name if it was called as p.name(...), and so without its pattern; or NULL. Asking
// Lua how a function was called is slow, so the arguments must give a reason first.
static const char *name_after_dot(lua_State *L, const Function *function) {
  Signature signature = function_signature(function);
  int count = lua_gettop(L);
  bool is_short = (size_t)count < signature.required || count <= signature.subject ||
                  (signature.is_variadic && count == 1);
  lua_Debug frame;
  if ((!is_short && to_pattern(L, 1)) || !lua_getstack(L, 0, &frame) ||
      !lua_getinfo(L, "n", &frame))
    return NULL;
  bool is_dot =
      frame.name && strcmp(frame.namewhat, "field") == 0 &&
      (strcmp(frame.name, function->name) == 0 || aliases_hold(function->aliases, frame.name));
  return is_dot ? frame.name : NULL;
}

typedef struct DotCall {
  Function *function;
  const char *name;
} DotCall;

static void run_dot_call(Work *w, void *data) {
  const DotCall *call = data;
  const char *advice = work_format(
      w, "write p:%s(...) with a colon: after a dot, the pattern is left out", call->name);
  if (!work_try(w, run_call, call->function))
    work_rethrow_advising(w, "%s", advice);
  w->warning[0] = '\0';
  work_warn(w, "%s: %s", call->name, advice);
}

static int call_method(lua_State *L) {
  Function *function = own_function(L);
  const char *name = name_after_dot(L, function);
  if (!function->method_puts_self_first)
    place_subject(L, function);
  if (name)
    return context_do(L, run_dot_call, &(DotCall){function, name});
  return context_do(L, run_call, function);
}

// Pops a value, and gives it each of the function's names in core[table].
static void name_it(lua_State *L, int core, const char *table, const Function *function) {
  lua_getfield(L, core, table);
  const char *alias = function->aliases;
  for (size_t length; (length = function_next_alias(&alias)) > 0; alias += length) {
    lua_pushlstring(L, alias, length);
    lua_pushvalue(L, -3);
    lua_rawset(L, -3);
  }
  lua_insert(L, -2);
  lua_setfield(L, -2, function->name);
  lua_pop(L, 1);
}

static void push_form(lua_State *L, lua_CFunction form, const Function *function) {
  lua_pushlightuserdata(L, (void *)function);
  lua_pushcclosure(L, form, 1);
}

static void add_function(lua_State *L, int core, const Function *function) {
  push_form(L, call_function, function);
  if (function_signature(function).most == 0) {
    lua_call(L, 0, 1);
  } else {
    push_form(L, call_method, function);
    name_it(L, core, "methods", function);
  }
  name_it(L, core, "functions", function);
}

// control_form(name) returns its function and its method, or nothing. The row is never collected.
static int control_form(lua_State *L) {
  const char *name = luaL_checkstring(L, 1);
  ControlForm probe;
  if (!control_form_init(&probe, name) || strlen(name) != lua_rawlen(L, 1))
    return 0;
  ControlForm *form = lua_newuserdata(L, sizeof *form);
  control_form_init(form, name);
  registry_set(L, form);
  push_form(L, call_function, &form->function);
  push_form(L, call_method, &form->function);
  return 2;
}

static void append_name(void *L, const char *name) {
  lua_pushstring(L, name);
  append(L);
}

static int control_form_names(lua_State *L) {
  lua_newtable(L);
  control_forms_list(append_name, L);
  return 1;
}

void open_functions(lua_State *L) {
  int core = lua_gettop(L);
  set_function(L, "control_form", control_form);
  set_function(L, "control_form_names", control_form_names);
  lua_newtable(L);
  lua_setfield(L, core, "functions");
  for (const Family *const *family = catalogue; *family; family++)
    for (size_t i = 0; i < (*family)->count; i++)
      add_function(L, core, &(*family)->functions[i]);
}
