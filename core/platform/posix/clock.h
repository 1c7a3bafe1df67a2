#pragma once

#include <time.h>

// A negative time becomes 0.
struct timespec to_timespec(double seconds);
