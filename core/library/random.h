// Tidal's random numbers, which depend on time alone, and neap's seeded ones.
#pragma once

#include "pattern/node.h"

// The value of `rand` at a time, from 0 up to 1.
double random_at(Work *w, Frac time);

// `count` successive values of the generator, seeded from a time.
double *random_run_at(Work *w, Frac time, size_t count);

// The next of a well-mixed sequence of 64-bit numbers.
uint64_t random_next(uint64_t *state);

// From 0 up to 1, independent for each seed, time and index.
double random_seeded(Work *w, uint64_t seed, Frac time, uint64_t index);

const Node *pat_rand(Work *w);

// Keeps the events where `rand`, read `ahead` of their start, is at least `odds`.
const Node *pat_degrade(Work *w, double odds, Frac ahead, const Node *p);

// Keeps those that pat_degrade, reading on time, drops.
const Node *pat_undegrade(Work *w, double odds, const Node *p);
