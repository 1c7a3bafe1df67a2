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
