#include "pattern/controls.h"

#include <stdlib.h>

bool key_names_eq(const Key *a, const Key *b) {
  return strcmp(a->name, b->name) == 0;
}

const Value *controls_find_named(const Controls *controls, const char *name) {
  for (size_t i = 0; i < controls->count; i++)
    if (strcmp(controls->items[i].key->name, name) == 0)
      return &controls->items[i].value;
  return NULL;
}

double controls_number(const Controls *controls, const Key *key, double otherwise) {
  const Value *value = controls_find(controls, key);
  return value && value->type == VALUE_NUMBER ? value->number : otherwise;
}

static int order_by_name(const void *a, const void *b) {
  return strcmp(((const Control *)a)->key->name, ((const Control *)b)->key->name);
}

Controls *controls_sorted(Work *w, const Controls *controls) {
  work_spend(w, (int64_t)controls->count);
  Controls *sorted = controls_copy(w, controls, 0);
  qsort(sorted->items, sorted->count, sizeof(Control), order_by_name);
  return sorted;
}
