// Functions as values of the C library.
#pragma once

#include "api/api.h"

typedef struct Closure {
  Callback callback;
  Value (*run)(Work *w, const struct Closure *self, const Value *args, size_t count);
  neap_function function; // the host's, with its data,
  void *data;
  const char *name; // or one of the vocabulary, with all but its subject or with nothing
  const List *given;
  size_t subject;
} Closure;

// A failure waits here until the host's function has returned, as none may jump over its frames.
struct neap_frame {
  Work *work;
  const Value *inputs;
  size_t count;
  const neap_arg *returned;
  Value result;
  bool has_failed; // with the message in the Work
};
