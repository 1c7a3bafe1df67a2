// Gives libFuzzer the target that the build names.
#include "targets.h"

#ifndef FUZZ_TARGET
#define FUZZ_TARGET fuzz_notation
#endif

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  FUZZ_TARGET(bytes, size);
  return 0;
}
