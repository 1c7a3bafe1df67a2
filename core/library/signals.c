// Continuous patterns, and scaling them.
#include <math.h>

#include "library/operators.h"
#include "library/random.h"
#include "pattern/function.h"

// Each takes a position in the cycle and gives a level from 0 to 1.
typedef double (*Shape01)(double position);

static double sine(double x) {
  return (sin(2 * M_PI * x) + 1) / 2;
}

static double cosine(double x) {
  return (cos(2 * M_PI * x) + 1) / 2;
}

static double saw(double x) {
  return x;
}

static double isaw(double x) {
  return 1 - x;
}

static double tri(double x) {
  return x < 0.5 ? 2 * x : 2 - 2 * x;
}

static double square(double x) {
  return x >= 0.5;
}

typedef struct Wave {
  Shape01 shape;
  bool is_bipolar;
} Wave;

static Value sample_wave(Work *w, const void *data, Frac time) {
  const Wave *wave = data;
  double level = wave->shape(frac_to_double(frac_cycle_pos(w, time)));
  return value_number(wave->is_bipolar ? 2 * level - 1 : level);
}

static const Node *wave(Work *w, const Arg *a) {
  return pat_signal(w, sample_wave, a[0].data);
}

static const Node *noise(Work *w, const Arg *a) {
  (void)a;
  return pat_rand(w);
}

static Value stretch(Work *w, const void *data, Value value) {
  const double *bounds = data;
  return value_finite(value_as_operand(w, value) * (bounds[1] - bounds[0]) + bounds[0]);
}

static Value pair_up(Work *w, const void *data, Value low, Value high) {
  (void)data;
  List *pair = list_new(w, 2);
  pair->items[0] = value_number(value_as_operand(w, low));
  pair->items[1] = value_number(value_as_operand(w, high));
  return value_list(pair);
}

static Value stretch_between(Work *w, const void *data, Value pair, Value value) {
  (void)data;
  return stretch(w, (double[]){pair.list->items[0].number, pair.list->items[1].number}, value);
}

static bool is_plain_number(const Node *p) {
  return pat_constant(p) && pat_constant(p)->type == VALUE_NUMBER;
}

// The bounds are read at each event of `p`, so that they add no structure of their own.
static const Node *range(Work *w, const Arg *a) {
  const Node *low = a[0].pattern, *high = a[1].pattern, *p = a[2].pattern;
  if (is_plain_number(low) && is_plain_number(high)) {
    const double bounds[] = {pat_constant(low)->number, pat_constant(high)->number};
    return pat_convert(w, stretch, work_copy(w, bounds, sizeof bounds), p);
  }
  const Node *pairs = pat_combine(w, FROM_RIGHT, pair_up, NULL, low, high);
  return pat_combine(w, FROM_RIGHT, stretch_between, NULL, pairs, p);
}

// clang-format off
#define WAVE(shape, is_bipolar) PARAMS(PRESET(.data = &(const Wave){shape, is_bipolar})), wave
#define WAVES(shape, other_names, text)                                                            \
  {#shape, WAVE(shape, false), .aliases = other_names, .summary = text ", between 0 and 1.",       \
   .example = "s'hh*8':pan(" #shape ")"},                                                          \
  {#shape "2", WAVE(shape, true), .summary = text ", between -1 and 1.",                           \
   .example = "s'arpy*8':note(" #shape "2 * 12)"}

static const Function functions[] = {
    WAVES(sine, "sinewave sinewave1", "A sine wave that starts in the middle, rising"),
    WAVES(cosine, "", "A sine wave that starts at its peak"),
    WAVES(saw, "", "A ramp that rises through each cycle"),
    WAVES(isaw, "", "A ramp that falls through each cycle"),
    WAVES(tri, "", "A wave that rises for half a cycle and falls for the rest"),
    WAVES(square, "", "A wave that is low for half a cycle and high for the rest"),
    {"rand", NO_PARAMS, noise,
     .summary = "Random numbers from 0 up to 1. They depend only on the time, as Tidal's do.",
     .example = "s'hh*8':pan(rand)"},
    {"range", PARAMS(PATTERN("low"), PATTERN("high"), SUBJECT), range,
     .summary = "Scales a pattern that runs from 0 to 1 so that it runs from `low` to `high`.",
     .example = "s'hh*8':lpf(range(400, 4000, sine))"},
};
// clang-format on

const Family signals_family = FAMILY("Signals", functions);
