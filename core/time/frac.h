// Exact fractions: two 64-bit integers, promoted to GMP only when they must be.
//
// A fraction is not kept in lowest terms, because finding common divisors would cost more than all
// the rest of a query. It is reduced when an operation would overflow, and by frac_reduce. So
// compare with frac_cmp and its kin, and reduce before reading `num` or `den`.
#pragma once

#include "base/work.h"

typedef struct BigFrac BigFrac;

typedef struct Frac {
  union {
    int64_t num;
    const BigFrac *big; // in the arena of the Work that made it
  };
  int64_t den; // above 0, or 0 when `big` holds the value
} Frac;

__extension__ typedef __int128 Wide;

// `den` must be above 0.
static inline Frac frac(int64_t num, int64_t den) {
  return (Frac){.num = num, .den = den};
}

static inline Frac frac_int(int64_t n) {
  return frac(n, 1);
}

static inline bool frac_is_big(Frac a) {
  return a.den == 0;
}

// What the inline functions below fall back on. Marked as rare, they cost the usual path nothing.
typedef enum FracOp { FRAC_ADD, FRAC_SUB, FRAC_MUL, FRAC_DIV } FracOp;
__attribute__((cold)) Frac frac_apply_wide(Work *w, FracOp op, Frac a, Frac b);
__attribute__((cold, pure)) int frac_cmp_big(Frac a, Frac b);
__attribute__((cold)) Frac frac_floor_big(Work *w, Frac a);
__attribute__((cold)) int64_t frac_index_big(Work *w, Frac whole, int64_t count);
__attribute__((cold, pure)) double frac_to_double_wide(Frac a);

static inline Frac frac_add(Work *w, Frac a, Frac b) {
  int64_t left, right, num, den;
  if (__builtin_mul_overflow(a.den, b.den, &den) || den == 0 ||
      __builtin_mul_overflow(a.num, b.den, &left) || __builtin_mul_overflow(b.num, a.den, &right) ||
      __builtin_add_overflow(left, right, &num))
    return frac_apply_wide(w, FRAC_ADD, a, b);
  return frac(num, den);
}

static inline Frac frac_sub(Work *w, Frac a, Frac b) {
  int64_t left, right, num, den;
  if (a.den == b.den && a.den != 0 && !__builtin_sub_overflow(a.num, b.num, &num))
    return frac(num, a.den); // as the two ends of a step have
  if (__builtin_mul_overflow(a.den, b.den, &den) || den == 0 ||
      __builtin_mul_overflow(a.num, b.den, &left) || __builtin_mul_overflow(b.num, a.den, &right) ||
      __builtin_sub_overflow(left, right, &num))
    return frac_apply_wide(w, FRAC_SUB, a, b);
  return frac(num, den);
}

static inline Frac frac_mul(Work *w, Frac a, Frac b) {
  int64_t num, den;
  if (__builtin_mul_overflow(a.den, b.den, &den) || den == 0 ||
      __builtin_mul_overflow(a.num, b.num, &num))
    return frac_apply_wide(w, FRAC_MUL, a, b);
  return frac(num, den);
}

// Fails when `b` is 0.
static inline Frac frac_div(Work *w, Frac a, Frac b) {
  if (frac_is_big(b) || b.num <= 0)
    return frac_apply_wide(w, FRAC_DIV, a, b);
  return frac_mul(w, a, frac(b.den, b.num));
}

static inline Frac frac_neg(Work *w, Frac a) {
  return frac_sub(w, frac_int(0), a);
}

// Below, at or above 0, as `a` is below, at or above `b`.
static inline int frac_cmp(Frac a, Frac b) {
  if (frac_is_big(a) || frac_is_big(b))
    return frac_cmp_big(a, b);
  Wide left = (Wide)a.num * b.den, right = (Wide)b.num * a.den;
  return left < right ? -1 : left > right;
}

