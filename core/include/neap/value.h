// Reading values. A value is borrowed from an event or a frame, and lasts as long as that does.
// NULL is the value that is not there, so readers nest:
//
//   double gain = neap_value_number(neap_value_get(neap_event_value(event), "gain"), 1);
#pragma once

#include "neap/base.h"

// More may be added.
typedef enum neap_type {
  NEAP_TYPE_NOTHING,
  NEAP_TYPE_NUMBER,
  NEAP_TYPE_BOOLEAN,
  NEAP_TYPE_TEXT,
  NEAP_TYPE_TABLE, // controls
  NEAP_TYPE_LIST,
  NEAP_TYPE_PATTERN,
  NEAP_TYPE_FUNCTION,
  NEAP_TYPE_EVENT
} neap_type;

// Threads: any, while it lasts. Real time: yes.
NEAP_API neap_type neap_value_type(const neap_value *value);

// These give `otherwise` for a value of another type. A number that was written in notation has a
// text too, since a sound may be called 808.
// Threads: any, while it lasts. Real time: yes.
NEAP_API double neap_value_number(const neap_value *value, double otherwise);
NEAP_API bool neap_value_boolean(const neap_value *value, bool otherwise);
NEAP_API const char *neap_value_text(const neap_value *value, const char *otherwise);

// A number as an exact time, or else 0/0.
// Threads: any, while it lasts. Real time: no.
NEAP_API neap_time neap_value_time(const neap_value *value);

// These give NULL for a value of another type. Retain the pattern to keep it.
// Threads: any, while it lasts. Real time: yes.
NEAP_API neap_pattern *neap_value_pattern(const neap_value *value);
NEAP_API const neap_event *neap_value_event(const neap_value *value);

// A control, by the name under which it goes over OSC: "s", "n", "cutoff".
// Threads: any, while it lasts. Real time: yes.
NEAP_API const neap_value *neap_value_get(const neap_value *table, const char *key);

// The items of a list, or those of a table in no particular order. NULL past the last.
// Threads: any, while it lasts. Real time: yes.
NEAP_API size_t neap_value_count(const neap_value *value);
NEAP_API const neap_value *neap_value_at(const neap_value *value, size_t index);
NEAP_API const char *neap_value_key(const neap_value *table, size_t index);

// Writes it as Lua prints it, such as {n=1, s=bd}, cut short to fit `size`. Returns `text`.
// Threads: any, while it lasts. Real time: no.
NEAP_API char *neap_value_show(const neap_value *value, char *text, size_t size);
