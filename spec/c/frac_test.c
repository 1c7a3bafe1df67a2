// Fractions against plain GMP, with operands around the edges of 64 bits, and with long ones.
#include <gmp.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "library/support/random.h"
#include "pattern/pattern.h"
#include "time/big.h"

enum { ROUNDS = 20000 };

static int64_t edgy_integer(uint64_t *seed) {
  static const int64_t edges[] = {
      0, 1, 3037000499, (int64_t)1 << 32, (int64_t)1 << 53, (int64_t)1 << 62, INT64_MAX - 2};
  uint64_t pick = random_next(seed) % (COUNT_OF(edges) + 1);
  if (pick == COUNT_OF(edges))
    return (int64_t)(random_next(seed) >> (1 + random_next(seed) % 63));
  return edges[pick] + (int64_t)(random_next(seed) % 3);
}

static Frac edgy_frac(uint64_t *seed, mpq_t twin) {
  int64_t num = edgy_integer(seed), den = edgy_integer(seed);
  num = random_next(seed) % 2 ? num : -num - 1;
  den = den ? den : 1;
  mpq_set_si(twin, num, (unsigned long)den);
  mpq_canonicalize(twin);
  return frac(num, den);
}

static void expect(Work *w, const char *what, Frac got, mpq_srcptr wanted) {
  char text[LIMIT_FRACTION_BITS];
  if (strcmp(frac_show(w, got), mpq_get_str(text, 10, wanted)) != 0)
    work_fail(w, "%s gave %s, not %s", what, frac_show(w, got), text);
}

static int sign(int n) {
  return (n > 0) - (n < 0);
}

typedef struct Trial {
  uint64_t seed;
  mpq_t x, y;
} Trial;

static const struct {
  const char *name;
  Frac (*ours)(Work *, Frac, Frac);
  void (*gmp)(mpq_ptr, mpq_srcptr, mpq_srcptr);
} operations[] = {{"add", frac_add, mpq_add},
                  {"sub", frac_sub, mpq_sub},
                  {"mul", frac_mul, mpq_mul},
                  {"div", frac_div, mpq_div}};

// Does some operation to `a` and `b`, and to their twins x and y. The result's twin is x.
static Frac check_operation(Work *w, Trial *t, Frac a, Frac b) {
  if (frac_cmp(a, b) != sign(mpq_cmp(t->x, t->y)))
    work_fail(w, "%s and %s compare wrongly", frac_show(w, a), frac_show(w, b));
  size_t i = random_next(&t->seed) % (COUNT_OF(operations) - (mpq_sgn(t->y) == 0));
  a = operations[i].ours(w, a, b);
  operations[i].gmp(t->x, t->x, t->y);
  expect(w, operations[i].name, a, t->x);

  mpq_set_z(t->y, mpq_denref(t->x));
  expect(w, "denominator", frac_denominator(w, a), t->y);
  mpz_fdiv_q(mpq_numref(t->y), mpq_numref(t->x), mpq_denref(t->x));
  expect(w, "floor", frac_floor(w, a), t->y);
  if ((unsigned long)frac_index(w, a, 7) != mpz_fdiv_ui(mpq_numref(t->y), 7))
    work_fail(w, "wrong index of %s", frac_show(w, a));
  return a;
}

// A product of up to 31 edgy fractions, so two of them share long factors, powers of two among
// them, and any result of the two is within the limit.
static Frac long_frac(Work *w, uint64_t *seed, mpq_t twin) {
  mpq_t factor;
  mpq_init(factor);
  Frac product = edgy_frac(seed, twin);
  for (uint64_t count = random_next(seed) % 31; count > 0; count--) {
    Frac next = edgy_frac(seed, factor);
    if (mpq_sgn(factor) == 0)
      continue;
    product = frac_mul(w, product, next);
    mpq_mul(twin, twin, factor);
  }
  mpq_clear(factor);
  return product;
}

static void check_double(Work *w, Trial *t) {
  int exponent = (int)(random_next(&t->seed) % 2080) - 1120; // from underflow to nearly overflow
  double number = ldexp((double)edgy_integer(&t->seed), exponent) * (exponent % 2 ? -1 : 1);
  mpq_set_d(t->x, number);
  expect(w, "a double", big_from_double(w, number), t->x);
}

static void run_round(Work *w, void *data) {
  Trial *t = data;
  // The result of each operation is the next one's left side, so big ones take part too.
  Frac a = edgy_frac(&t->seed, t->x);
  for (int step = 0; step < 3; step++)
    a = check_operation(w, t, a, edgy_frac(&t->seed, t->y));

  a = long_frac(w, &t->seed, t->x);
  check_operation(w, t, a, long_frac(w, &t->seed, t->y));
  a = long_frac(w, &t->seed, t->x);
  mpq_set(t->y, t->x);
  check_operation(w, t, a, a);
  check_double(w, t);
}

int main(void) {
  Work w;
  work_init(&w);
  Trial trial = {.seed = 1};
  mpq_inits(trial.x, trial.y, NULL);
  bool passed = true;
  for (int round = 0; round < ROUNDS && passed; round++) {
    work_reset(&w);
    passed = work_try(&w, run_round, &trial);
  }
  if (!passed)
    fprintf(stderr, "%s\n", w.error);
  mpq_clears(trial.x, trial.y, NULL);
  work_free(&w);
  return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
