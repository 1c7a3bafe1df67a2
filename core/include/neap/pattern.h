// Building patterns. A pattern never changes, and any number of threads may use one at once.
#pragma once

#include "neap/arg.h"

// Returns a reference for you to release, or NULL on failure. Functions that pick a random seed,
// such as `jumble`, draw it from `seed`, and pick what they would in Lua after setseed(seed).
// Threads: any. Real time: no.
NEAP_API neap_pattern *neap_build(neap_arg pattern, uint32_t seed, neap_error *error);

// Patterns, queries and players hold references of their own, so release yours whenever you like.
// Threads: any. Real time: yes.
NEAP_API neap_pattern *neap_pattern_retain(neap_pattern *pattern);
// Threads: any. Real time: no.
NEAP_API void neap_pattern_release(neap_pattern *pattern);

// ---- Inside a neap_function ----
//
// A transform is called while the pattern is built, and a callback whenever it is queried. Either
// runs only inside a call that you make, on your thread. It must return, not throw or longjmp.

// What it was called with, from 0, or NULL past the last. It lasts until the function returns.
// Threads: the one that called the function. Real time: no.
NEAP_API const neap_value *neap_frame_input(const neap_frame *frame, size_t index);

// Threads: the one that called the function. Real time: no.
NEAP_API void neap_frame_return(neap_frame *frame, neap_arg result);

// Makes the building or the query fail, once the function has returned.
// Threads: the one that called the function. Real time: no.
NEAP_API void neap_frame_fail(neap_frame *frame, const char *message);

// ---- The vocabulary ----

// It lasts, with its texts, until `visit` returns. Only neap makes these, and later versions add
// members.
typedef struct neap_function_info {
  const char *name;
  const char *aliases; // separated by spaces; may be empty
  const char *usage;   // "fast(factor, p)"
  const char *summary;
} neap_function_info;

// Visits the functions that neap_call knows, in the order of the reference.
// Threads: any. Real time: no.
NEAP_API void neap_list_functions(void (*visit)(const neap_function_info *function, void *data),
                                  void *data);
