#include <stdio.h>

#include "api/api.h"
#include "pattern/controls.h"

static Value own(const neap_value *value) {
  return value ? *(const Value *)value : (Value){VALUE_NONE};
}

// Notation leaves "3" a word, to be read by whatever consumes it.
static bool is_numeral(Value value) {
  return value.type == VALUE_WORD && value.word->is_numeral && !value.word->is_literal;
}

neap_type neap_value_type(const neap_value *value) {
  static const neap_type TYPES[] = {
      [VALUE_NONE] = NEAP_TYPE_NOTHING,      [VALUE_NUMBER] = NEAP_TYPE_NUMBER,
      [VALUE_BOOL] = NEAP_TYPE_BOOLEAN,      [VALUE_WORD] = NEAP_TYPE_TEXT,
      [VALUE_CONTROLS] = NEAP_TYPE_TABLE,    [VALUE_FRAC] = NEAP_TYPE_NUMBER,
      [VALUE_LIST] = NEAP_TYPE_LIST,         [VALUE_PATTERN] = NEAP_TYPE_PATTERN,
      [VALUE_FUNCTION] = NEAP_TYPE_FUNCTION, [VALUE_EVENT] = NEAP_TYPE_EVENT,
  };
  return is_numeral(own(value)) ? NEAP_TYPE_NUMBER : TYPES[own(value).type];
}

double neap_value_number(const neap_value *value, double otherwise) {
  Value v = own(value);
  if (v.type == VALUE_NUMBER)
    return v.number;
  if (v.type == VALUE_FRAC)
    return frac_to_double(*v.frac);
  return is_numeral(v) ? v.word->number : otherwise;
}

bool neap_value_boolean(const neap_value *value, bool otherwise) {
  return own(value).type == VALUE_BOOL ? own(value).truth : otherwise;
}

const char *neap_value_text(const neap_value *value, const char *otherwise) {
  return own(value).type == VALUE_WORD ? own(value).word->text : otherwise;
}

typedef struct Conversion {
  Value value;
  neap_time time;
  const char *text;
} Conversion;

static void read_time(Work *w, void *data) {
  Conversion *conversion = data;
  conversion->time = time_to_public(value_as_time(w, conversion->value));
}

neap_time neap_value_time(const neap_value *value) {
  Conversion conversion = {own(value)};
  if (neap_value_type(value) == NEAP_TYPE_NUMBER) {
    Work w;
    work_init(&w);
    work_try(&w, read_time, &conversion);
    work_free(&w);
  }
  return conversion.time;
}

neap_pattern *neap_value_pattern(const neap_value *value) {
  return own(value).type == VALUE_PATTERN ? (neap_pattern *)own(value).pattern : NULL;
}

const neap_event *neap_value_event(const neap_value *value) {
  return own(value).type == VALUE_EVENT ? public_event(own(value).event) : NULL;
}

const neap_value *neap_value_get(const neap_value *table, const char *key) {
  if (own(table).type != VALUE_CONTROLS || !key)
    return NULL;
  return public_value(controls_find_named(own(table).controls, key));
}

size_t neap_value_count(const neap_value *value) {
  Value v = own(value);
  if (v.type == VALUE_CONTROLS)
    return v.controls->count;
  return v.type == VALUE_LIST ? v.list->count : 0;
}

const neap_value *neap_value_at(const neap_value *value, size_t index) {
  Value v = own(value);
  if (v.type == VALUE_CONTROLS && index < v.controls->count)
    return public_value(&v.controls->items[index].value);
  return v.type == VALUE_LIST && index < v.list->count ? public_value(&v.list->items[index]) : NULL;
}

const char *neap_value_key(const neap_value *table, size_t index) {
  Value v = own(table);
  return v.type == VALUE_CONTROLS && index < v.controls->count ? v.controls->items[index].key->name
                                                               : NULL;
}

static void show(Work *w, void *data) {
  Conversion *conversion = data;
  conversion->text = value_show(w, conversion->value);
}

char *neap_value_show(const neap_value *value, char *text, size_t size) {
  if (!text || size == 0)
    return text;
  Conversion conversion = {own(value), .text = "?"};
  Work w;
  work_init(&w);
  work_try(&w, show, &conversion);
  snprintf(text, size, "%s", conversion.text);
  work_free(&w);
  return text;
}
