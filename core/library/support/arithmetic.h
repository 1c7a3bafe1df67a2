// The operators, and what they do to two numbers.
#pragma once

#include <math.h>

typedef enum Operator {
  OP_ADD,
  OP_SUB,
  OP_MUL,
  OP_DIV,
  OP_MOD,
  OP_POW,
  OP_SET,  // the right wins
  OP_KEEP, // the left wins
  OP_CONCAT,
} Operator;

// For OP_ADD to OP_POW.
static inline double operator_calculate(Operator op, double a, double b) {
  switch (op) {
    case OP_ADD: return a + b;
    case OP_SUB: return a - b;
    case OP_MUL: return a * b;
    case OP_DIV: return a / b;
    case OP_MOD: return a - floor(a / b) * b;
    default: return pow(a, b);
  }
}
