#include "audio/vector/kernels.h"

#include <stdatomic.h>

extern const Kernels KERNELS_OF_1, KERNELS_OF_4, KERNELS_OF_8;

static _Atomic(const Kernels *) in_use;

const Kernels *kernels_at(size_t index) {
#ifdef __x86_64__
  if (index == 2 && __builtin_cpu_supports("avx2"))
    return &KERNELS_OF_8;
#endif
  return index == 0 ? &KERNELS_OF_1 : index == 1 ? &KERNELS_OF_4 : NULL;
}

const Kernels *kernels(void) {
  const Kernels *chosen = atomic_load_explicit(&in_use, memory_order_relaxed);
  if (!chosen) {
    for (size_t i = 0; kernels_at(i); i++)
      chosen = kernels_at(i);
    kernels_use(chosen);
  }
  return chosen;
}

void kernels_use(const Kernels *chosen) {
  atomic_store_explicit(&in_use, chosen, memory_order_relaxed);
}
