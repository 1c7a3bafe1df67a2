#include "call/arguments.h"

#include "library/operators.h"
#include "notation/notation.h"

// Each item is a step, as if the list were notation in square brackets.
static const Node *list_as_sequence(Work *w, const List *list, Reader reader) {
  work_descend(w);
  if (list->count == 0)
    return pat_silence();
  const Node **steps = nodes_new(w, (int64_t)list->count);
  for (size_t i = 0; i < list->count; i++)
    steps[i] = value_as_pattern(w, list->items[i], reader);
  if (list->count == 1)
    return steps[0];
  const Node *sequence = pat_fastcat(w, steps, list->count);
  return pat_tabulate(w, node_with_steps(w, sequence, frac_int((int64_t)list->count)));
}

const Node *value_as_pattern(Work *w, Value value, Reader reader) {
  // Checking every event on its way would cost a node; whatever uses the controls checks them.
  bool only_checks = reader.as == READ_CONTROLS && !reader.convert;
  switch (value.type) {
    case VALUE_PATTERN:
      return only_checks ? value.pattern->root : pat_read(w, reader, value.pattern->root);
    case VALUE_WORD: return notation_compile(w, value.word, reader);
    case VALUE_LIST:
      if (reader.as != READ_BYTES)
        return list_as_sequence(w, value.list, reader);
      // fall through
    case VALUE_NUMBER:
    case VALUE_FRAC:
    case VALUE_BOOL:
    case VALUE_CONTROLS: return pat_pure(w, reader_apply(w, reader, value));
    default: break;
  }
  if (reader.as == READ_ANY || reader.as == READ_CONTROLS)
    value_fail(w, "a pattern", value);
  value_fail(w, work_format(w, "%s or a pattern", reading_name(reader.as)), value);
}

const Node *result_as_pattern(Work *w, Value result) {
  if (result.type == VALUE_NONE)
    work_fail(w,
              "the function returned nothing, where a pattern was expected; is `return` missing?");
  if (value_chord_notes(result))
    return pat_pure(w, result);
  return value_as_pattern(w, result, (Reader){READ_ANY});
}

static const Node *apply_function(Work *w, const Transform *self, const Node *p) {
  return builder_call(w, self->data, (Value){VALUE_NONE}, &p, 1);
}

static const Node *apply_controls(Work *w, const Transform *self, const Node *p) {
  return pat_set_chain(w, p, self->data);
}

const Transform *value_as_transform(Work *w, Value value) {
  if (value.type == VALUE_FUNCTION)
    return WORK_NEW(w, Transform, apply_function, value.function);
  if (value.type != VALUE_PATTERN && value.type != VALUE_CONTROLS)
    value_fail(w, "a function or controls to set", value);
  return WORK_NEW(w, Transform, apply_controls,
                  value_as_pattern(w, value, (Reader){READ_CONTROLS}));
}

Arg argument_from_read(Work *w, const Param *param, Value value) {
  switch (param->reader.as) {
    case READ_NUMBER:
    case READ_NOTE: return (Arg){.number = value.number};
    case READ_INTEGER: return (Arg){.integer = value_as_integer(w, value)};
    case READ_TIME: return (Arg){.time = *value.frac};
    case READ_BOOL: return (Arg){.truth = value.truth};
    case READ_WORD: return (Arg){.word = value.word};
    default: return (Arg){.value = value};
  }
}

// A function that is carried as a value can be called by a later query.
static bool holds_function(Value value) {
  for (size_t i = 0; value.type == VALUE_LIST && i < value.list->count; i++)
    if (holds_function(value.list->items[i]))
      return true;
  for (size_t i = 0; value.type == VALUE_CONTROLS && i < value.controls->count; i++)
    if (holds_function(value.controls->items[i].value))
      return true;
  return value.type == VALUE_FUNCTION;
}

static Arg convert_fixed(Work *w, const Param *param, Value value) {
  w->needs_host |= holds_function(value);
  return argument_from_read(w, param, reader_apply(w, param->reader, value));
}

