// Fractions against plain GMP, with operands around the edges of 64 bits.
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>

#include "library/support/random.h"
#include "pattern/pattern.h"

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
  char text[400];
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

// The result of each operation is the next one's left side, so big ones take part too.
static void run_round(Work *w, void *data) {
  static const struct {
    const char *name;
    Frac (*ours)(Work *, Frac, Frac);
    void (*gmp)(mpq_ptr, mpq_srcptr, mpq_srcptr);
  } operations[] = {{"add", frac_add, mpq_add},
                    {"sub", frac_sub, mpq_sub},
                    {"mul", frac_mul, mpq_mul},
                    {"div", frac_div, mpq_div}};
  Trial *t = data;
  Frac a = edgy_frac(&t->seed, t->x);
  for (int step = 0; step < 3; step++) {
    Frac b = edgy_frac(&t->seed, t->y);
    if (frac_cmp(a, b) != sign(mpq_cmp(t->x, t->y)))
      work_fail(w, "%s and %s compare wrongly", frac_show(w, a), frac_show(w, b));
    size_t i = random_next(&t->seed) % (COUNT_OF(operations) - (mpq_sgn(t->y) == 0));
    a = operations[i].ours(w, a, b);
    operations[i].gmp(t->x, t->x, t->y);
    expect(w, operations[i].name, a, t->x);

    mpq_set_si(t->y, 1, 1);
    mpz_fdiv_q(mpq_numref(t->y), mpq_numref(t->x), mpq_denref(t->x));
    expect(w, "floor", frac_floor(w, a), t->y);
    if ((unsigned long)frac_index(w, a, 7) != mpz_fdiv_ui(mpq_numref(t->y), 7))
      work_fail(w, "wrong index of %s", frac_show(w, a));
  }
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
