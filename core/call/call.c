#include "call/call.h"

#include "call/arguments.h"
#include "call/lift.h"
#include "call/probe.h"
#include "library/support/random.h"
#include "pattern/places.h"
#include "pattern/primitives.h"

Signature function_signature(const Function *function) {
  Signature signature = {.subject = -1};
  for (const Param *param = function->params; param->shape != SHAPE_END; param++) {
    if (param_is_implicit(param))
      continue;
    if (param->shape == SHAPE_SUBJECT)
      signature.subject = (int)signature.most;
    signature.most++;
    signature.required += !param->is_optional;
    signature.is_variadic = param->shape == SHAPE_LIST;
  }
  return signature;
}

const char *function_usage(Work *w, const Function *function) {
  const char *names = "";
  for (const Param *param = function->params; param->shape != SHAPE_END; param++)
    if (!param_is_implicit(param))
      names = work_format(w, param->is_optional ? "%s[%s%s]" : "%s%s%s", names, *names ? ", " : "",
                          param->name);
  return work_format(w, "%s(%s)", function->name, names);
}

static const Param *last_given(const Function *function) {
  const Param *last = NULL;
  for (const Param *param = function->params; param->shape != SHAPE_END; param++)
    last = param_is_implicit(param) ? last : param;
  return last;
}

// Whether a lone list is the whole argument, or one plain item that is itself a list or tuple.
static bool is_whole_list(const Param *param, Value value) {
  if (value.type != VALUE_LIST)
    return false;
  bool items_are_lists = param->items->shape == SHAPE_LIST || param->items->shape == SHAPE_TUPLE;
  return !items_are_lists || value.list->count == 0 || value.list->items[0].type == VALUE_LIST;
}

// Turns stack(a, b) into stack({a, b}). Returns as many values as the function has parameters.
static const Value *gather_last(Work *w, const Function *function, size_t last, const Value *args,
                                size_t count) {
  if (count == last + 1 && is_whole_list(last_given(function), args[last]))
    return args;
  List *rest = list_new(w, count - last);
  for (size_t i = last; i < count; i++)
    rest->items[i - last] = args[i];
  Value *gathered = WORK_ARRAY(w, Value, last + 1);
  for (size_t i = 0; i < last; i++)
    gathered[i] = args[i];
  gathered[last] = value_list(rest);
  return gathered;
}

static void take_argument(Work *w, Call *call, size_t i, Value value, Probe probe) {
  const Param *param = &call->function->params[i];
  w->blame.argument = param->name;
  probe_argument(w, probe, param, value);
  if (param->shape != SHAPE_PLAIN || !call->function->build) {
    call->args[i] = argument_convert(w, param, value);
    return;
  }
  const Node *values = value_as_pattern(w, value, param->reader);
  const Value *constant = pat_constant(values);
  call->is_patterned[i] = !constant;
  if (constant && pat_constant_origin(values))
    call->places = origin_with_places(w, call->places, pat_constant_origin(values));
  call->args[i] = constant ? argument_from_read(w, param, *constant) : (Arg){.pattern = values};
}

// The arguments of a call, and what becomes of them.
typedef struct Given {
  const Value *args;
  size_t count;
  uint64_t *seeds; // without them it is a partial call, which has no subject
  Probe probe;
  Call call;
} Given;

static void take_arguments(Work *w, void *data) {
  Given *given = data;
  Call *call = &given->call;
  size_t used = 0;
  for (const Param *param = call->function->params; param->shape != SHAPE_END;
       param++, call->count++) {
    if (param->shape == SHAPE_PRESET)
      call->args[call->count] = *param->preset;
    else if (param->shape == SHAPE_COMPILER)
      call->args[call->count].as_pattern = result_as_pattern;
    else if (param->shape == SHAPE_SEED)
      call->args[call->count].seed = given->seeds ? random_next(given->seeds) : 0;
    else if (used + 1 < given->count && param->is_optional && given->args[used].type == VALUE_NONE)
      used++;
    else if (used < given->count && (given->seeds || param->shape != SHAPE_SUBJECT))
      take_argument(w, call, call->count, given->args[used++], given->probe);
  }
  w->blame.argument = NULL;
}

