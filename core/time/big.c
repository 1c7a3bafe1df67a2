// A big fraction is a copy of GMP's limbs in an arena, so that it needs no freeing. GMP only ever
// sees read-only views of them, and short-lived results.
#include "time/big.h"

#include <gmp.h>
#include <stdlib.h>

_Static_assert(GMP_NUMB_BITS == 64, "a small fraction's halves must each fit one limb");

enum { MOST_LIMBS = LIMIT_FRACTION_BITS / GMP_NUMB_BITS, STEPS_PER_OPERATION = 16 };

struct BigFrac {
  int num_size; // in limbs, and negative for a negative number
  int den_size;
  mp_limb_t limbs[]; // the numerator's, then the denominator's
};

// Points into itself, so it must not be copied.
typedef struct View {
  mpq_t q;
  mp_limb_t small[2];
} View;

static mpq_srcptr view_of(View *view, Frac a) {
  if (frac_is_big(a)) {
    mpz_roinit_n(mpq_numref(view->q), a.big->limbs, a.big->num_size);
    mpz_roinit_n(mpq_denref(view->q), a.big->limbs + abs(a.big->num_size), a.big->den_size);
    return view->q;
  }
  a = frac_reduce(a);
  view->small[0] = a.num < 0 ? -(mp_limb_t)a.num : (mp_limb_t)a.num;
  view->small[1] = (mp_limb_t)a.den;
  mpz_roinit_n(mpq_numref(view->q), &view->small[0], a.num < 0 ? -1 : 1);
  mpz_roinit_n(mpq_denref(view->q), &view->small[1], 1);
  return view->q;
}

static bool fits_small(mpz_srcptr z) {
  return mpz_sizeinbase(z, 2) < 64;
}

static int64_t to_small(mpz_srcptr z) {
  return mpz_sgn(z) * (int64_t)mpz_getlimbn(z, 0);
}

// Clears `q` before anything that can fail, so that nothing leaks.
static Frac take(Work *w, mpq_t q) {
  mpz_srcptr num = mpq_numref(q), den = mpq_denref(q);
  if (fits_small(num) && fits_small(den)) {
    Frac small = frac(to_small(num), to_small(den));
    mpq_clear(q);
    return small;
  }
  size_t num_size = mpz_size(num), den_size = mpz_size(den);
  if (num_size > MOST_LIMBS || den_size > MOST_LIMBS) {
    mpq_clear(q);
    work_fail(w, "time too large or too fine: the limit for a fraction is %d bits",
              LIMIT_FRACTION_BITS);
  }
  mp_limb_t limbs[2 * MOST_LIMBS];
  memcpy(limbs, mpz_limbs_read(num), num_size * sizeof *limbs);
  memcpy(limbs + num_size, mpz_limbs_read(den), den_size * sizeof *limbs);
  BigFrac header = {mpz_sgn(num) * (int)num_size, (int)den_size};
  mpq_clear(q);

  size_t count = num_size + den_size;
  work_spend(w, STEPS_PER_OPERATION * (int64_t)count);
  BigFrac *big = work_alloc(w, sizeof *big + count * sizeof *limbs);
  *big = header;
  memcpy(big->limbs, limbs, count * sizeof *limbs);
  return (Frac){.big = big};
}

Frac big_apply(Work *w, FracOp op, Frac a, Frac b) {
  static void (*const operations[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {
      [FRAC_ADD] = mpq_add, [FRAC_SUB] = mpq_sub, [FRAC_MUL] = mpq_mul, [FRAC_DIV] = mpq_div};
  work_spend(w, STEPS_PER_OPERATION);
  View left, right;
  mpq_t result;
  mpq_init(result);
  operations[op](result, view_of(&left, a), view_of(&right, b));
  return take(w, result);
}

int frac_cmp_big(Frac a, Frac b) {
  View left, right;
  int order = mpq_cmp(view_of(&left, a), view_of(&right, b));
  return (order > 0) - (order < 0);
}

Frac frac_floor_big(Work *w, Frac a) {
  View view;
  mpq_srcptr q = view_of(&view, a);
  mpq_t result;
  mpq_init(result);
  mpz_fdiv_q(mpq_numref(result), mpq_numref(q), mpq_denref(q));
  return take(w, result);
}

Frac frac_denominator(Work *w, Frac a) {
  if (!frac_is_big(a))
    return frac_int(frac_reduce(a).den);
  View view;
  mpq_t result;
  mpq_init(result);
  mpq_set_z(result, mpq_denref(view_of(&view, a)));
  return take(w, result);
}

Frac big_from_double(Work *w, double number) {
  mpq_t result;
  mpq_init(result);
  mpq_set_d(result, number);
  return take(w, result);
}

double big_to_double(Frac a) {
  View view;
  return mpq_get_d(view_of(&view, a));
}

const char *frac_show(Work *w, Frac a) {
  View view;
  mpq_srcptr q = view_of(&view, a);
  size_t digits = mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10);
  return mpq_get_str(work_alloc(w, digits + sizeof "-/"), 10, q);
}

size_t frac_storage_size(Frac a) {
  if (!frac_is_big(a))
    return 0;
  return sizeof *a.big + (size_t)(abs(a.big->num_size) + a.big->den_size) * sizeof(mp_limb_t);
}

Frac frac_store(Frac a, void *storage) {
  return frac_is_big(a) ? (Frac){.big = memcpy(storage, a.big, frac_storage_size(a))} : a;
}
