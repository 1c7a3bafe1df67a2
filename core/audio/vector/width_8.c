// The kernels for AVX2. The build enables that for this file alone, and not fused multiplication,
// which would round otherwise than the rest.
#include "audio/vector/kernels.h"

#ifdef __x86_64__
#define LANES 8
#include "audio/vector/all_kernels.h"

const Kernels KERNELS_OF_8 = ALL_KERNELS("AVX2");
#endif
