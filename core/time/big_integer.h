// Signed integers of a bounded size, on the stack. Only time/ includes this.
//
// GMP aborts when an allocation fails, and its allocator is one for the whole process, which a host
// may be using too. So no mpz or mpq function is ever given a result to write. Operands are
// read-only views (mpz_roinit_n), and results come from the mpn functions, which write where they
// are told. At these sizes GMP's own scratch space is on the stack; allocation_test.c checks that.
#pragma once

#include <gmp.h>
#include <stdint.h>

#include "time/frac.h"

_Static_assert(GMP_NUMB_BITS == 64, "a small fraction's halves must each fit one limb");

enum { MAX_LIMBS = LIMIT_FRACTION_BITS / GMP_NUMB_BITS };

// Room for one result, up to a sum of two products of MAX_LIMBS each. It points into itself, so it
// must not be copied.
typedef struct BigInteger {
  mpz_t view;
  mp_limb_t limbs[2 * MAX_LIMBS + 1];
} BigInteger;

// Each writes to `out`, which must not hold an operand, and returns a read-only view of the result.
mpz_srcptr integer_from_int64(BigInteger *out, int64_t number, unsigned shift); // number * 2^shift
mpz_srcptr integer_add(BigInteger *out, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr integer_multiply(BigInteger *out, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr integer_divide(BigInteger *out, mpz_srcptr a, mpz_srcptr b); // b > 0; towards zero
mpz_srcptr integer_gcd(BigInteger *out, mpz_srcptr a, mpz_srcptr b);    // b > 0

// Writes it in decimal, backwards from `end`, and returns the start.
char *integer_write(char *end, mpz_srcptr number);