// Whether the arguments would do, if the one at `from` were moved to `to`.
static bool fits_when_moved(Work *w, const Given *given, size_t from, size_t to) {
  Value moved[MAX_PARAMS];
  for (size_t i = 0, next = 0; i < given->count; i++) {
    next += next == from;
    moved[i] = given->args[i == to ? from : next++];
  }
  uint64_t seeds = 0;
  Given trial = {
      moved, given->count, given->seeds ? &seeds : NULL, PROBE_VALUES, {given->call.function}};
  return work_try(w, take_arguments, &trial);
}

// Fails again with the error that the arguments gave, and the right order if another would do.
static _Noreturn void fail_arguments(Work *w, const Given *given) {
  char error[WORK_ERROR_SIZE];
  memcpy(error, w->error, sizeof error);
  bool fits = false;
  for (size_t from = 0; from < given->count; from++)
    for (size_t to = 0; to < given->count && !fits; to++)
      fits = from != to && fits_when_moved(w, given, from, to);
  memcpy(w->error, error, sizeof error);
  if (fits)
    work_rethrow_advising(w, "the order of the arguments is %s",
                          function_usage(w, given->call.function));
  work_rethrow(w);
}

static void take_or_advise(Work *w, Given *given) {
  if (given->count < 2)
    take_arguments(w, given);
  else if (!work_try(w, take_arguments, given))
    fail_arguments(w, given);
}

// This is done here and not by the function, which a patterned argument has queries build anew.
static void cache_subject(Work *w, Call *call) {
  for (size_t i = 0; i < call->count; i++)
    if (call->function->params[i].shape == SHAPE_SUBJECT)
      call->args[i].pattern = pat_cached(w, CACHE_REJOINED, call->args[i].pattern);
}

static void apply_variations(Work *w, Call *call) {
  const Param *params = call->function->params;
  const Node *subject = NULL;
  for (size_t i = 0; i < call->count; i++)
    subject = params[i].shape == SHAPE_SUBJECT ? call->args[i].pattern : subject;
  for (size_t i = 0; i < call->count; i++) {
    if (params[i].shape == SHAPE_VARIATION) {
      w->blame.argument = params[i].name;
      const Node *input = params[i].is_shared ? pat_shared(w, subject) : subject;
      call->args[i].pattern = transform_apply(w, call->args[i].transform, input);
    }
  }
  w->blame.argument = NULL;
}

// A subject that comes back as it is stays so, since a chain of controls is known by its node.
static const Node *add_places(Work *w, const Call *call, const Node *result) {
  for (size_t i = 0; i < call->count; i++)
    if (call->function->params[i].shape == SHAPE_SUBJECT && call->args[i].pattern == result)
      return result;
  return pat_add_places(w, call->places, result);
}

Value function_call(Work *w, const Function *function, const Value *args, size_t count,
                    uint64_t *seeds) {
  w->blame = (Blame){function->name};
  Signature signature = function_signature(function);
  if (signature.is_variadic && count + 1 >= signature.most &&
      (count > 0 || signature.subject < 0)) {
    args = gather_last(w, function, signature.most - 1, args, count);
    count = signature.most;
  }
  if (count < signature.required || count > signature.most)
    work_fail(w, "expected %s, got %zu argument%s", function_usage(w, function), count,
              count == 1 ? "" : "s");

  Given given = {args, count, seeds, count > 1 ? PROBE_CONTROLS : PROBE_NOTHING, {function}};
  take_or_advise(w, &given);
  Call *call = &given.call;
  if (function->caching)
    cache_subject(w, call);
  apply_variations(w, call);
  if (function->compute)
    return function->compute(w, call->args);
  const Node *result = call_lift(w, call);
  if (call->places)
    result = add_places(w, call, result);
  // What calls the host cannot be kept from one slice to the next.
  if (function->caching && !w->needs_host)
    result = pat_cached(w, function->caching, result);
  return (Value){VALUE_PATTERN, .pattern = pattern_seal(w, result)};
}

void function_check_partial(Work *w, const Function *function, const Value *args, size_t count) {
  w->blame = (Blame){function->name};
  take_or_advise(w, &(Given){args, count, NULL, PROBE_CONTROLS, {function}});
}
