// Random signals. Like `rand`, they depend on the time alone.
#include <math.h>

#include "library/support/random.h"
#include "pattern/function.h"
#include "pattern/primitives.h"

static const Node *noise(Work *w, const Arg *a) {
  (void)a;
  return pat_rand(w);
}

static Value whole_below(Work *w, const void *data, Value limit, Value draw) {
  (void)w, (void)data;
  return value_finite(floor(draw.number * limit.number));
}

static const Node *irand(Work *w, const Arg *a) {
  return pat_combine(w, FROM_BOTH, whole_below, NULL, a[0].pattern, pat_rand(w));
}

static Value is_below(Work *w, const void *data, Value odds, Value draw) {
  (void)w, (void)data;
  return value_bool(draw.number < odds.number);
}

static const Node *brand_by(Work *w, const Arg *a) {
  return pat_combine(w, FROM_BOTH, is_below, NULL, a[0].pattern, pat_rand(w));
}

static Value sample_coin(Work *w, const void *data, Frac time) {
  (void)data;
  return value_bool(random_at(w, time) < 0.5);
}

static const Node *brand(Work *w, const Arg *a) {
  (void)a;
  return pat_signal(w, sample_coin, NULL);
}

// The Box-Muller transform, cut off where Tidal cuts it.
static Value sample_normal(Work *w, const void *data, Frac time) {
  (void)data;
  double radius = sqrt(-2 * log(fmax(0.001, random_at(w, time))));
  double angle = 2 * M_PI * random_at(w, frac_add(w, time, frac_int(1000)));
  return value_number(fmin(radius * cos(angle) + 3, 3) / 6);
}

static const Node *normal(Work *w, const Arg *a) {
  (void)a;
  return pat_signal(w, sample_normal, NULL);
}

// From `from` at 0 to `to` at 1, level at both ends.
static double ease(double from, double to, double x) {
  return from + (to - from) * x * x * x * (x * (6 * x - 15) + 10);
}

static Value sample_perlin(Work *w, const void *data, Frac time) {
  (void)data;
  Span cycle = span_of_cycle(w, frac_floor(w, time));
  return value_number(ease(random_at(w, cycle.start), random_at(w, cycle.stop),
                           frac_to_double(frac_cycle_pos(w, time))));
}

static const Node *perlin(Work *w, const Arg *a) {
  (void)a;
  return pat_signal(w, sample_perlin, NULL);
}

static Value perlin_at(Work *w, const void *data, Value position) {
  return sample_perlin(w, data, value_as_time(w, position));
}

static const Node *perlin_with(Work *w, const Arg *a) {
  return pat_convert(w, perlin_at, NULL, a[0].pattern);
}

// The height at (x, y) of the random slope through one corner of its square in the grid.
static double slope(Work *w, double x, double y, int right, int up) {
  double corner_x = floor(x) + right, corner_y = floor(y) + up;
  double angle = 2 * M_PI * random_at(w, frac_from_double(w, corner_x + 0.0001 * corner_y));
  return cos(angle) * (x - corner_x) + sin(angle) * (y - corner_y);
}

static Value perlin_on_plane(Work *w, const void *data, Value across, Value along) {
  (void)data;
  double x = across.number, y = along.number;
  double near = ease(slope(w, x, y, 0, 0), slope(w, x, y, 1, 0), x - floor(x));
  double far = ease(slope(w, x, y, 0, 1), slope(w, x, y, 1, 1), x - floor(x));
  return value_finite((ease(near, far, y - floor(y)) + 1) / 2);
}

static const Node *perlin2_with(Work *w, const Arg *a) {
  return pat_combine(w, FROM_BOTH, perlin_on_plane, NULL, a[0].pattern, a[1].pattern);
}

static Value sample_time(Work *w, const void *data, Frac time) {
  (void)w, (void)data;
  return value_finite(frac_to_double(time));
}

static const Node *perlin2(Work *w, const Arg *a) {
  return perlin2_with(w, (Arg[]){{.pattern = pat_signal(w, sample_time, NULL)}, a[0]});
}

#define NUMBERS(n) PATTERN_OF(n, READ_NUMBER)

static const Function functions[] = {
    {"rand", NO_PARAMS, noise,
     .summary = "Random numbers from 0 up to 1. They depend only on the time, as Tidal's do.",
     .example = "s'hh*8':pan(rand)"},
    {"irand", PARAMS(PATTERN_OF("count", READ_INTEGER)), irand,
     .summary = "Random whole numbers from 0 to `count` - 1.",
     .example = "s'arpy*8':note(irand(8))"},
    {"brand", NO_PARAMS, brand, .summary = "True or false at random.",
     .example = "struct(segment(16, brand), s'hh')"},
    {"brandBy", PARAMS(NUMBERS("odds")), brand_by,
     .summary = "True with the given odds, and otherwise false.",
     .example = "struct(segment(16, brandBy(0.75)), s'hh')"},
    {"normal", NO_PARAMS, normal,
     .summary =
         "Random numbers on a bell curve around 0.5. As in Tidal, those above 0.5 become 0.5.",
     .example = "s'hh*8':pan(normal)"},
    {"perlin", NO_PARAMS, perlin,
     .summary = "Drifts smoothly to a new random number between 0 and 1 in each cycle.",
     .example = "s'hh*8':lpf(range(400, 4000, perlin))"},
    {"perlinWith", PARAMS(NUMBERS("position")), perlin_with,
     .summary = "`perlin`, read at the given positions in place of the time.",
     .example = "s'hh*8':pan(perlinWith(saw * 4))"},
    {"perlin2", PARAMS(NUMBERS("y")), perlin2,
     .summary = "Smooth noise on a plane, with the time as its other coordinate.",
     .example = "s'hh*8':pan(perlin2(sine * 2))"},
    {"perlin2With", PARAMS(NUMBERS("x"), NUMBERS("y")), perlin2_with,
     .summary = "Smooth noise on a plane, read at the given coordinates.",
     .example = "s'hh*8':pan(perlin2With(cosine * 2, sine * 2))"},
};

const Family noise_family = FAMILY("Signals", functions);
