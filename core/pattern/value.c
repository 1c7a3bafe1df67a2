#include "pattern/value.h"

#include <math.h>

#include "base/text.h"
#include "pattern/controls.h"

enum { SHOWN_DIGITS = 7, MAX_ITEMS_SHOWN = 64 };

Value value_frac(Work *w, Frac time) {
  return (Value){VALUE_FRAC, .frac = work_copy(w, &time, sizeof time)};
}

Value value_text(Work *w, const char *text) {
  Word *word = word_new(w, text, strlen(text));
  word->is_literal = true;
  return value_word(word);
}

List *list_new(Work *w, size_t count) {
  // One item more leaves room for the count.
  List *list = work_alloc_array(w, (int64_t)count + 1, sizeof(Value));
  list->count = count;
  return list;
}

List *list_copy(Work *w, const List *from, size_t extra) {
  size_t count = from ? from->count : 0;
  List *copy = list_new(w, count + extra);
  for (copy->count = 0; copy->count < count; copy->count++)
    copy->items[copy->count] = from->items[copy->count];
  return copy;
}

Value value_pair(Work *w, Value first, Value second) {
  List *pair = list_new(w, 2);
  pair->items[0] = first;
  pair->items[1] = second;
  return value_list(pair);
}

static const Word CHORD_TAG = {.text = "chord", .length = sizeof "chord" - 1, .is_literal = true};

Value value_chord(Work *w, const List *notes) {
  return value_pair(w, value_word(&CHORD_TAG), value_list(notes));
}

const List *list_chord_notes(const List *list) {
  bool is_chord = list->count == 2 && list->items[0].type == VALUE_WORD &&
                  list->items[1].type == VALUE_LIST &&
                  strcmp(list->items[0].word->text, CHORD_TAG.text) == 0;
  return is_chord ? list->items[1].list : NULL;
}

static bool is_numeric(Value value, double *number) {
  switch (value.type) {
    case VALUE_NUMBER: *number = value.number; return true;
    case VALUE_FRAC: *number = frac_to_double(*value.frac); return true;
    case VALUE_WORD: *number = value.word->number; return value.word->is_numeral;
    default: return false;
  }
}

bool word_spells(Work *w, const Word *word, const char *text, size_t length) {
  if (word->length != length)
    return false;
  work_spend_bytes(w, length);
  return memcmp(word->text, text, length) == 0;
}

static bool controls_eq(Work *w, const Controls *a, const Controls *b) {
  if (a->count != b->count)
    return false;
  controls_spend(w, b, a->count);
  for (size_t i = 0; i < a->count; i++) {
    const Value *other = controls_find(b, a->items[i].key);
    if (!other || !value_eq(w, a->items[i].value, *other))
      return false;
  }
  return true;
}

static bool lists_eq(Work *w, const List *a, const List *b) {
  if (a->count != b->count)
    return false;
  for (size_t i = 0; i < a->count; i++)
    if (!value_eq(w, a->items[i], b->items[i]))
      return false;
  return true;
}

bool value_eq(Work *w, Value a, Value b) {
  work_descend(w);
  double x, y;
  if (is_numeric(a, &x) && is_numeric(b, &y))
    return x == y;
  if (a.type != b.type)
    return false;
  switch (a.type) {
    case VALUE_BOOL: return a.truth == b.truth;
    case VALUE_WORD: return word_spells(w, a.word, b.word->text, b.word->length);
    case VALUE_CONTROLS: return controls_eq(w, a.controls, b.controls);
    case VALUE_LIST: return lists_eq(w, a.list, b.list);
    case VALUE_PATTERN: return a.pattern == b.pattern;
    case VALUE_FUNCTION: return a.function == b.function;
    default: return a.type == VALUE_NONE;
  }
}

static const char *show_number(Work *w, double number) {
  char *text = work_alloc(w, NUMBER_TEXT_SIZE);
  text_of_number(text, number, number == floor(number) ? 15 : SHOWN_DIGITS);
  return text;
}

static const char *show_item(Work *w, Value table, size_t index) {
  if (table.type == VALUE_LIST)
    return value_show(w, table.list->items[index]);
  Control control = table.controls->items[index];
  return work_format(w, "%s=%s", control.key->name, value_show(w, control.value));
}

static const char *show_table(Work *w, Value table, size_t count) {
  const char *text = "";
  for (size_t i = 0; i < count && i < MAX_ITEMS_SHOWN; i++)
    text = work_format(w, "%s%s%s", text, i ? ", " : "", show_item(w, table, i));
  return work_format(w, "{%s%s}", text, count > MAX_ITEMS_SHOWN ? ", ..." : "");
}

const char *value_show(Work *w, Value value) {
  work_descend(w);
  switch (value.type) {
    case VALUE_NONE: return "nil";
    case VALUE_NUMBER: return show_number(w, value.number);
    case VALUE_BOOL: return value.truth ? "true" : "false";
    case VALUE_WORD: return value.word->text;
    case VALUE_CONTROLS:
      return show_table(w, value_controls(controls_sorted(w, value.controls)),
                        value.controls->count);
    case VALUE_FRAC: return frac_show(w, *value.frac);
    case VALUE_LIST: return show_table(w, value, value.list->count);
    case VALUE_PATTERN: return "a pattern";
    case VALUE_FUNCTION: return "a function";
    case VALUE_EVENT: return "an event";
  }
  return "";
}

void value_fail(Work *w, const char *expected, Value got) {
  if (value_chord_notes(got))
    work_fail(w, "expected %s, got a whole chord: use this function outside chordwise", expected);
  const char *quote = got.type == VALUE_WORD ? "'" : "";
  work_fail(w, "expected %s, got %s%.200s%s", expected, quote, value_show(w, got), quote);
}

Value callback_call(Work *w, const Callback *callback, const Value *args, size_t count) {
  enum { STEPS_PER_CALL = 8 };
  if (!w->host)
    work_fail(w, "a callback can only run on the thread that made it");
  work_spend(w, STEPS_PER_CALL);
  w->cache.has_called_host |= w->cache.is_in_use;
  w->cache.has_host_failed = true; // unless it returns
  Value result = callback->call(w, callback, args, count);
  w->cache.has_host_failed = false;
  return result;
}

const struct Node *callback_call_for_pattern(Work *w, const Callback *callback, const Value *args,
                                             size_t count) {
  return callback->as_pattern(w, callback_call(w, callback, args, count));
}
