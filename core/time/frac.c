#include "time/frac.h"

#include <math.h>

#include "time/big.h"
#include "time/reduce.h"

__extension__ typedef unsigned __int128 UnsignedWide;

#define TOLERANCE 1e-12

static UnsignedWide gcd_wide(UnsignedWide a, UnsignedWide b) {
  while (b != 0 && (a > UINT64_MAX || b > UINT64_MAX)) {
    UnsignedWide rest = a % b;
    a = b;
    b = rest;
  }
  return b == 0 ? a : gcd_small((uint64_t)a, (uint64_t)b);
}

// Returns false if the result does not fit 64 bits even in lowest terms.
static bool try_in_128_bits(FracOp op, Frac a, Frac b, Frac *result) {
  Wide left = (Wide)a.num * b.den, right = (Wide)b.num * a.den;
  Wide num = 0, den = (Wide)a.den * b.den;
  switch (op) {
    case FRAC_ADD: num = left + right; break;
    case FRAC_SUB: num = left - right; break;
    case FRAC_MUL: num = (Wide)a.num * b.num; break;
    case FRAC_DIV:
      num = right < 0 ? -left : left;
      den = right < 0 ? -right : right;
      break;
  }
  Wide divisor = (Wide)gcd_wide((UnsignedWide)(num < 0 ? -num : num), (UnsignedWide)den);
  num /= divisor;
  den /= divisor;
  *result = frac((int64_t)num, (int64_t)den);
  return num >= -INT64_MAX && num <= INT64_MAX && den <= INT64_MAX;
}

Frac frac_apply_wide(Work *w, FracOp op, Frac a, Frac b) {
  if (op == FRAC_DIV && frac_sign(b) == 0)
    work_fail(w, "division by zero");
  work_spend(w, 1);
  Frac result;
  if (!frac_is_big(a) && !frac_is_big(b) && try_in_128_bits(op, a, b, &result))
    return result;
  return big_apply(w, op, a, b);
}

bool frac_is_whole(Work *w, Frac a) {
  return frac_eq(a, frac_floor(w, a));
}

Frac frac_abs(Work *w, Frac a) {
  return frac_sign(a) < 0 ? frac_neg(w, a) : a;
}

Frac frac_mod(Work *w, Frac a, Frac b) {
  return frac_sub(w, a, frac_mul(w, b, frac_floor(w, frac_div(w, a, b))));
}

int64_t frac_index_big(Work *w, Frac whole, int64_t count) {
  return frac_floor(w, frac_mod(w, whole, frac_int(count))).num;
}

Frac frac_numerator(Work *w, Frac a) {
  return frac_reduce(frac_mul(w, a, frac_denominator(w, a)));
}

Frac frac_lcm(Work *w, Frac a, Frac b) {
  if (frac_sign(a) == 0 || frac_sign(b) == 0)
    return frac_int(0);
  return frac_reduce(frac_mul(w, a, frac_denominator(w, frac_div(w, a, b))));
}

// The first fraction that the continued fractions of the two bounds have between them.
static Frac simplest_between(Frac low, Frac high) {
  Frac last = {.num = 1, .den = 0}, before = {.num = 0, .den = 1};
  for (;;) {
    int64_t term = low.num / low.den, rest = low.num % low.den;
    bool is_last = rest == 0 || high.num / high.den > term;
    term += is_last && rest != 0;
    Frac next = {.num = term * last.num + before.num, .den = term * last.den + before.den};
    if (is_last)
      return next;
    before = last;
    last = next;
    Frac next_low = frac(high.den, high.num - term * high.den);
    high = frac(low.den, rest);
    low = next_low;
  }
}

static Frac simplest_above_one(Work *w, double number) {
  if (number * TOLERANCE >= 0.5)
    return big_from_double(w, round(number));
  int64_t den = ((int64_t)1 << 61) >> ilogb(number); // so that the numerator has 62 bits
  double num = number * (double)den;
  int64_t slack = (int64_t)(num * TOLERANCE);
  return simplest_between(frac((int64_t)num - slack, den), frac((int64_t)num + slack, den));
}

Frac frac_from_double(Work *w, double number) {
  if (!isfinite(number))
    work_fail(w, "expected a finite number, got %s", isnan(number) ? "NaN" : "infinity");
  double size = fabs(number);
  if (size < EXACT_IN_DOUBLE && number == (double)(int64_t)number)
    return frac_int((int64_t)number);
  // Fractions with denominators up to 2^10 are more than 2^-20 apart, which below 2^19 is more than
  // the tolerance. So there a whole number of 1024ths is the simplest already.
  if (size < 0x1p19 && number * 1024 == (double)(int64_t)(number * 1024)) {
    int twos = __builtin_ctzll((uint64_t)(size * 1024));
    return frac((int64_t)(number * (1024 >> twos)), 1024 >> twos);
  }
  if (!isnormal(number))
    return big_from_double(w, number);
  Frac positive = size >= 1 ? simplest_above_one(w, size)
                            : frac_div(w, frac_int(1), simplest_above_one(w, 1 / size));
  return number < 0 ? frac_neg(w, positive) : positive;
}

// Equal fractions must give equal doubles, so one whose terms would be rounded is reduced first.
double frac_to_double_wide(Frac a) {
  if (frac_is_big(a))
    return big_to_double(a);
  a = frac_reduce(a);
  return (double)a.num / (double)a.den;
}

Frac frac_copy(Work *w, Frac a) {
  return frac_is_big(a) ? frac_store(a, work_alloc(w, frac_storage_size(a))) : a;
}
