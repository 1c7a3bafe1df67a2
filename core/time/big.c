// Fractions that do not fit 64 bits. One is worked out on the stack (see big_integer.h), and its
// limbs are copied into an arena, so that it needs no freeing. It is always in lowest terms, with a
// positive denominator, and each half has MAX_LIMBS at most.
#include "time/big.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "time/big_integer.h"

enum { STEPS_PER_OPERATION = 16 };

_Static_assert(LIMIT_FRACTION_BITS > DBL_MAX_EXP + DBL_MANT_DIG, "every double must fit");

struct BigFrac {
  int num_size; // in limbs, and negative for a negative number
  int den_size;
  mp_limb_t limbs[]; // the numerator's, then the denominator's
};

// Any fraction as GMP reads one, in lowest terms. It points into itself, so it must not be copied.
typedef struct View {
  mpq_t q;
  mp_limb_t small[2];
} View;

static mpz_srcptr view_denominator(mpz_ptr view, const BigFrac *big) {
  return mpz_roinit_n(view, big->limbs + abs(big->num_size), big->den_size);
}

static mpq_srcptr view_of(View *view, Frac a) {
  if (frac_is_big(a)) {
    mpz_roinit_n(mpq_numref(view->q), a.big->limbs, a.big->num_size);
    view_denominator(mpq_denref(view->q), a.big);
    return view->q;
  }
  a = frac_reduce(a);
  *view = (View){.small = {a.num < 0 ? -(mp_limb_t)a.num : (mp_limb_t)a.num, (mp_limb_t)a.den}};
  mpz_roinit_n(mpq_numref(view->q), &view->small[0], (a.num > 0) - (a.num < 0));
  mpz_roinit_n(mpq_denref(view->q), &view->small[1], 1);
  return view->q;
}

static bool fits_small(mpz_srcptr z) {
  return mpz_sizeinbase(z, 2) < 64;
}

static int64_t to_small(mpz_srcptr z) {
  return mpz_sgn(z) * (int64_t)mpz_getlimbn(z, 0);
}

// They must be in lowest terms, and `den` positive.
static Frac to_frac(Work *w, mpz_srcptr num, mpz_srcptr den) {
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

static Frac to_whole_frac(Work *w, mpz_srcptr num) {
  BigInteger one;
  return to_frac(w, num, integer_from_int64(&one, 1, 0));
}

// A view of the same limbs with another sign.
static mpz_srcptr with_sign(mpz_ptr view, mpz_srcptr z, int sign) {
  return mpz_roinit_n(view, mpz_limbs_read(z), sign * (mp_size_t)mpz_size(z));
}

// a/b + c/d. With g = gcd(b, d), that is (a(d/g) + c(b/g)) / (b/g)d, and only a factor of g can
// still cancel. So a long fraction and a short one never need the gcd of two long numbers.
static Frac add(Work *w, mpz_srcptr a, mpz_srcptr b, mpz_srcptr c, mpz_srcptr d) {
  BigInteger g, b_part, d_part, left, right, sum, common, num, den;
  integer_gcd(&g, b, d);
  integer_divide(&b_part, b, g.view);
  integer_multiply(&left, a, integer_divide(&d_part, d, g.view));
  integer_multiply(&right, c, b_part.view);
  integer_gcd(&common, integer_add(&sum, left.view, right.view), g.view);
  integer_divide(&num, sum.view, common.view);
  integer_multiply(&den, b_part.view, integer_divide(&d_part, d, common.view));
  return to_frac(w, num.view, den.view);
}

// a/b * c/d. Each is in lowest terms, so only a and d can share a factor, or c and b.
static Frac multiply(Work *w, mpz_srcptr a, mpz_srcptr b, mpz_srcptr c, mpz_srcptr d) {
  BigInteger ad, cb, left, right, num, den;
  integer_gcd(&ad, a, d);
  integer_gcd(&cb, c, b);
  integer_multiply(&num, integer_divide(&left, a, ad.view), integer_divide(&right, c, cb.view));
  integer_multiply(&den, integer_divide(&left, b, cb.view), integer_divide(&right, d, ad.view));
  return to_frac(w, num.view, den.view);
}

Frac big_apply(Work *w, FracOp op, Frac left, Frac right) {
  work_spend(w, STEPS_PER_OPERATION);
  View left_view, right_view;
  mpq_srcptr x = view_of(&left_view, left), y = view_of(&right_view, right);
  mpz_srcptr a = mpq_numref(x), b = mpq_denref(x), c = mpq_numref(y), d = mpq_denref(y);
  mpz_t num, den;
  switch (op) {
    case FRAC_ADD: return add(w, a, b, c, d);
    case FRAC_SUB: return add(w, a, b, with_sign(num, c, -mpz_sgn(c)), d);
    case FRAC_MUL: return multiply(w, a, b, c, d);
    default: return multiply(w, a, b, with_sign(num, d, mpz_sgn(c)), with_sign(den, c, 1));
  }
}

int frac_cmp_big(Frac a, Frac b) {
  View left, right;
  int order = mpq_cmp(view_of(&left, a), view_of(&right, b));
  return (order > 0) - (order < 0);
}

// In lowest terms, it is whole only if its denominator is 1.
Frac frac_floor_big(Work *w, Frac a) {
  View view;
  mpq_srcptr q = view_of(&view, a);
  BigInteger truncated, correction, result;
  bool is_rounded_up = mpq_sgn(q) < 0 && mpz_cmp_ui(mpq_denref(q), 1) != 0;
  integer_divide(&truncated, mpq_numref(q), mpq_denref(q));
  integer_from_int64(&correction, is_rounded_up ? -1 : 0, 0);
  return to_whole_frac(w, integer_add(&result, truncated.view, correction.view));
}

Frac frac_denominator(Work *w, Frac a) {
  if (!frac_is_big(a))
    return frac_int(frac_reduce(a).den);
  mpz_t view;
  return to_whole_frac(w, view_denominator(view, a.big));
}

// A finite double is an integer times a power of two. With that integer odd, nothing cancels.
Frac big_from_double(Work *w, double number) {
  int exponent;
  int64_t mantissa = (int64_t)ldexp(frexp(number, &exponent), DBL_MANT_DIG);
  if (mantissa == 0)
    return frac_int(0);
  for (exponent -= DBL_MANT_DIG; mantissa % 2 == 0; exponent++)
    mantissa /= 2;
  BigInteger num, den;
  integer_from_int64(&num, mantissa, exponent > 0 ? (unsigned)exponent : 0);
  integer_from_int64(&den, 1, exponent < 0 ? (unsigned)-exponent : 0);
  return to_frac(w, num.view, den.view);
}

double big_to_double(Frac a) {
  View view;
  return mpq_get_d(view_of(&view, a));
}

const char *frac_show(Work *w, Frac a) {
  View view;
  mpq_srcptr q = view_of(&view, a);
  size_t digits = mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10);
  char *text = (char *)work_alloc(w, digits + sizeof "-/") + digits + strlen("-/");
  *text = '\0';
  if (mpz_cmp_ui(mpq_denref(q), 1) != 0) {
    text = integer_write(text, mpq_denref(q));
    *--text = '/';
  }
  return integer_write(text, mpq_numref(q));
}

size_t frac_storage_size(Frac a) {
  if (!frac_is_big(a))
    return 0;
  return sizeof *a.big + (size_t)(abs(a.big->num_size) + a.big->den_size) * sizeof(mp_limb_t);
}

Frac frac_store(Frac a, void *storage) {
  return frac_is_big(a) ? (Frac){.big = memcpy(storage, a.big, frac_storage_size(a))} : a;
}
