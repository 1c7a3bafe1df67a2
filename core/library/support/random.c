#include "library/support/random.h"

#include <stdlib.h>

#include "library/structure.h"
#include "pattern/primitives.h"

// Tidal's generator: time is spread over 2^29 seeds, and repeats after 300 cycles.
enum { SEEDS = 1 << 29, PERIOD = 300, STAND_IN_FOR_ZERO = 9999999 };

static int64_t xorshift(int64_t x) {
  x ^= (int64_t)((uint64_t)x << 13);
  x ^= x >> 17;
  return x ^ (int64_t)((uint64_t)x << 5);
}

static int64_t seed_at(Work *w, Frac time) {
  int sign = frac_sign(time);
  Frac size = frac_abs(w, time);
  if (frac_le(frac_int(PERIOD), size))
    size = frac_mod(w, size, frac_int(PERIOD));
  return xorshift(sign * frac_floor(w, frac_mul(w, size, frac(SEEDS, PERIOD))).num);
}

static double from_seed(int64_t seed) {
  return (double)(seed & (SEEDS - 1)) / SEEDS;
}

double random_at(Work *w, Frac time) {
  return frac_sign(time) == 0 ? 0.5 : from_seed(seed_at(w, time));
}

static int order_by_level(const void *left, const void *right) {
  const Draw *a = left, *b = right;
  if (a->level != b->level)
    return a->level < b->level ? -1 : 1;
  return a->place < b->place ? -1 : a->place > b->place;
}

const Draw *random_order_at(Work *w, Frac time, int64_t count) {
  enum { STEPS_PER_SORTED = 6 };
  Draw *draws = WORK_ARRAY(w, Draw, count);
  work_spend(w, STEPS_PER_SORTED * count);
  int64_t seed = seed_at(w, frac_sign(time) == 0 ? frac_int(STAND_IN_FOR_ZERO) : time);
  for (int64_t i = 0; i < count; i++, seed = xorshift(seed))
    draws[i] = (Draw){from_seed(seed), i};
  qsort(draws, (size_t)count, sizeof *draws, order_by_level);
  return draws;
}

// SplitMix64.
uint64_t random_next(uint64_t *state) {
  uint64_t x = *state += 0x9e3779b97f4a7c15U;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
  x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
  return x ^ (x >> 31);
}

static uint64_t mix(uint64_t hash, uint64_t word) {
  hash ^= word;
  return random_next(&hash);
}

double random_seeded(Work *w, uint64_t seed, Frac time, uint64_t index) {
  uint64_t hash = mix(mix(seed, 0), index);
  if (frac_is_big(time)) {
    for (const char *digit = frac_show(w, time); *digit; digit++)
      hash = mix(hash, (uint64_t)*digit);
  } else {
    time = frac_reduce(time);
    hash = mix(mix(hash, (uint64_t)time.num), (uint64_t)time.den);
  }
  return (double)(hash >> 11) * 0x1p-53;
}

static Value sample_rand(Work *w, const void *data, Frac time) {
  (void)data;
  return value_number(random_at(w, time));
}

const Node *pat_rand(Work *w) {
  return pat_signal(w, sample_rand, NULL);
}

const Node *pat_rand_each_cycle(Work *w) {
  return pat_segment(w, frac_int(1), pat_rand(w));
}

typedef struct Degrade {
  double odds;
  bool keeps_high;
} Degrade;

static bool survives(Work *w, const void *data, Event *event) {
  const Degrade *degrade = data;
  double draw = random_at(w, event->whole.start);
  return (draw >= degrade->odds) == degrade->keeps_high;
}

const Node *pat_degrade(Work *w, double odds, const Node *p) {
  return pat_edit(w, survives, WORK_NEW(w, Degrade, odds, true), p);
}

const Node *pat_undegrade(Work *w, double odds, const Node *p) {
  return pat_edit(w, survives, WORK_NEW(w, Degrade, odds, false), p);
}
