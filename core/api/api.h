// What the files behind the public headers share.
//
// A neap_pattern is a Pattern, a neap_value a Value and a neap_event an Event, so nothing is copied
// on its way out.
#pragma once

#include "call/call.h"
#include "neap/neap.h"

// The `host` of every Work here.
typedef struct Host {
  uint64_t *seeds; // NULL during a query
} Host;

static inline const neap_value *public_value(const Value *value) {
  return (const neap_value *)value;
}

static inline const neap_event *public_event(const Event *event) {
  return (const neap_event *)event;
}

// ---- base.c ----

// Returns false.
bool error_set(neap_error *error, const char *format, ...) PRINTF_LIKE(2);

// As work_try, with the failure going to `error`.
static inline bool api_try(Work *w, Task task, void *data, neap_error *error) {
  return work_try(w, task, data) || error_set(error, "%s", w->error);
}

static inline Frac time_from_public(Work *w, neap_time time) {
  if (time.den == 0)
    work_fail(w, "expected a fraction, got a denominator of 0");
  return time.den > 0 ? frac(time.num, time.den)
                      : frac_div(w, frac_int(time.num), frac_int(time.den));
}

neap_time time_to_public(Frac time);

// The state that Lua's setseed(seed) makes.
uint64_t seeds_from(uint32_t seed);

// ---- args.c ----

// These need a Host with seeds.
Value arg_to_value(Work *w, const neap_arg *arg);
Pattern *arg_to_pattern(Work *w, const neap_arg *arg); // which the Work keeps

// ---- adopt.c ----

// Copies that depend on nothing but `w`.
Value value_adopt(Work *w, Value value);
const Callback *callback_adopt(Work *w, const Callback *callback);

// ---- calls.c ----

// What a call in Lua would return: a result, or a function if the subject is lacking.
Value call_by_name(Work *w, const char *name, const List *args);

Value callback_from_public(Work *w, neap_function function, void *data);
