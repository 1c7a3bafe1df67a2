// What follows the root in a chord symbol, such as m7b5 or 7(#9).
#pragma once

#include <stdbool.h>
#include <stdint.h>

// A set of intervals: bit i stands for the note i semitones above the root.
typedef uint32_t Intervals;

#define INTERVAL(semitones) ((Intervals)1 << (semitones))

// Reads as much of a quality as there is at `*at`, which may be nothing, and steps over it.
// `is_minor` is for a numeral in lower case.
Intervals quality_scan(const char **at, bool is_minor);
