// Tidal's random numbers, which depend on time alone, and neap's seeded ones.
#pragma once

#include "pattern/node.h"

// The value of `rand` at a time, from 0 up to 1.
double random_at(Work *w, Frac time);

typedef struct Draw {
  double level;
  int64_t place;
} Draw;
// The places from 0 up to `count`, shuffled: each draws a level, and they are sorted by those.
const Draw *random_order_at(Work *w, Frac time, int64_t count);

// The next of a well-mixed sequence of 64-bit numbers.
uint64_t random_next(uint64_t *state);

// From 0 up to 1, independent for each seed, time and index.
double random_seeded(Work *w, uint64_t seed, Frac time, uint64_t index);

const Node *pat_rand(Work *w);
const Node *pat_rand_each_cycle(Work *w);

// Keeps the events where `rand`, read at their start, is at least `odds`.
const Node *pat_degrade(Work *w, double odds, const Node *p);

// Keeps those that pat_degrade drops.
const Node *pat_undegrade(Work *w, double odds, const Node *p);
