// Copies of a pattern that come later, or that build on one another.
#include <math.h>

#include "controls/keys.h"
#include "library/harmony/arpeggios.h"
#include "library/operators.h"
#include "library/support/params.h"

static const Node *off(Work *w, const Arg *a) {
  const Node *p = a[2].pattern;
  return pat_overlay(w, p, transform_apply(w, a[1].transform, pat_late(w, a[0].time, p)));
}

static const Node *offadd(Work *w, const Arg *a) {
  const Node *p = a[2].pattern;
  return pat_overlay(w, p,
                     pat_operate(w, OP_ADD, FROM_BOTH, pat_late(w, a[0].time, p), a[1].pattern));
}

// `count` copies, which must be 1 or more, each `time` after the one before.
static const Node **repeats(Work *w, int64_t count, Frac time, const Node *p) {
  const Node **copies = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++)
    copies[i] = pat_late(w, frac_mul(w, time, frac_int(i)), p);
  return copies;
}

static const Node *stutter(Work *w, const Arg *a) {
  int64_t count = a[0].integer;
  if (count <= 0)
    return pat_silence();
  return pat_stack(w, repeats(w, count, a[1].time, a[2].pattern), (size_t)count);
}

static const Node *echo(Work *w, const Arg *a) {
  int64_t count = a[0].integer;
  if (count <= 1)
    return a[3].pattern;
  const Node **copies = repeats(w, count, a[1].time, a[3].pattern), **layers = nodes_new(w, count);
  layers[count - 1] = copies[0]; // last, as in Tidal; `arp` can tell
  for (int64_t i = 1; i < count; i++)
    layers[count - 1 - i] =
        pat_adjust(w, OP_MUL, KEY(gain), pow(a[2].number, (double)i), copies[i]);
  return pat_stack(w, layers, (size_t)count);
}

static const Node *stut(Work *w, const Arg *a) {
  int64_t count = a[0].integer;
  if (count <= 1)
    return a[3].pattern;
  const Node **copies = repeats(w, count, a[2].time, a[3].pattern);
  for (int64_t i = 1; i < count; i++) {
    double gain = 1 - (1 - a[1].number) * (double)i / (double)count;
    copies[i] = pat_adjust(w, OP_MUL, KEY(gain), gain, copies[i]);
  }
  return pat_stack(w, copies, (size_t)count);
}

// For functions that apply a transform to its own result `count` times.
static int64_t checked_depth(Work *w, int64_t count) {
  if (count > LIMIT_PATTERN_DEPTH)
    work_fail(w, "so many repeats are past the limit of %d nested patterns", LIMIT_PATTERN_DEPTH);
  return count < 0 ? 0 : count;
}

static const Node *echo_with(Work *w, const Arg *a) {
  const Node *p = a[3].pattern, *all = p;
  for (int64_t left = checked_depth(w, a[0].integer); left > 1; left--)
    all = pat_overlay(w, transform_apply(w, a[2].transform, pat_late(w, a[1].time, all)), p);
  return all;
}

static const Node *ply_with(Work *w, const Arg *a) {
  const Node *p = a[2].pattern, *all = p;
  for (int64_t left = checked_depth(w, a[0].integer); left > 1; left--)
    all = pat_overlay(w, p, transform_apply(w, a[1].transform, all));
  return pat_arpeggiate(w, all);
}

static const Node **generations(Work *w, int64_t count, const Transform *f, const Node *p) {
  const Node **turns = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++)
    turns[i] = i == 0 ? p : transform_apply(w, f, turns[i - 1]);
  return turns;
}

static const Node *soak(Work *w, const Arg *a) {
  int64_t count = checked_depth(w, a[0].integer);
  return pat_cat(w, generations(w, count, a[1].transform, a[2].pattern), (size_t)count);
}

static const Node *snowball(Work *w, const Arg *a) {
  int64_t count = checked_depth(w, a[0].integer);
  const Node **turns = generations(w, count, a[2].transform, a[3].pattern);
  for (int64_t i = 1; i < count; i++)
    turns[i] = builder_call(w, a[1].callback, (Value){VALUE_NONE}, &turns[i - 1], 2);
  return pat_cat(w, turns, (size_t)count);
}

static const Node *haunt(Work *w, Frac time, const Transform *f, const Node *p) {
  p = pat_overlay(w, p, pat_late(w, frac_mul(w, time, frac(3, 2)), transform_apply(w, f, p)));
  return pat_overlay(w, p, pat_late(w, frac_mul(w, time, frac(5, 2)), transform_apply(w, f, p)));
}

