// A pattern's queries and operators in Lua.
#include "binding.h"
#include "call/call.h"
#include "command/table.h"
#include "library/operators.h"
#include "pattern/final_query.h"

// Beyond the arguments lies the context itself, so a missing one must not be read from the stack.
static Value argument(CallContext *context, int index) {
  return index < context->index ? context_to_value(context, index) : (Value){VALUE_NONE};
}

static const Node *operand(CallContext *context, int index, Reading reading) {
  return value_as_pattern(&context->work, argument(context, index), (Reader){reading});
}

static void push_node(CallContext *context, const Node *node) {
  context_push_pattern(context, pattern_seal(&context->work, node));
}

typedef struct QueryKind {
  const char *name;
  size_t (*query)(Work *w, const Node *node, Span span);
  bool with_sources;
} QueryKind;

static const QueryKind query_kinds[] = {
    {"query", node_query_sorted, false},
    {"onsets", node_query_onsets, false},
    {"trace", node_query_sorted, true},
};

// Without `from` it is cycle 0, and without `to` one cycle.
static Span query_span(CallContext *context) {
  Work *w = &context->work;
  w->blame.argument = "from";
  Frac from = context->index > 2 ? context_to_time(context, 2) : frac_int(0);
  w->blame.argument = "to";
  Span span =
      context->index > 3 ? (Span){from, context_to_time(context, 3)} : span_of_cycle(w, from);
  if (frac_lt(span.stop, span.start))
    work_fail(w, "%s is before `from`", frac_show(w, span.stop));
  return span;
}

static void run_query(Work *w, void *data) {
  const QueryKind *kind = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){kind->name};
  Pattern *pattern = to_pattern(context->L, 1);
  if (!pattern && !is_collected_pattern(context->L, 1))
    work_fail(w, "expected a pattern; write p:%s(from, to), with a colon", kind->name);
  const Node *node =
      pattern ? context_keep_pattern(context, pattern, 1) : operand(context, 1, READ_ANY);
  Span span = query_span(context);
  w->blame = (Blame){0};
  w->joins_origins = kind->with_sources;
  kind->query(w, node, span);
  context_push_events(context, kind->with_sources);
}

static int query(lua_State *L) {
  return context_do(L, run_query, lua_touserdata(L, lua_upvalueindex(1)));
}

static void run_first_events(Work *w, void *data) {
  (void)data;
  CallContext *context = context_of(w);
  node_query_sorted(w, operand(context, 1, READ_ANY), query_span(context));
  size_t count = w->count, most = (size_t)lua_tointeger(context->L, 4);
  w->count = count < most ? count : most;
  context_push_events(context, false);
  lua_pushinteger(context->L, (lua_Integer)count);
}

// core.firstevents(p, from, to, most): that many of a query's events, and the count of all. An
// event takes several times the memory as a table, so this is for what cannot use millions.
static int first_events(lua_State *L) {
  return context_do(L, run_first_events, NULL);
}

// An operator of Lua's, and what it builds.
typedef struct Sign {
  const char *metamethod, *symbol;
  const Node *(*build)(CallContext *context, Operator op);
  Operator op;
} Sign;

static const Node *calculate(CallContext *context, Operator op) {
  const Node *left = operand(context, 1, READ_ANY);
  return pat_operate(&context->work, op, FROM_BOTH, left, operand(context, 2, READ_ANY));
}

static const Node *chain(CallContext *context, Operator op) {
  (void)op;
  const Node *left = operand(context, 1, READ_ANY);
  return pat_chain(&context->work, left, operand(context, 2, READ_ANY));
}

static const Node *set(CallContext *context, Operator op) {
  (void)op;
  const Node *left = operand(context, 1, READ_ANY);
  return pat_set_chain(&context->work, left, operand(context, 2, READ_ANY));
}

// Calling controls sets them, so that they serve as transforms in Lua code too.
static const Node *set_on_argument(CallContext *context, Operator op) {
  (void)op;
  const Node *controls = operand(context, 1, READ_ANY);
  return pat_set_chain(&context->work, operand(context, 2, READ_CONTROLS), controls);
}

static const Sign signs[] = {
    {"__add", "+", calculate, OP_ADD}, {"__sub", "-", calculate, OP_SUB},
    {"__mul", "*", calculate, OP_MUL}, {"__div", "/", calculate, OP_DIV},
    {"__mod", "%", calculate, OP_MOD}, {"__pow", "^", calculate, OP_POW},
    {"__concat", "..", chain},         {"__bor", "|", set},
    {"__call", "()", set_on_argument},
};

static void run_operator(Work *w, void *data) {
  const Sign *sign = data;
  w->blame = (Blame){work_format(w, "operator %s", sign->symbol)};
  push_node(context_of(w), sign->build(context_of(w), sign->op));
}

// A pattern that is called in vain is often a variable with the name of one of neap's functions.
static void run_call_operator(Work *w, void *data) {
  if (work_try(w, run_operator, data))
    return;
  lua_State *L = context_of(w)->L;
  lua_Debug frame;
  const char *name = lua_getstack(L, 0, &frame) && lua_getinfo(L, "n", &frame) ? frame.name : NULL;
  if (name && (catalogue_find(name) || command_find(name)))
    work_rethrow_advising(
        w,
        "your variable '%s' is a pattern, and hides neap's function; rename it, or write neap.%s",
        name, name);
  work_rethrow(w);
}

static int operate(lua_State *L) {
  Sign *sign = lua_touserdata(L, lua_upvalueindex(1));
  if (sign->build == chain)
    stack_enter_chain(L);
  return context_do(L, sign->build == set_on_argument ? run_call_operator : run_operator, sign);
}

static void run_to_pattern(Work *w, void *data) {
  (void)data;
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, 2)};
  push_node(context, operand(context, 1, READ_ANY));
}

// core.topattern(value [, whom to blame])
static int convert(lua_State *L) {
  lua_settop(L, 2);
  return context_do(L, run_to_pattern, NULL);
}

// core.ispattern(value)
static int is_pattern(lua_State *L) {
  lua_pushboolean(L, to_pattern(L, 1) != NULL);
  return 1;
}

static void run_show_value(Work *w, void *data) {
  (void)data;
  lua_pushstring(context_of(w)->L, value_show(w, argument(context_of(w), 1)));
}

// core.showvalue(value)
static int show_value(lua_State *L) {
  return context_do(L, run_show_value, NULL);
}

static void set_closure(lua_State *L, const char *name, lua_CFunction function, const void *data) {
  lua_pushlightuserdata(L, (void *)data);
  lua_pushcclosure(L, function, 1);
  lua_setfield(L, -2, name);
}

// Leaves core.methods and core.metatable for the vocabulary and for init.lua to fill further.
void open_patterns(lua_State *L) {
  set_function(L, "topattern", convert);
  set_function(L, "ispattern", is_pattern);
  set_function(L, "firstevents", first_events);
  set_function(L, "showvalue", show_value);

  push_pattern_type(L);
  for (size_t i = 0; i < COUNT_OF(signs); i++)
    set_closure(L, signs[i].metamethod, operate, &signs[i]);
  set_text(L, "__name", "pattern");

  lua_newtable(L);
  for (size_t i = 0; i < COUNT_OF(query_kinds); i++)
    set_closure(L, query_kinds[i].name, query, &query_kinds[i]);
  lua_pushvalue(L, -1);
  lua_setfield(L, -3, "__index");
  lua_setfield(L, -3, "methods");
  lua_setfield(L, -2, "metatable");
}
