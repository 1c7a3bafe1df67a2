// Playing changed copies of a pattern together, and placing them between the speakers.
#include <math.h>

#include "controls/keys.h"
#include "library/operators.h"
#include "library/structure.h"
#include "library/support/params.h"
#include "library/support/retime.h"

static const Node *overlay(Work *w, const Arg *a) {
  return pat_overlay(w, a[0].pattern, a[1].pattern);
}

static const Node *superimpose(Work *w, const Arg *a) {
  return pat_overlay(w, a[1].pattern, a[0].pattern);
}

static const Node *layer(Work *w, const Arg *a) {
  return pat_stack(w, arg_apply_each(w, a[0], a[1].pattern), a[0].list.count);
}

// ---- Between the speakers ----

static Value pan_to_side(Work *w, const void *side, Value width) {
  return key_wrap(w, KEY(pan), value_finite(0.5 + *(const double *)side * width.number));
}

static const Node *juxtapose(Work *w, const Node *width, const Transform *f, const Node *p) {
  static const double left = -0.5, right = 0.5;
  const Node *shared = pat_shared_cycle(w, p);
  const Node *plain =
      pat_operate(w, OP_ADD, FROM_LEFT, shared, pat_convert(w, pan_to_side, &left, width));
  const Node *other =
      pat_operate(w, OP_ADD, FROM_LEFT, shared, pat_convert(w, pan_to_side, &right, width));
  const Node *both = pat_overlay(w, plain, transform_apply(w, f, other));
  return node_with_steps(w, pat_share_cycle(w, p, both), p->steps);
}

static const Node *jux(Work *w, const Arg *a) {
  return juxtapose(w, pat_number(w, 1), a[0].transform, a[1].pattern);
}

static const Node *jux_by(Work *w, const Arg *a) {
  return juxtapose(w, a[0].pattern, a[1].transform, a[2].pattern);
}

static const Node *panned(Work *w, double pan, const Node *p) {
  return pat_adjust(w, OP_SET, KEY(pan), pan, p);
}

static const Node *juxcut(Work *w, const Arg *a) {
  const Node *left = pat_adjust(w, OP_SET, KEY(cut), -1, panned(w, 0, a[1].pattern));
  const Node *right = pat_adjust(w, OP_SET, KEY(cut), -2, panned(w, 1, a[1].pattern));
  return pat_overlay(w, left, transform_apply(w, a[0].transform, right));
}

static const Node *jux4(Work *w, const Arg *a) {
  const Node *other = transform_apply(w, a[0].transform, panned(w, 1.0 / 8, a[1].pattern));
  return pat_overlay(w, panned(w, 5.0 / 8, a[1].pattern), other);
}

static const Node *jux_each(Work *w, const Arg *a) {
  size_t count = a[0].list.count;
  const Node **layers = arg_apply_each(w, a[0], a[1].pattern);
  for (size_t i = 0; i < count; i++)
    layers[i] = pat_adjust(w, OP_ADD, KEY(pan), (double)i / (double)count, layers[i]);
  return pat_stack(w, layers, count);
}

static const Node *juxcut_each(Work *w, const Arg *a) {
  size_t count = a[0].list.count;
  const Node **layers = arg_apply_each(w, a[0], a[1].pattern);
  for (size_t i = 0; i < count; i++)
    layers[i] = panned(w, (double)i / (double)count,
                       pat_adjust(w, OP_ADD, KEY(cut), 1 - (double)i, layers[i]));
  return pat_stack(w, layers, count);
}

static const Node *spin(Work *w, const Arg *a) {
  int64_t count = a[0].integer;
  if (count <= 0)
    return pat_silence();
  const Node **layers = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++)
    layers[i] = panned(w, (double)i / (double)count, pat_early(w, frac(i, count), a[1].pattern));
  return pat_stack(w, layers, (size_t)count);
}

// ---- Weaving ----

// Stacks the layers, each a further share of `cycles` ahead.
static const Node *stagger(Work *w, Frac cycles, const Node **layers, size_t count) {
  for (size_t i = 0; i < count; i++)
    layers[i] = pat_early(w, frac((int64_t)i, (int64_t)count), pat_fast(w, cycles, layers[i]));
  return pat_slow(w, cycles, pat_stack(w, layers, count));
}

