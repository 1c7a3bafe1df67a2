// The kernels for SSE, NEON and WebAssembly.
#define LANES 4
#include "audio/vector/all_kernels.h"

const Kernels KERNELS_OF_4 = ALL_KERNELS("4 lanes");
