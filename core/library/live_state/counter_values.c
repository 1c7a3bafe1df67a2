#include "library/live_state/counter_values.h"

#include <math.h>

#include "controls/keys.h"

static bool is_kind(const List *list, const char *kind, size_t count, ValueType second) {
  return list->count == count && list->items[0].type == VALUE_WORD &&
         strcmp(list->items[0].word->text, kind) == 0 && list->items[1].type == second;
}

static bool is_count(const List *list) {
  return is_kind(list, "count", 3, VALUE_WORD);
}

static bool is_take(const List *list) {
  return is_kind(list, "take", 3, VALUE_WORD) && list->items[2].type == VALUE_LIST &&
         list->items[2].list->count > 0;
}

static bool is_operation(const List *list) {
  return is_kind(list, "operate", 4, VALUE_NUMBER) && list->items[1].number >= OP_ADD &&
         list->items[1].number <= OP_POW;
}

bool value_is_counter_ref(Value value) {
  return value.type == VALUE_LIST &&
         (is_count(value.list) || is_take(value.list) || is_operation(value.list));
}

static Value counter_ref_new(Work *w, const char *kind, const Value *fields, size_t count) {
  List *list = list_new(w, count + 1);
  list->items[0] = value_text(w, kind);
  memcpy(list->items + 1, fields, count * sizeof *fields);
  return value_list(list);
}

Value counter_ref_count(Work *w, const Word *name, double modulus) {
  return counter_ref_new(w, "count", (Value[]){value_word(name), value_number(modulus)}, 2);
}

Value counter_ref_take(Work *w, const Word *name, const List *values) {
  return counter_ref_new(w, "take", (Value[]){value_word(name), value_list(values)}, 2);
}

Value counter_ref_operate(Work *w, Operator op, Value left, Value right) {
  return counter_ref_new(w, "operate", (Value[]){value_number(op), left, right}, 3);
}

// ---- Resolving ----

typedef struct Advanced {
  const struct Advanced *next;
  const char *name;
  double count;
} Advanced;

typedef struct Resolver {
  Advance advance;
  void *data;
  const Advanced *advanced; // for this onset
} Resolver;

static double count_of(Work *w, Resolver *resolver, const char *name, double modulus) {
  for (const Advanced *done = resolver->advanced; done; done = done->next)
    if (strcmp(done->name, name) == 0)
      return modulus > 0 ? fmod(done->count, modulus) : done->count;
  double count = resolver->advance(w, resolver->data, name, modulus);
  resolver->advanced = WORK_NEW(w, Advanced, resolver->advanced, name, count);
  return count;
}

static Value resolve(Work *w, Resolver *resolver, Value value) {
  if (!value_is_counter_ref(value))
    return value;
  work_descend(w);
  const Value *items = value.list->items;
  if (is_count(value.list))
    return value_number(count_of(w, resolver, items[1].word->text, value_as_number(w, items[2])));
  if (is_take(value.list)) {
    const List *values = items[2].list;
    return values->items[(size_t)count_of(w, resolver, items[1].word->text, 0) % values->count];
  }
  double left = value_as_number(w, resolve(w, resolver, items[2]));
  double right = value_as_number(w, resolve(w, resolver, items[3]));
  return value_finite(operator_calculate((Operator)items[1].number, left, right));
}

const Controls *counter_refs_resolve(Work *w, const Controls *controls, Advance advance,
                                     void *data) {
  Resolver resolver = {advance, data};
  const Controls *resolved = controls;
  for (const Control *item = controls->items; item < controls->items + controls->count; item++) {
    if (!value_is_counter_ref(item->value))
      continue;
    const Key *key = key_eq(item->key, KEY(s)) ? KEY(s) : item->key;
    Value value = value_read(w, key->type, resolve(w, &resolver, item->value));
    resolved = controls_merge(w, resolved, key_wrap(w, key, value).controls);
  }
  return resolved;
}