static const Node *weave_with(Work *w, const Arg *a) {
  const Node **layers = arg_apply_each(w, a[2], pat_slow(w, a[0].time, a[1].pattern));
  return stagger(w, a[0].time, layers, a[2].list.count);
}

static const Node *pat_weave(Work *w, Frac cycles, const Node *controls, Arg patterns) {
  const Node **layers = arg_patterns(w, patterns), *slowed = pat_slow(w, cycles, controls);
  for (size_t i = 0; i < patterns.list.count; i++)
    layers[i] = pat_set(w, layers[i], slowed);
  return stagger(w, cycles, layers, patterns.list.count);
}

static const Node *weave(Work *w, const Arg *a) {
  return pat_weave(w, a[0].time, a[1].pattern, a[2]);
}

static Value sample_distortion(Work *w, const void *data, Frac time) {
  (void)data;
  double level = (sin(2 * M_PI * frac_to_double(frac_cycle_pos(w, time))) + 1) / 2;
  return key_wrap(w, KEY(shape), value_number(0.9 * level));
}

static Value as_list(Work *w, const void *data, Value value) {
  (void)data;
  if (value.type == VALUE_LIST)
    return value;
  List *list = list_new(w, 1);
  list->items[0] = value;
  return value_list(list);
}

static const Node *interlace(Work *w, const Arg *a) {
  const Node *first = pat_cat(w, arg_patterns(w, a[0]), a[0].list.count);
  if (!a[1].pattern)
    return first;
  const Arg pair = {.list = {(Arg[]){{.pattern = first}, a[1]}, 2}};
  return pat_weave(w, frac_int(16), pat_signal(w, sample_distortion, NULL), pair);
}

static const Node *stackwith(Work *w, const Arg *a) {
  int64_t count = (int64_t)a[1].list.count;
  const Node **layers = arg_patterns(w, a[1]);
  for (int64_t i = 0; i < count; i++)
    layers[i] = pat_set(w, layers[i], pat_early(w, frac(i, count), a[0].pattern));
  return pat_stack(w, layers, (size_t)count);
}

// A cloth has an even number of rows, which run forwards and backwards in turn. The weft follows
// the rows, and the warp the columns.
static const Node *thread(Work *w, int64_t columns, bool is_warp, const Node *p) {
  int64_t rows = columns - columns % 2;
  const Node **slices = nodes_new(w, columns);
  const Node **steps = nodes_new(w, rows * columns);
  for (int64_t i = 0; i < columns; i++)
    slices[i] = pat_zoom_piece(w, i, columns, p);
  for (int64_t i = 0; i < rows * columns; i++) {
    int64_t row = is_warp ? i % rows : i / columns, column = is_warp ? i / rows : i % columns;
    steps[i] = slices[row % 2 == 0 ? column : columns - 1 - column];
  }
  return pat_slow(w, frac_int(columns), pat_fastcat(w, steps, (size_t)(rows * columns)));
}

static const Node *reverse_even_cycles(Work *w, const void *p, Frac cycle) {
  return frac_index(w, cycle, 2) == 0 ? pat_rev(w, p) : p;
}

static const Node *tabby(Work *w, const Arg *a) {
  int64_t columns = a[0].integer;
  if (columns < 2)
    return pat_silence();
  if (columns > LIMIT_QUERY_EVENTS / columns)
    work_fail(w, "so many threads are past the limit of %d events", LIMIT_QUERY_EVENTS);
  const bool over_under[] = {true, false};
  const Node *row = pat_fast(w, frac(columns, 2), pat_booleans(w, over_under, 2));
  const Node *warp_shows = pat_by_cycle(w, reverse_even_cycles, row);
  return pat_overlay(
      w, pat_mask(w, warp_shows, thread(w, columns, true, a[1].pattern)),
      pat_mask(w, pat_invert(w, warp_shows), thread(w, columns, false, a[2].pattern)));
}