static Arg convert_function(Work *w, const Param *param, Value value) {
  if (value.type != VALUE_FUNCTION)
    value_fail(w, "a function", value);
  w->needs_host |= param->shape == SHAPE_CALLBACK;
  return (Arg){.callback = value.function};
}

static Arg convert_list(Work *w, const Param *param, Value value) {
  if (value.type != VALUE_LIST)
    value_fail(w, "a list", value);
  Arg *items = WORK_ARRAY(w, Arg, value.list->count);
  for (size_t i = 0; i < value.list->count; i++)
    items[i] = argument_convert(w, param->items, value.list->items[i]);
  return (Arg){.list = {items, value.list->count}};
}

static Arg convert_tuple(Work *w, const Param *fields, Value value) {
  size_t count = 0;
  while (fields[count].shape != SHAPE_END)
    count++;
  if (value.type != VALUE_LIST || value.list->count != count) {
    const char *names = fields[0].name;
    for (size_t i = 1; i < count; i++)
      names = work_format(w, "%s, %s", names, fields[i].name);
    value_fail(w, work_format(w, "{%s}", names), value);
  }
  Arg *items = WORK_ARRAY(w, Arg, count);
  for (size_t i = 0; i < count; i++)
    items[i] = argument_convert(w, &fields[i], value.list->items[i]);
  return (Arg){.list = {items, count}};
}

// {name = x} as the list {{name, x}}, which may also be given as such.
static Value as_pairs(Work *w, Value value) {
  if (value.type != VALUE_CONTROLS)
    return value;
  const Controls *named = controls_sorted(w, value.controls);
  List *pairs = list_new(w, named->count);
  for (size_t i = 0; i < named->count; i++)
    pairs->items[i] =
        value_pair(w, value_text(w, named->items[i].key->name), named->items[i].value);
  return value_list(pairs);
}

static Arg convert_named(Work *w, const Param *param, Value value) {
  if (value.type != VALUE_CONTROLS && value.type != VALUE_LIST)
    value_fail(w, "a table of names", value);
  const Param pairs = LIST(param->name, TUPLE("pair", FIXED("name", READ_WORD), param->items[0]));
  return convert_list(w, &pairs, as_pairs(w, value));
}

Arg argument_convert(Work *w, const Param *param, Value value) {
  if (param->prepare)
    value = param->prepare(w, NULL, value);
  switch (param->shape) {
    case SHAPE_PATTERN:
    case SHAPE_SUBJECT: return (Arg){.pattern = value_as_pattern(w, value, param->reader)};
    case SHAPE_TRANSFORM:
    case SHAPE_VARIATION: return (Arg){.transform = value_as_transform(w, value)};
    case SHAPE_CALLBACK:
    case SHAPE_BUILDER: return convert_function(w, param, value);
    case SHAPE_LIST: return convert_list(w, param, value);
    case SHAPE_TUPLE: return convert_tuple(w, param->items, value);
    case SHAPE_NAMED: return convert_named(w, param, value);
    default: return convert_fixed(w, param, value);
  }
}

Arg argument_prepare(Work *w, const Param *param, Arg arg) {
  if (param->shape == SHAPE_TRANSFORM)
    return (Arg){.transform = transform_prepare(w, arg.transform)};
  if (!param->items)
    return arg;
  const Param pair = TUPLE("pair", FIXED("name", READ_WORD), param->items[0]);
  Arg *items = WORK_ARRAY(w, Arg, arg.list.count);
  for (size_t i = 0; i < arg.list.count; i++) {
    const Param *item = param->shape == SHAPE_NAMED   ? &pair
                        : param->shape == SHAPE_TUPLE ? &param->items[i]
                                                      : param->items;
    items[i] = argument_prepare(w, item, arg.list.items[i]);
  }
  return (Arg){.list = {items, arg.list.count}};
}
