#include <stdarg.h>
#include <stdio.h>

#include "api/api.h"

const char *neap_version(void) {
  return NEAP_VERSION;
}

bool error_set(neap_error *error, const char *format, ...) {
  if (!error || error->failed)
    return false;
  va_list args;
  va_start(args, format);
  vsnprintf(error->message, sizeof error->message, format, args);
  va_end(args);
  error->failed = true;
  return false;
}

bool api_try(Work *w, Task task, void *data, neap_error *error) {
  return work_try(w, task, data) || error_set(error, "%s", w->error);
}

Frac time_from_public(Work *w, neap_time time) {
  if (time.den == 0)
    work_fail(w, "expected a fraction, got a denominator of 0");
  return time.den > 0 ? frac(time.num, time.den)
                      : frac_div(w, frac_int(time.num), frac_int(time.den));
}

neap_time time_to_public(Frac time) {
  if (frac_is_big(time))
    return neap_cycles(0, 0);
  time = frac_reduce(time);
  return neap_cycles(time.num, time.den);
}

uint64_t seeds_from(uint32_t seed) {
  double number = seed;
  uint64_t seeds;
  memcpy(&seeds, &number, sizeof seeds);
  return seeds;
}
