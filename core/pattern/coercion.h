// A word is read by whatever consumes it. These are the ways of reading.
#pragma once

#include "pattern/value.h"

typedef enum Reading {
  READ_ANY,      // as it is
  READ_NUMBER,   // to a number; "e" is 1/8
  READ_NOTE,     // to a number; "e" is 4
  READ_INTEGER,  // as a note, rounded down
  READ_TIME,     // to a fraction
  READ_BOOL,     // "t", "f", and numbers, of which 0 is false
  READ_WORD,     // numbers become their digits
  READ_CONTROLS, // controls and nothing else
  READ_BYTES,    // a word, or a list of numbers from 0 to 255
  READ_CHORD,    // as it is, but a word of notation may hold the signs of a chord symbol
} Reading;

// "a number", "a note", for messages.
const char *reading_name(Reading reading);

// Returns false, and leaves `value` alone, if it cannot be read that way.
bool value_try_read(Work *w, Reading reading, Value *value);

// These fail with "expected a number, got 'bd'".
Value value_read(Work *w, Reading reading, Value value);
double value_as_number(Work *w, Value value);
int64_t value_as_integer(Work *w, Value value); // within 2^53 of 0
Frac value_as_time(Work *w, Value value);
bool value_as_bool(Work *w, Value value);
const Word *value_as_word(Work *w, Value value);

static inline const struct Controls *value_as_controls(Work *w, Value value) {
  if (value.type != VALUE_CONTROLS)
    value_fail(w, reading_name(READ_CONTROLS), value);
  return value.controls;
}

// For arithmetic: as a note if the result will be read as one, as in n(mini"c e" + 12).
double value_as_operand(Work *w, Value value);

// Makes a new value from one, and may fail. `data` is whatever was given along with the function.
typedef Value (*Convert)(Work *w, const void *data, Value value);

// How a consumer takes each value of a pattern: a reading, then optionally a conversion or check.
// Notation that is given straight to a consumer is read when it is parsed, so that a mistake shows
// at once and a query has nothing left to do.
typedef struct Reader {
  Reading as;
  Convert convert;
  const void *data;
} Reader;

static inline Value reader_apply(Work *w, Reader reader, Value value) {
  if (value.type != VALUE_NUMBER || (reader.as != READ_NUMBER && reader.as != READ_ANY))
    value = value_read(w, reader.as, value);
  return reader.convert ? reader.convert(w, reader.data, value) : value;
}
