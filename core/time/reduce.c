// Lowest terms, for fractions that fit 64 bits.
#include "time/reduce.h"

// Stein's algorithm, which needs no division.
uint64_t gcd_small(uint64_t a, uint64_t b) {
  if (a == 0)
    return b;
  int shared_twos = __builtin_ctzll(a | b);
  a >>= __builtin_ctzll(a);
  do {
    b >>= __builtin_ctzll(b);
    uint64_t smaller = a < b ? a : b;
    b = a < b ? b - a : a - b;
    a = smaller;
  } while (b != 0);
  return a << shared_twos;
}

Frac frac_reduce(Frac a) {
  if (a.den <= 1)
    return a;
  int64_t divisor =
      (int64_t)gcd_small(a.num < 0 ? -(uint64_t)a.num : (uint64_t)a.num, (uint64_t)a.den);
  return divisor == 1 ? a : frac(a.num / divisor, a.den / divisor);
}