static const Node *times(Work *w, const Key *key, double factor, const Node *p) {
  return pat_operate(w, OP_MUL, FROM_BOTH, p, pat_control(w, key, pat_number(w, factor)));
}

static const Node *make_faint(Work *w, const Transform *self, const Node *p) {
  (void)self;
  return times(w, KEY(gain), 0.7,
               pat_adjust(w, OP_SET, KEY(end), 0.2, times(w, KEY(speed), 1.25, p)));
}

static const Node *ghost(Work *w, const Arg *a) {
  return haunt(w, a[0].time, &(Transform){make_faint}, a[1].pattern);
}

static const Node *ghost_with(Work *w, const Arg *a) {
  return haunt(w, a[0].time, a[1].transform, a[2].pattern);
}

static const Function functions[] = {
    {"off", PARAMS(TIME("time"), TRANSFORM("f"), SUBJECT), off,
     .summary = "Plays a pattern together with a later, changed copy.",
     .example = "off(1/8, add(n(7)), n'0 3 5':s'superpiano')"},
    {"offadd", PARAMS(TIME("time"), PATTERN("amount"), SUBJECT), offadd,
     .summary = "Plays a pattern together with a later copy that has `amount` added.",
     .example = "n(offadd(1/8, 7, '0 3 5')):s'superpiano'"},
    {"stutter", PARAMS(INTEGER("count"), TIME("time"), SUBJECT), stutter,
     .summary = "Plays each event `count` times, `time` apart.",
     .example = "stutter(3, 1/16, s'bd sn')"},
    {"echo", PARAMS(INTEGER("count"), TIME("time"), NUMBER("feedback"), SOUNDS), echo,
     .summary = "Like `stutter`, with the gain multiplied by `feedback` at each repeat.",
     .example = "echo(4, 1/8, 0.8, s'bd sn')"},
    {"stut", PARAMS(INTEGER("count"), NUMBER("feedback"), TIME("time"), SOUNDS), stut,
     .summary = "Like `stutter`, with the gain falling evenly towards `feedback`.",
     .example = "stut(4, 0.5, 1/8, s'bd sn')"},
    {"echoWith", PARAMS(INTEGER("count"), TIME("time"), TRANSFORM("f"), SUBJECT), echo_with,
     .aliases = "stutWith stut_",
     .summary = "Like `stutter`, with `f` applied once more at each repeat.",
     .example = "echoWith(3, 1/8, add(n(5)), n'0 3':s'superpiano')"},
    {"plyWith", PARAMS(INTEGER("count"), TRANSFORM("f"), SUBJECT), ply_with,
     .summary = "Divides each event into `count`, with `f` applied once more to each.",
     .example = "plyWith(3, mul(gain(0.8)), s'bd sn')"},
    {"ghost", PARAMS(PRESET(.time = {{1}, 8}), SOUNDS), ghost,
     .summary =
         "Adds quiet, short and higher copies after each sound, like a drummer's ghost notes.",
     .example = "ghost(s'~ sn')"},
    {"ghost_", PARAMS(TIME("time"), SOUNDS), ghost,
     .summary =
         "Like `ghost`, with the copies 1.5, 2.5 and 4 times `time` later; `ghost` uses 1/8.",
     .example = "ghost_(1/16, s'~ sn')"},
    {"ghostWith", PARAMS(TIME("time"), TRANSFORM("f"), SUBJECT), ghost_with, .aliases = "ghost__",
     .summary = "Like `ghost_`, with `f` making the copies.",
     .example = "ghostWith(1/16, mul(gain(0.7)), s'~ sn')"},
    {"soak", PARAMS(INTEGER("cycles"), TRANSFORM("f"), SUBJECT), soak,
     .summary = "Applies `f` once more in each cycle, and starts afresh after so many.",
     .example = "soak(4, fast(2), s'bd sn')"},
    {"snowball", PARAMS(FIXED("cycles", READ_INTEGER), BUILDER("combine"), TRANSFORM("f"), SUBJECT),
     snowball,
     .summary =
         "Like `soak`, where each cycle is `combine` of the cycle before and the new pattern.",
     .example = "snowball(4, overlay, late(1/8), s'bd sn')"},
};

const Family echoes_family = FAMILY("Layers", functions);
