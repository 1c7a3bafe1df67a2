#include "pattern/function.h"

#include "pattern/pattern.h"
#include "pattern/primitives.h"

const Node **arg_patterns(Work *w, Arg list) {
  const Node **patterns = nodes_new(w, (int64_t)list.list.count);
  for (size_t i = 0; i < list.list.count; i++)
    patterns[i] = list.list.items[i].pattern;
  return patterns;
}

const Node *builder_call(Work *w, const Callback *builder, Value value, const Node *const *patterns,
                         size_t count) {
  Value *args = WORK_ARRAY(w, Value, count + 1);
  size_t used = 0;
  if (value.type != VALUE_NONE)
    args[used++] = value;
  for (size_t i = 0; i < count; i++)
    args[used++] = (Value){VALUE_PATTERN, .pattern = pattern_seal(w, patterns[i])};
  return callback_call_for_pattern(w, builder, args, used);
}
