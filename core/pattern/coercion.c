#include "pattern/coercion.h"

#include <math.h>

#include "pattern/controls.h"

#define LARGEST_INTEGER 0x1p53

const char *reading_name(Reading reading) {
  static const char *const names[] = {
      [READ_ANY] = "a value",
      [READ_NUMBER] = "a number",
      [READ_NOTE] = "a note or number",
      [READ_INTEGER] = "a whole number",
      [READ_TIME] = "a number of cycles",
      [READ_BOOL] = "a boolean (t, f, 1 or 0)",
      [READ_WORD] = "a word",
      [READ_CONTROLS] = "controls (such as s\"bd\" or n(3))",
      [READ_BYTES] = "a string or a list of bytes",
      [READ_CHORD] = "a chord",
  };
  return names[reading];
}

// `note_first` settles the words that are both a note and a duration.
static bool read_number(Value *value, bool note_first) {
  if (value->type == VALUE_FRAC) {
    double number = frac_to_double(*value->frac);
    if (isfinite(number))
      *value = value_number(number);
  } else if (value->type == VALUE_WORD) {
    const Word *word = value->word;
    if (word->is_note && (note_first || (!word->is_time && !word->is_sheet_note)))
      *value = value_number(word->note);
    else if (word->is_time && !note_first)
      *value = value_number(word->number);
  }
  return value->type == VALUE_NUMBER;
}

// As in Tidal, the letter of a duration will do where it is no note's name.
static bool read_note(Value *value) {
  return read_number(value, true) ||
         (value->type == VALUE_WORD && value->word->length == 1 && read_number(value, false));
}

static bool read_integer(Value *value) {
  if (!read_number(value, true))
    return false;
  value->number = floor(value->number);
  return true;
}

static bool read_time(Work *w, Value *value) {
  if (value->type == VALUE_NUMBER)
    *value = value_frac(w, frac_from_double(w, value->number));
  else if (value->type == VALUE_WORD && value->word->is_time)
    *value = (Value){VALUE_FRAC, .frac = &value->word->time};
  return value->type == VALUE_FRAC;
}

static bool spells(const Word *word, const char *letter, const char *name) {
  return strcmp(word->text, letter) == 0 || strcmp(word->text, name) == 0;
}

static bool read_bool(Value *value) {
  if (value->type == VALUE_WORD && !value->word->is_numeral) {
    bool is_true = spells(value->word, "t", "true");
    if (is_true || spells(value->word, "f", "false"))
      *value = value_bool(is_true);
  } else if (read_number(value, false)) {
    *value = value_bool(value->number != 0);
  }
  return value->type == VALUE_BOOL;
}

static bool read_word(Work *w, Value *value) {
  if (value->type == VALUE_NUMBER || value->type == VALUE_FRAC)
    *value = value_text(w, value_show(w, *value));
  if (value->type != VALUE_WORD)
    return false;
  if (value->word->is_numeral && !value->word->is_literal) {
    Word *literal = work_copy(w, value->word, sizeof *literal);
    literal->is_literal = true;
    value->word = literal;
  }
  return true;
}

static bool read_bytes(Work *w, Value *value) {
  if (value->type != VALUE_LIST)
    return read_word(w, value);
  work_spend_bytes(w, value->list->count * sizeof(Value));
  for (size_t i = 0; i < value->list->count; i++) {
    Value item = value->list->items[i];
    if (item.type != VALUE_NUMBER || item.number < 0 || item.number > UINT8_MAX)
      return false;
  }
  return true;
}

bool value_try_read(Work *w, Reading reading, Value *value) {
  switch (reading) {
    case READ_CHORD:
    case READ_ANY: return value->type != VALUE_NONE;
    case READ_NUMBER: return read_number(value, false);
    case READ_NOTE: return read_note(value);
    case READ_INTEGER: return read_integer(value);
    case READ_TIME: return read_time(w, value);
    case READ_BOOL: return read_bool(value);
    case READ_WORD: return read_word(w, value);
    case READ_CONTROLS: return value->type == VALUE_CONTROLS;
    case READ_BYTES: return read_bytes(w, value);
  }
  return false;
}

Value value_read(Work *w, Reading reading, Value value) {
  if (!value_try_read(w, reading, &value))
    value_fail(w, reading_name(reading), value);
  return value;
}

double value_as_number(Work *w, Value value) {
  return value.type == VALUE_NUMBER ? value.number : value_read(w, READ_NUMBER, value).number;
}

int64_t value_as_integer(Work *w, Value value) {
  double number = value_read(w, READ_INTEGER, value).number;
  if (fabs(number) > LARGEST_INTEGER)
    value_fail(w, "a whole number within the limit of 2^53", value);
  return (int64_t)number;
}

Frac value_as_time(Work *w, Value value) {
  if (value.type == VALUE_NUMBER)
    return frac_from_double(w, value.number);
  return *value_read(w, READ_TIME, value).frac;
}

bool value_as_bool(Work *w, Value value) {
  return value_read(w, READ_BOOL, value).truth;
}

const Word *value_as_word(Work *w, Value value) {
  return value_read(w, READ_WORD, value).word;
}

double value_as_operand(Work *w, Value value) {
  if (value.type == VALUE_NUMBER)
    return value.number;
  bool is_pitch = w->reading == READ_NOTE || w->reading == READ_INTEGER || w->reading == READ_CHORD;
  if (is_pitch || (value.type == VALUE_WORD && value.word->is_sheet_note))
    read_number(&value, true);
  return value_as_number(w, value);
}
