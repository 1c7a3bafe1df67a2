// Vectors of LANES numbers, which is 1, 4 or 8, in the compiler's own types. This is the only file
// that depends on the width.
#pragma once

#include "audio/vector/kernels.h"

#define KERNEL_PART static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 8")

typedef float Lanes __attribute__((vector_size(LANES * sizeof(float))));
typedef int32_t IntLanes __attribute__((vector_size(LANES * sizeof(int32_t))));
typedef uint32_t UnsignedLanes __attribute__((vector_size(LANES * sizeof(uint32_t))));

KERNEL_PART Lanes lanes_load(const float *from) {
  Lanes lanes;
  memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

KERNEL_PART void lanes_store(float *to, Lanes lanes) {
  memcpy(to, &lanes, sizeof lanes);
}

KERNEL_PART Lanes lanes_magnitude(Lanes of) {
  return (Lanes)((IntLanes)of & INT32_MAX);
}

// 0, 1, 2 and so on.
KERNEL_PART UnsignedLanes lanes_indexes(void) {
  static const uint32_t INDEXES[] = {0, 1, 2, 3, 4, 5, 6, 7};
  UnsignedLanes lanes;
  memcpy(&lanes, INDEXES, sizeof lanes);
  return lanes;
}

// Each fraction of 2^32, from 0 up to 1.
KERNEL_PART Lanes lanes_fraction(UnsignedLanes of) {
  return __builtin_convertvector((IntLanes)(of >> 8), Lanes) * 0x1p-24F;
}

// ---- Four numbers from each of LANES rows, as four vectors with a lane for each row ----

#if LANES == 1

KERNEL_PART void columns_load(const float *const rows[LANES], size_t at, Lanes columns[4]) {
  for (size_t k = 0; k < 4; k++)
    columns[k] = (Lanes){rows[0][at + k]};
}

KERNEL_PART void columns_store(float *const rows[LANES], size_t at, const Lanes columns[4]) {
  for (size_t k = 0; k < 4; k++)
    rows[0][at + k] = columns[k][0];
}

#else

// Picks within each group of four lanes, which every instruction set does in one step: 0 to 3 are
// of `a`, and 4 to 7 of `b`.
#if LANES == 4
#define PICK(a, b, i, j, k, l) __builtin_shufflevector(a, b, i, j, k, l)

KERNEL_PART Lanes row_load(const float *const rows[LANES], size_t row, size_t at) {
  return lanes_load(rows[row] + at);
}

KERNEL_PART void row_store(float *const rows[LANES], size_t row, size_t at, Lanes lanes) {
  lanes_store(rows[row] + at, lanes);
}
#else
#include <immintrin.h>

#define LOW(i) ((i) < 4 ? (i) : (i) + 4)
#define PICK(a, b, i, j, k, l)                                                                     \
  __builtin_shufflevector(a, b, LOW(i), LOW(j), LOW(k), LOW(l), LOW(i) + 4, LOW(j) + 4,            \
                          LOW(k) + 4, LOW(l) + 4)

// A row goes in the low half, and the one four further on in the high half.
KERNEL_PART Lanes row_load(const float *const rows[LANES], size_t row, size_t at) {
  return _mm256_loadu2_m128(rows[row + 4] + at, rows[row] + at);
}

KERNEL_PART void row_store(float *const rows[LANES], size_t row, size_t at, Lanes lanes) {
  _mm256_storeu2_m128(rows[row + 4] + at, rows[row] + at, lanes);
}
#endif

KERNEL_PART void transpose(const Lanes in[4], Lanes out[4]) {
  Lanes a = PICK(in[0], in[1], 0, 4, 1, 5), b = PICK(in[2], in[3], 0, 4, 1, 5);
  Lanes c = PICK(in[0], in[1], 2, 6, 3, 7), d = PICK(in[2], in[3], 2, 6, 3, 7);
  out[0] = PICK(a, b, 0, 1, 4, 5);
  out[1] = PICK(a, b, 2, 3, 6, 7);
  out[2] = PICK(c, d, 0, 1, 4, 5);
  out[3] = PICK(c, d, 2, 3, 6, 7);
}

KERNEL_PART void columns_load(const float *const rows[LANES], size_t at, Lanes columns[4]) {
  Lanes in[4] = {row_load(rows, 0, at), row_load(rows, 1, at), row_load(rows, 2, at),
                 row_load(rows, 3, at)};
  transpose(in, columns);
}

KERNEL_PART void columns_store(float *const rows[LANES], size_t at, const Lanes columns[4]) {
  Lanes out[4];
  transpose(columns, out);
  UNROLLED
  for (size_t row = 0; row < 4; row++)
    row_store(rows, row, at, out[row]);
}

#endif

// ---- The number at each of LANES indexes, and the one after it ----

#if LANES == 1

KERNEL_PART void pairs_load(const float *from, const uint32_t indexes[LANES], Lanes *first,
                            Lanes *second) {
  *first = (Lanes){from[indexes[0]]};
  *second = (Lanes){from[indexes[0] + 1]};
}

#else

// A pair is moved as one double, which halves the loads.
typedef double Pair __attribute__((may_alias, aligned(sizeof(float))));
typedef double PairLanes __attribute__((vector_size(sizeof(Lanes))));

KERNEL_PART double pair_at(const float *from, uint32_t index) {
  return *(const Pair *)(from + index);
}

// Those of two neighbouring lanes in each group of four.
KERNEL_PART Lanes pairs_of(const float *from, const uint32_t *indexes) {
#if LANES == 4
  return (Lanes)(PairLanes){pair_at(from, indexes[0]), pair_at(from, indexes[1])};
#else
  return (Lanes)(PairLanes){pair_at(from, indexes[0]), pair_at(from, indexes[1]),
                            pair_at(from, indexes[4]), pair_at(from, indexes[5])};
#endif
}

KERNEL_PART void pairs_load(const float *from, const uint32_t indexes[LANES], Lanes *first,
                            Lanes *second) {
  Lanes a = pairs_of(from, indexes), b = pairs_of(from, indexes + 2);
  *first = PICK(a, b, 0, 2, 4, 6);
  *second = PICK(a, b, 1, 3, 5, 7);
}

#endif
