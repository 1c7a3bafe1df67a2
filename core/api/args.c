// A host's descriptions, made into values.
#include <math.h>

#include "api/api.h"
#include "controls/keys.h"

enum { DEEPEST_TABLE = 32 };

static Value convert(Work *w, const neap_arg *arg, int depth);

static Value to_number(Work *w, double number) {
  if (!isfinite(number))
    work_fail(w, "expected a finite number, got %s", isnan(number) ? "NaN" : "infinity");
  return value_number(number);
}

static const char *check_text(Work *w, const char *text, const char *what) {
  if (!text)
    work_fail(w, "expected %s, got NULL", what);
  return text;
}

static Value to_pattern(Work *w, Pattern *pattern) {
  if (!pattern)
    work_fail(w, "expected a pattern, got NULL");
  return value_adopt(w, (Value){VALUE_PATTERN, .pattern = pattern});
}

static List *to_list(Work *w, const neap_arg *arg, int depth) {
  if (depth > DEEPEST_TABLE)
    work_fail(w, "tables nested too deeply: the limit is %d", DEEPEST_TABLE);
  if (arg->as.list.count > 0 && !arg->as.list.items)
    work_fail(w, "expected %zu items, got NULL", arg->as.list.count);
  if (arg->as.list.count > LIMIT_QUERY_EVENTS)
    work_fail(w, "too many items: the limit is 5 million");
  List *list = list_new(w, arg->as.list.count);
  for (size_t i = 0; i < list->count; i++) {
    list->items[i] = convert(w, &arg->as.list.items[i], depth);
    if (depth > 0 && list->items[i].type == VALUE_NONE)
      work_fail(w, "item %zu of a list or table is nothing", i + 1);
  }
  return list;
}

static Value to_controls(Work *w, const neap_arg *arg, int depth) {
  List *values = to_list(w, arg, depth);
  Controls *controls = controls_copy(w, NULL, values->count);
  for (size_t i = 0; i < values->count; i++) {
    const char *name = check_text(w, arg->as.list.items[i].key, "a key from neap_entry");
    const Key *key = key_named(w, name, READ_ANY);
    if (key->type != READ_WORD) // {n = "c"} means what n"c" does
      value_try_read(w, key->type, &values->items[i]);
    work_spend(w, (int64_t)i);
    controls_put(controls, key, values->items[i]);
  }
  return value_controls(controls);
}

static Value to_result(Work *w, const neap_arg *arg) {
  Blame outer = w->blame;
  w->blame = (Blame){check_text(w, arg->text, "a function's name")};
  const List *args = to_list(w, arg, 0);
  w->blame = outer;
  return call_by_name(w, arg->text, args);
}

static Value convert(Work *w, const neap_arg *arg, int depth) {
  work_descend(w);
  switch (arg->kind) {
    case NEAP_ARG_NOTHING: return (Value){VALUE_NONE};
    case NEAP_ARG_NUMBER: return to_number(w, arg->as.number);
    case NEAP_ARG_FRACTION: return value_frac(w, time_from_public(w, arg->as.fraction));
    case NEAP_ARG_BOOLEAN: return value_bool(arg->as.truth);
    case NEAP_ARG_TEXT: return value_text(w, check_text(w, arg->text, "text"));
    case NEAP_ARG_PATTERN: return to_pattern(w, (Pattern *)arg->as.pattern);
    case NEAP_ARG_VALUE:
      return arg->as.value ? value_adopt(w, *(const Value *)arg->as.value) : (Value){VALUE_NONE};
    case NEAP_ARG_LIST: return value_list(to_list(w, arg, depth + 1));
    case NEAP_ARG_TABLE: return to_controls(w, arg, depth + 1);
    case NEAP_ARG_CALL: return to_result(w, arg);
    case NEAP_ARG_FUNCTION:
      return callback_from_public(w, arg->as.function.call, arg->as.function.data);
  }
  work_fail(w, "unknown kind of argument: %d", (int)arg->kind);
}

Value arg_to_value(Work *w, const neap_arg *arg) {
  return convert(w, arg, 0);
}

Pattern *arg_to_pattern(Work *w, const neap_arg *arg) {
  Value value = arg_to_value(w, arg);
  if (value.type == VALUE_FUNCTION && arg->kind == NEAP_ARG_CALL)
    work_fail(w, "expected a pattern, got a function: '%s' lacks an argument", arg->text);
  return pattern_seal(w, value_as_pattern(w, value, (Reader){READ_ANY}));
}