static inline bool frac_lt(Frac a, Frac b) {
  if (frac_is_big(a) || frac_is_big(b))
    return frac_cmp_big(a, b) < 0;
  return (Wide)a.num * b.den < (Wide)b.num * a.den;
}

static inline bool frac_le(Frac a, Frac b) {
  return !frac_lt(b, a);
}

static inline bool frac_eq(Frac a, Frac b) {
  if (frac_is_big(a) || frac_is_big(b))
    return frac_cmp_big(a, b) == 0;
  return (Wide)a.num * b.den == (Wide)b.num * a.den;
}

static inline int frac_sign(Frac a) {
  return frac_cmp(a, frac_int(0));
}

static inline Frac frac_min(Frac a, Frac b) {
  return frac_lt(b, a) ? b : a;
}

static inline Frac frac_max(Frac a, Frac b) {
  return frac_lt(a, b) ? b : a;
}

typedef struct Division {
  int64_t quotient, rest;
} Division;

// Rounds down; `den` must be above 0. In music it is mostly a power of two, which needs only a
// shift.
static inline Division divide_down(int64_t num, int64_t den) {
  if ((den & (den - 1)) == 0)
    return (Division){num >> __builtin_ctzll((uint64_t)den), num & (den - 1)};
  int64_t rest = num % den;
  return (Division){num / den - (rest < 0), rest < 0 ? rest + den : rest};
}

// A whole number, and so the cycle that a time lies in. Unless it is big, its `den` is 1.
static inline Frac frac_floor(Work *w, Frac a) {
  if (frac_is_big(a))
    return frac_floor_big(w, a);
  return frac_int(divide_down(a.num, a.den).quotient);
}

static inline Frac frac_ceil(Work *w, Frac a) {
  if (frac_is_big(a))
    return frac_neg(w, frac_floor_big(w, frac_neg(w, a)));
  Division division = divide_down(a.num, a.den);
  return frac_int(division.quotient + (division.rest > 0));
}

// The position within the cycle, from 0 up to 1.
static inline Frac frac_cycle_pos(Work *w, Frac a) {
  return frac_sub(w, a, frac_floor(w, a));
}

bool frac_is_whole(Work *w, Frac a);
Frac frac_abs(Work *w, Frac a);

// The remainder with the sign of `b`. Fails when `b` is 0.
Frac frac_mod(Work *w, Frac a, Frac b);

// floor(a) modulo `count`, from 0 up to `count`, which must be above 0.
static inline int64_t frac_index(Work *w, Frac a, int64_t count) {
  Frac whole = frac_floor(w, a);
  if (frac_is_big(whole))
    return frac_index_big(w, whole, count);
  return divide_down(whole.num, count).rest;
}

// The least fraction that is a whole multiple of both, which must not be negative.
Frac frac_lcm(Work *w, Frac a, Frac b);

Frac frac_reduce(Frac a);
Frac frac_numerator(Work *w, Frac a);
Frac frac_denominator(Work *w, Frac a);

// The simplest fraction within a relative 1e-12, so that 1.0 / 3 is a third. Whole numbers stay as
// they are. Fails on NaN and infinity.
Frac frac_from_double(Work *w, double number);

#define EXACT_IN_DOUBLE ((int64_t)1 << 53)

static inline double frac_to_double(Frac a) {
  if (frac_is_big(a) || a.den > EXACT_IN_DOUBLE || a.num > EXACT_IN_DOUBLE ||
      a.num < -EXACT_IN_DOUBLE)
    return frac_to_double_wide(a);
  return (double)a.num / (double)a.den;
}

// "3/4", or "2".
const char *frac_show(Work *w, Frac a);

// For keeping a fraction beyond its Work: how many bytes it needs, which is 0 unless it is big,
// and a copy that uses them.
size_t frac_storage_size(Frac a);
Frac frac_store(Frac a, void *storage);

// A copy that lasts as long as the contents of `w`.
Frac frac_copy(Work *w, Frac a);
