// The kernels without vectors, against which the others are tested.
#define LANES 1
#include "audio/vector/all_kernels.h"

const Kernels KERNELS_OF_1 = ALL_KERNELS("plain");