static const Function functions[] = {
    {"overlay", PARAMS(PATTERN("other"), SUBJECT), overlay,
     .summary = "Plays two patterns at the same time.", .example = "overlay(s'bd sn', s'hh*8')"},
    {"superimpose", PARAMS(VARIATION("f"), SUBJECT), superimpose,
     .summary = "Plays a pattern together with a changed copy.",
     .example = "superimpose(fast(2), s'bd sn')"},
    {"layer", PARAMS(TRANSFORMS, SUBJECT), layer,
     .summary = "Plays a copy of the pattern through each of the transforms, all together.",
     .example = "layer({rev, fast(2)}, s'bd sn hh')"},
    {"jux", PARAMS(TRANSFORM("f"), SOUNDS), jux,
     .summary = "Plays a pattern on the left, and a changed copy on the right.",
     .example = "jux(rev, s'bd sn hh cp')"},
    {"juxBy", PARAMS(PATTERN_OF("width", READ_NUMBER), TRANSFORM("f"), SOUNDS), jux_by,
     .summary = "Like `jux`, with the two sides `width` apart, from 0 to 1.",
     .example = "juxBy(0.5, rev, s'bd sn hh cp')"},
    {"juxcut", PARAMS(TRANSFORM("f"), SOUNDS), juxcut,
     .summary = "Like `jux`, where each sound cuts off the one before it on its side.",
     .example = "juxcut(rev, s'bev sn cp')"},
    {"jux4", PARAMS(TRANSFORM("f"), SOUNDS), jux4,
     .summary = "Like `jux`, for opposite corners of four speakers.",
     .example = "jux4(rev, s'bd sn hh cp')"},
    {"jux_", PARAMS(TRANSFORMS, SOUNDS), jux_each,
     .summary = "Like `layer`, with the copies spread from left to right.",
     .example = "jux_({id, rev, fast(2)}, s'bd sn hh')"},
    {"juxcut_", PARAMS(TRANSFORMS, SOUNDS), juxcut_each,
     .summary = "Like `jux_`, with a `cut` group for each copy.",
     .example = "juxcut_({id, rev, fast(2)}, s'bd sn hh')"},
    {"spin", PARAMS(INTEGER("copies"), SOUNDS), spin,
     .summary = "Spreads copies evenly over the cycle and over the speakers.",
     .example = "spin(3, s'bd sn hh cp')"},
    {"weave", PARAMS(TIME("cycles"), PATTERN_OF("controls", READ_CONTROLS), PATTERNS), weave,
     .summary =
         "Stacks the patterns under controls that are slowed over so many cycles, each pattern at another point of them.",
     .example = "weave(4, pan(sine), {s'bd*2', s'hh*4', s'~ cp'})"},
    {"weaveWith", PARAMS(TIME("cycles"), PATTERN("p"), TRANSFORMS), weave_with, .aliases = "weave_",
     .summary = "Slows `p` over so many cycles and stacks transforms of it, each at another point.",
     .example = "weaveWith(2, s'bd sn hh cp', {fast(2), speed(2)})"},
    {"interlace",
     PARAMS({SHAPE_LIST, "first", .items = PARAMS(PATTERN("p")), .prepare = as_list},
            {SHAPE_PATTERN, "second", .is_optional = true}),
     interlace,
     .summary =
         "Plays two patterns with a distortion that moves from one to the other over 16 cycles. With a list alone, it is `cat`.",
     .example = "interlace(s'bd sn', s'hh*4')"},
    {"stackwith", PARAMS(PATTERN_OF("controls", READ_CONTROLS), PATTERNS), stackwith,
     .summary =
         "Stacks the patterns and sets the controls on each, from another point of their cycle.",
     .example = "stackwith(pan'0 1', {s'bd*2', s'hh*4'})"},
    {"tabby", PARAMS(INTEGER("threads"), PATTERN("warp"), SUBJECT), tabby,
     .summary =
         "Cuts two patterns into threads, and plays them over and under each other as in plain cloth.",
     .example = "tabby(4, s'bd sn hh cp', note'0 1 2 3':s'arpy')"},
};

const Family layers_family = FAMILY("Layers", functions);
