#include "time/big_integer.h"

#include <stdbool.h>
#include <string.h>

static mp_size_t size_of(mpz_srcptr a) {
  return (mp_size_t)mpz_size(a);
}

// The mpn functions may leave zeroes in the high limbs, and most take no operand that has them.
static mpz_srcptr finish(BigInteger *out, mp_size_t size, int sign) {
  while (size > 0 && out->limbs[size - 1] == 0)
    size--;
  return mpz_roinit_n(out->view, out->limbs, sign < 0 ? -size : size);
}

static mpz_srcptr copy(BigInteger *out, mpz_srcptr a, int sign) {
  mpn_copyi(out->limbs, mpz_limbs_read(a), size_of(a));
  return finish(out, size_of(a), sign);
}

// The mpn functions want the longer operand first.
static void put_larger_first(mpz_srcptr *a, mpz_srcptr *b) {
  if (mpz_cmpabs(*a, *b) >= 0)
    return;
  mpz_srcptr larger = *b;
  *b = *a;
  *a = larger;
}

// Sets `out` to the positive number in `limbs` times 2^shift, and returns its size.
static mp_size_t shift_left(BigInteger *out, const mp_limb_t *limbs, mp_size_t size,
                            mp_bitcnt_t shift) {
  mp_size_t whole = (mp_size_t)(shift / GMP_NUMB_BITS);
  mp_limb_t factor = (mp_limb_t)1 << shift % GMP_NUMB_BITS;
  memset(out->limbs, 0, (size_t)whole * sizeof *out->limbs);
  out->limbs[whole + size] = mpn_mul_1(out->limbs + whole, limbs, size, factor);
  return whole + size + 1;
}

mpz_srcptr integer_from_int64(BigInteger *out, int64_t number, unsigned shift) {
  mp_limb_t magnitude = number < 0 ? -(mp_limb_t)number : (mp_limb_t)number;
  return finish(out, shift_left(out, &magnitude, 1, shift), number < 0 ? -1 : 1);
}

// The sum has the sign of the operand that is further from zero.
mpz_srcptr integer_add(BigInteger *out, mpz_srcptr a, mpz_srcptr b) {
  put_larger_first(&a, &b);
  if (mpz_sgn(b) == 0)
    return copy(out, a, mpz_sgn(a));
  const mp_limb_t *larger = mpz_limbs_read(a), *smaller = mpz_limbs_read(b);
  out->limbs[size_of(a)] = mpz_sgn(a) == mpz_sgn(b)
                               ? mpn_add(out->limbs, larger, size_of(a), smaller, size_of(b))
                               : mpn_sub(out->limbs, larger, size_of(a), smaller, size_of(b));
  return finish(out, size_of(a) + 1, mpz_sgn(a));
}

mpz_srcptr integer_multiply(BigInteger *out, mpz_srcptr a, mpz_srcptr b) {
  put_larger_first(&a, &b);
  if (mpz_sgn(b) == 0)
    return integer_from_int64(out, 0, 0);
  mpn_mul(out->limbs, mpz_limbs_read(a), size_of(a), mpz_limbs_read(b), size_of(b));
  return finish(out, size_of(a) + size_of(b), mpz_sgn(a) * mpz_sgn(b));
}

mpz_srcptr integer_divide(BigInteger *out, mpz_srcptr a, mpz_srcptr b) {
  if (size_of(a) < size_of(b))
    return integer_from_int64(out, 0, 0);
  if (mpz_cmp_ui(b, 1) == 0) // as most common divisors are
    return copy(out, a, mpz_sgn(a));
  BigInteger remainder;
  mpn_tdiv_qr(out->limbs, remainder.limbs, 0, mpz_limbs_read(a), size_of(a), mpz_limbs_read(b),
              size_of(b));
  return finish(out, size_of(a) - size_of(b) + 1, mpz_sgn(a));
}

// |a| without its factors of two, of which it has `twos`.
static mpz_srcptr odd_part(BigInteger *out, mpz_srcptr a, mp_bitcnt_t twos) {
  mp_size_t whole = (mp_size_t)(twos / GMP_NUMB_BITS), size = size_of(a) - whole;
  mpn_copyi(out->limbs, mpz_limbs_read(a) + whole, size);
  if (twos % GMP_NUMB_BITS != 0)
    mpn_rshift(out->limbs, out->limbs, size, twos % GMP_NUMB_BITS);
  return finish(out, size, 1);
}

// mpn_gcd destroys its operands and needs an odd one, so it gets copies of their odd parts. The
// factors of two that they share are put back afterwards.
mpz_srcptr integer_gcd(BigInteger *out, mpz_srcptr a, mpz_srcptr b) {
  put_larger_first(&a, &b);
  if (mpz_sgn(b) == 0)
    return copy(out, a, 1);
  if (size_of(b) == 1) {
    out->limbs[0] = mpn_gcd_1(mpz_limbs_read(a), size_of(a), mpz_getlimbn(b, 0));
    return finish(out, 1, 1);
  }
  BigInteger left, right, odd;
  mp_bitcnt_t a_twos = mpz_scan1(a, 0), b_twos = mpz_scan1(b, 0);
  bool is_in_order = mpz_cmp(odd_part(&left, a, a_twos), odd_part(&right, b, b_twos)) >= 0;
  BigInteger *larger = is_in_order ? &left : &right, *smaller = is_in_order ? &right : &left;
  mp_size_t size = mpn_gcd(odd.limbs, larger->limbs, size_of(larger->view), smaller->limbs,
                           size_of(smaller->view));
  return finish(out, shift_left(out, odd.limbs, size, a_twos < b_twos ? a_twos : b_twos), 1);
}

// Takes off a group of digits with each division. mpn_get_str allocates for a long number.
char *integer_write(char *end, mpz_srcptr number) {
  enum { GROUP = 1000000000, GROUP_DIGITS = 9 };
  BigInteger rest;
  mp_size_t size = size_of(copy(&rest, number, 1));
  if (size == 0)
    *--end = '0';
  while (size > 0) {
    mp_limb_t group = mpn_divrem_1(rest.limbs, 0, rest.limbs, size, GROUP);
    size = size_of(finish(&rest, size, 1));
    for (int i = 0; i < GROUP_DIGITS && (size > 0 || group > 0); i++, group /= 10)
      *--end = (char)('0' + group % 10);
  }
  if (mpz_sgn(number) < 0)
    *--end = '-';
  return end;
}
