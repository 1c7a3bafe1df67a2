// Numbers that tell things apart for good, which addresses do not.
#pragma once

#include <stdint.h>

// Above 0, and never the same twice in a process. For any thread.
uint64_t serial_next(void);
