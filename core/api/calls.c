// Calls of the vocabulary by name, and the two kinds of function that a host can pass.
#include "api/closure.h"
#include "base/text.h"
#include "library/live_state/control_forms.h"
#include "library/operators.h"

static const char CHAIN[] = "..";

// ---- Calls ----

static _Noreturn void fail_unknown(Work *w, const char *name) {
  Nearest nearest = {.wanted = name};
  for (const Family *const *family = catalogue; *family; family++)
    for (size_t i = 0; i < (*family)->count; i++)
      nearest_offer(&nearest, (*family)->functions[i].name);
  nearest_fail(w, &nearest, "function");
}

// It lasts as long as the contents of `w`.
static const Function *find_function(Work *w, const char *name) {
  const Function *function = catalogue_find(name);
  if (function)
    return function;
  ControlForm *form = work_alloc(w, sizeof *form);
  if (!control_form_init(form, name))
    fail_unknown(w, name);
  return &form->function;
}

static Value chain(Work *w, const List *links) {
  w->blame = (Blame){"operator .."};
  if (links->count == 0)
    work_fail(w, "expected at least one pattern");
  const Node *node = value_as_pattern(w, links->items[0], (Reader){READ_ANY});
  for (size_t i = 1; i < links->count; i++)
    node = pat_set_chain(w, node, value_as_pattern(w, links->items[i], (Reader){READ_ANY}));
  return (Value){VALUE_PATTERN, .pattern = pattern_seal(w, node)};
}

// A call has a Work of its own, since sealing its result must not take the arena of a query.
typedef struct NestedCall {
  const char *name;
  Value args, result;
} NestedCall;

static void run_nested(Work *w, void *data) {
  NestedCall *nested = data;
  const Host *host = w->host;
  const List *args = value_adopt(w, nested->args).list;
  nested->result =
      strcmp(nested->name, CHAIN) == 0
          ? chain(w, args)
          : function_call(w, find_function(w, nested->name), args->items, args->count, host->seeds);
}

static void take_result(Work *w, void *data) {
  NestedCall *nested = data;
  nested->result = value_adopt(w, nested->result);
}

static Value call_apart(Work *w, const char *name, const List *args) {
  NestedCall nested = {name, value_list(args)};
  Work inner;
  work_init(&inner);
  inner.host = w->host;
  inner.stack_floor = w->stack_floor;
  inner.steps_left = w->steps_left;
  bool is_done = work_try(&inner, run_nested, &nested);
  if (!is_done)
    memcpy(w->error, inner.error, sizeof w->error);
  w->steps_left = inner.steps_left;
  is_done = is_done && work_try(w, take_result, &nested);
  work_free(&inner);
  if (!is_done)
    work_rethrow(w);
  return nested.result;
}

// ---- Functions as values ----

typedef struct Invocation {
  const Closure *closure;
  const Value *args;
  size_t count;
  Value result;
} Invocation;

static void invoke(Work *w, void *data) {
  Invocation *call = data;
  call->result = call->closure->run(w, call->closure, call->args, call->count);
}

// During a query, every call draws the same seeds, so that slicing changes nothing.
static Value call_closure(Work *w, const Callback *callback, const Value *args, size_t count) {
  Invocation call = {(const Closure *)callback, args, count};
  Host *host = w->host;
  uint64_t own = (uint64_t)callback->handle, *outer = host->seeds;
  host->seeds = outer ? outer : &own;
  bool is_done = work_try(w, invoke, &call);
  host->seeds = outer;
  if (!is_done)
    work_rethrow(w);
  return call.result;
}

static Value closure_new(Work *w, Closure closure) {
  const Host *host = w->host;
  closure.callback = (Callback){call_closure, result_as_pattern, (int64_t)*host->seeds};
  return (Value){VALUE_FUNCTION, .function = callback_adopt(w, &closure.callback)};
}

static Value run_named(Work *w, const Closure *self, const Value *args, size_t count) {
  const List *given = self->given;
  size_t taken = given->count > 0 && count > 1 ? 1 : count;
  List *all = list_new(w, given->count + taken);
  for (size_t i = 0; i < given->count; i++)
    all->items[i < self->subject ? i : i + taken] = given->items[i];
  for (size_t i = 0; i < taken; i++)
    all->items[self->subject + i] = args[i];
  return call_apart(w, self->name, all);
}

Value call_by_name(Work *w, const char *name, const List *args) {
  if (strcmp(name, CHAIN) == 0)
    return call_apart(w, name, args);
  const Function *function = find_function(w, name);
  Signature signature = function_signature(function);
  if (args->count == 0 && signature.most > 0)
    return closure_new(w, (Closure){.run = run_named, .name = name, .given = args});
  size_t subject = (size_t)signature.subject;
  if (signature.subject < 0 || subject >= signature.required ||
      args->count + 1 != signature.required)
    return call_apart(w, name, args);
  Blame outer = w->blame;
  function_check_partial(w, function, args->items, args->count);
  w->blame = outer;
  return closure_new(w,
                     (Closure){.run = run_named, .name = name, .given = args, .subject = subject});
}

// ---- The host's functions ----

static Value run_hosts(Work *w, const Closure *self, const Value *args, size_t count) {
  neap_frame frame = {w, args, count};
  self->function(&frame, self->data);
  if (frame.has_failed)
    work_rethrow(w);
  return frame.result;
}

Value callback_from_public(Work *w, neap_function function, void *data) {
  if (!function)
    work_fail(w, "expected a function, got NULL");
  return closure_new(w, (Closure){.run = run_hosts, .function = function, .data = data});
}
