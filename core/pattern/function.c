#include "pattern/function.h"

#include "pattern/pattern.h"
#include "pattern/primitives.h"

size_t function_next_alias(const char **cursor) {
  if (!*cursor)
    return 0;
  *cursor += strspn(*cursor, " ");
  return strcspn(*cursor, " ");
}

bool aliases_hold(const char *aliases, const char *name) {
  for (size_t length; (length = function_next_alias(&aliases)) > 0; aliases += length)
    if (strncmp(aliases, name, length) == 0 && name[length] == '\0')
      return true;
  return false;
}

const Node **arg_patterns(Work *w, Arg list) {
  const Node **patterns = nodes_new(w, (int64_t)list.list.count);
  for (size_t i = 0; i < list.list.count; i++)
    patterns[i] = list.list.items[i].pattern;
  return patterns;
}

const Node **arg_apply_each(Work *w, Arg transforms, const Node *p) {
  const Node **patterns = nodes_new(w, (int64_t)transforms.list.count);
  for (size_t i = 0; i < transforms.list.count; i++)
    patterns[i] = transform_apply(w, transforms.list.items[i].transform, p);
  return patterns;
}

const Arg *arg_named(Work *w, Arg table, const char *name, size_t length) {
  for (size_t i = 0; i < table.list.count; i++) {
    const Arg *pair = table.list.items[i].list.items;
    work_spend(w, 1);
    if (word_spells(w, pair[0].word, name, length))
      return &pair[1];
  }
  return NULL;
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
