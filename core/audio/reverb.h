// An orbit's room: all-passes that smear the input, then a network of eight delay lines that feed
// one another. Its loudness and decay follow those of SuperDirt's reverb.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "audio/block.h"

typedef struct Reverb Reverb;

// NULL when memory has run out. Give it back with free.
Reverb *reverb_new(double rate);

// From 0 to 1.
void reverb_set_size(Reverb *reverb, double size);

void reverb_clear(Reverb *reverb);

// Adds the reverberation to `out`.
void reverb_run(Reverb *reverb, const Block *in, Block *out, size_t count);

// Whether it holds nothing to be heard. It then needs no running until it has input.
bool reverb_is_quiet(const Reverb *reverb);
