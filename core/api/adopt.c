// Copying a value from one Work into another.
#include "api/closure.h"
#include "controls/keys.h"

const Callback *callback_adopt(Work *w, const Callback *callback) {
  Closure *copy = work_copy(w, callback, sizeof *copy);
  if (copy->name) {
    copy->name = work_copy_text(w, copy->name, strlen(copy->name));
    copy->given = value_adopt(w, value_list(copy->given)).list;
  }
  return &copy->callback;
}

static Value adopt_word(Work *w, const Word *word) {
  Word *copy = word_new(w, word->text, word->length);
  copy->is_literal = word->is_literal;
  return value_word(copy);
}

static Value adopt_list(Work *w, const List *list) {
  List *copy = list_new(w, list->count);
  for (size_t i = 0; i < list->count; i++)
    copy->items[i] = value_adopt(w, list->items[i]);
  return value_list(copy);
}

static Value adopt_controls(Work *w, const Controls *controls) {
  Controls *copy = controls_copy(w, controls, 0);
  for (Control *item = copy->items; item < copy->items + copy->count; item++)
    *item = (Control){key_named(w, item->key->name, item->key->type), value_adopt(w, item->value)};
  return value_controls(copy);
}

static void put(Work *w, Controls *table, const char *name, Value value) {
  controls_put(table, key_named(w, name, READ_ANY), value_adopt(w, value));
}

static Value span_table(Work *w, Span span) {
  Controls *table = controls_copy(w, NULL, 2);
  put(w, table, "start", value_frac(w, span.start));
  put(w, table, "stop", value_frac(w, span.stop));
  return value_controls(table);
}

// As the table that event_from_value reads.
static Value adopt_event(Work *w, const Event *event) {
  Controls *table = controls_copy(w, NULL, 3);
  put(w, table, "value", event->value);
  put(w, table, "part", span_table(w, event->part));
  if (!event->is_signal)
    put(w, table, "whole", span_table(w, event->whole));
  return value_controls(table);
}

Value value_adopt(Work *w, Value value) {
  work_descend(w);
  switch (value.type) {
    case VALUE_WORD: return adopt_word(w, value.word);
    case VALUE_CONTROLS: return adopt_controls(w, value.controls);
    case VALUE_FRAC: return value_frac(w, frac_copy(w, *value.frac));
    case VALUE_LIST: return adopt_list(w, value.list);
    case VALUE_PATTERN: work_keep(w, value.pattern); return value;
    case VALUE_FUNCTION:
      return (Value){VALUE_FUNCTION, .function = callback_adopt(w, value.function)};
    case VALUE_EVENT: return adopt_event(w, value.event);
    default: return value;
  }
}
