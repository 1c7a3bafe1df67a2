// For the tests that count their failures and go on.
#pragma once

#include <stdio.h>

#include "platform/platform.h"

enum { TIMEOUT_SECONDS = 20 }; // seconds

static int failures;

static inline void expect(bool is_so, const char *what) {
  if (!is_so && ++failures)
    fprintf(stderr, "not so: %s\n", what);
}

// Waits until the condition holds, or patience runs out.
#define AWAIT(condition)                                                                           \
  for (double last = platform_seconds() + TIMEOUT_SECONDS;                                         \
       !(condition) && platform_seconds() < last;)                                                 \
  platform_sleep(0.002)
