// An orbit's echoes.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "audio/block.h"

typedef struct Delay Delay;

typedef struct DelaySettings {
  double time;     // held to 4 seconds
  double feedback; // held between 0 and 0.99
} DelaySettings;

// NULL when memory has run out. Give it back with free.
Delay *delay_new(double rate);

void delay_set(Delay *delay, DelaySettings settings);

void delay_clear(Delay *delay);

// Adds the echoes to `out`.
void delay_run(Delay *delay, const Block *in, Block *out, size_t count);

// Whether it holds nothing to be heard. It then needs no running until it has input.
bool delay_is_quiet(const Delay *delay);
