// A big fraction is a copy of GMP's limbs in an arena, so that it needs no freeing. GMP only ever
// sees read-only views of them, and room on the stack for its results: it aborts when an allocation
// fails, so it is never given cause to make one.
#include "time/big.h"

#include <gmp.h>
#include <stdlib.h>

_Static_assert(GMP_NUMB_BITS == 64, "a small fraction's halves must each fit one limb");

enum {
  MAX_LIMBS = LIMIT_FRACTION_BITS / GMP_NUMB_BITS,
  RESULT_LIMBS = 2 * MAX_LIMBS + 8, // a sum of two products, and what GMP asks for to spare
  STEPS_PER_OPERATION = 16,
};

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

// Room for any result of two fractions within the limit. It must not be copied either.
typedef struct Result {
  mpq_t q;
  mp_limb_t num[RESULT_LIMBS], den[RESULT_LIMBS];
} Result;

// Starts as 0/1. No function of GMP's lends a number memory to write to, so this sets the members
// that its manual describes under "Integer Internals": a number is only reallocated when _mp_alloc
// is too small. That chapter may change; allocation_test.c fails if GMP ever asks for memory.
static mpq_ptr result_init(Result *result) {
  result->den[0] = 1;
  *mpq_numref(result->q) = (__mpz_struct){._mp_alloc = RESULT_LIMBS, ._mp_d = result->num};
  *mpq_denref(result->q) =
      (__mpz_struct){._mp_alloc = RESULT_LIMBS, ._mp_size = 1, ._mp_d = result->den};
  return result->q;
}

static bool fits_small(mpz_srcptr z) {
  return mpz_sizeinbase(z, 2) < 64;
}

static int64_t to_small(mpz_srcptr z) {
  return mpz_sgn(z) * (int64_t)mpz_getlimbn(z, 0);
}

static Frac take(Work *w, mpq_srcptr q) {
  mpz_srcptr num = mpq_numref(q), den = mpq_denref(q);
  if (fits_small(num) && fits_small(den))
    return frac(to_small(num), to_small(den));
  size_t num_size = mpz_size(num), den_size = mpz_size(den), count = num_size + den_size;
  if (num_size > MAX_LIMBS || den_size > MAX_LIMBS)
    work_fail(w, "time too large or too fine: the limit for a fraction is %d bits",
              LIMIT_FRACTION_BITS);
  work_spend(w, STEPS_PER_OPERATION * (int64_t)count);
  BigFrac *big = work_alloc(w, sizeof *big + count * sizeof(mp_limb_t));
  *big = (BigFrac){mpz_sgn(num) * (int)num_size, (int)den_size};
  memcpy(big->limbs, mpz_limbs_read(num), num_size * sizeof(mp_limb_t));
  memcpy(big->limbs + num_size, mpz_limbs_read(den), den_size * sizeof(mp_limb_t));
  return (Frac){.big = big};
}

Frac big_apply(Work *w, FracOp op, Frac a, Frac b) {
  static void (*const operations[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {
      [FRAC_ADD] = mpq_add, [FRAC_SUB] = mpq_sub, [FRAC_MUL] = mpq_mul, [FRAC_DIV] = mpq_div};
  work_spend(w, STEPS_PER_OPERATION);
  View left, right;
  Result room;
  mpq_ptr result = result_init(&room);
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
  Result room;
  mpq_ptr result = result_init(&room);
  mpz_fdiv_q(mpq_numref(result), mpq_numref(q), mpq_denref(q));
  return take(w, result);
}

Frac frac_denominator(Work *w, Frac a) {
  if (!frac_is_big(a))
    return frac_int(frac_reduce(a).den);
  View view;
  Result room;
  mpq_ptr result = result_init(&room);
  mpq_set_z(result, mpq_denref(view_of(&view, a)));
  return take(w, result);
}

Frac big_from_double(Work *w, double number) {
  Result room;
  mpq_ptr result = result_init(&room);
  mpq_set_d(result, number);
  return take(w, result);
}

double big_to_double(Frac a) {
  View view;
  return mpq_get_d(view_of(&view, a));
}

// Writes backwards from `end`, and returns the start. mpz_get_str allocates for a long number.
static char *write_digits(char *end, mpz_srcptr number) {
  enum { GROUP = 1000000000, GROUP_DIGITS = 9 };
  Result room;
  mpz_ptr rest = mpq_numref(result_init(&room));
  mpz_abs(rest, number);
  while (mpz_cmp_ui(rest, GROUP) >= 0) {
    unsigned long group = mpz_tdiv_q_ui(rest, rest, GROUP);
    for (int i = 0; i < GROUP_DIGITS; i++, group /= 10)
      *--end = (char)('0' + group % 10);
  }
  do
    *--end = (char)('0' + mpz_tdiv_q_ui(rest, rest, 10));
  while (mpz_sgn(rest) != 0);
  if (mpz_sgn(number) < 0)
    *--end = '-';
  return end;
}

const char *frac_show(Work *w, Frac a) {
  View view;
  mpq_srcptr q = view_of(&view, a);
  size_t digits = mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10);
  char *text = (char *)work_alloc(w, digits + sizeof "-/") + digits + strlen("-/");
  *text = '\0';
  if (mpz_cmp_ui(mpq_denref(q), 1) != 0) {
    text = write_digits(text, mpq_denref(q));
    *--text = '/';
  }
  return write_digits(text, mpq_numref(q));
}

size_t frac_storage_size(Frac a) {
  if (!frac_is_big(a))
    return 0;
  return sizeof *a.big + (size_t)(abs(a.big->num_size) + a.big->den_size) * sizeof(mp_limb_t);
}

Frac frac_store(Frac a, void *storage) {
  return frac_is_big(a) ? (Frac){.big = memcpy(storage, a.big, frac_storage_size(a))} : a;
}
