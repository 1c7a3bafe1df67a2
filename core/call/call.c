#include "call/call.h"

#include "call/arguments.h"
#include "call/lift.h"
#include "library/support/random.h"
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

static void take_argument(Work *w, Call *call, size_t i, Value value) {
  const Param *param = &call->function->params[i];
  w->blame.argument = param->name;
  if (param->shape != SHAPE_PLAIN || !call->function->build) {
    call->args[i] = argument_convert(w, param, value);
    return;
  }
  const Node *values = value_as_pattern(w, value, param->reader);
  const Value *constant = pat_constant(values);
  call->is_patterned[i] = !constant;
  call->args[i] = constant ? argument_from_read(w, param, *constant) : (Arg){.pattern = values};
}

// Without `seeds` it is a partial call, which has no subject.
static Call take_arguments(Work *w, const Function *function, const Value *args, size_t count,
                           uint64_t *seeds) {
  Call call = {function};
  size_t used = 0;
  for (const Param *param = function->params; param->shape != SHAPE_END; param++, call.count++) {
    if (param->shape == SHAPE_PRESET)
      call.args[call.count] = *param->preset;
    else if (param->shape == SHAPE_COMPILER)
      call.args[call.count].as_pattern = result_as_pattern;
    else if (param->shape == SHAPE_SEED)
      call.args[call.count].seed = seeds ? random_next(seeds) : 0;
    else if (used < count && (seeds || param->shape != SHAPE_SUBJECT))
      take_argument(w, &call, call.count, args[used++]);
  }
  w->blame.argument = NULL;
  return call;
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

  Call call = take_arguments(w, function, args, count, seeds);
  if (function->caching)
    cache_subject(w, &call);
  apply_variations(w, &call);
  if (function->compute)
    return function->compute(w, call.args);
  const Node *result = call_lift(w, &call);
  // What calls the host cannot be kept from one slice to the next.
  if (function->caching && !w->needs_host)
    result = pat_cached(w, function->caching, result);
  return (Value){VALUE_PATTERN, .pattern = pattern_seal(w, result)};
}

void function_check_partial(Work *w, const Function *function, const Value *args, size_t count) {
  w->blame = (Blame){function->name};
  take_arguments(w, function, args, count, NULL);
}
