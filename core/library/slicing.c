// Cutting samples into pieces, and naming them.
#include "controls/keys.h"
#include "library/building.h"
#include "library/operators.h"
#include "library/support/params.h"
#include "library/support/random.h"
#include "library/support/subdivide.h"

// A stretch of a sample, whose start is 0 and whose end is 1.
typedef struct Region {
  double begin, end;
} Region;

static Region region_piece(int64_t index, int64_t count) {
  return (Region){(double)index / (double)count, (double)(index + 1) / (double)count};
}

static Region region_of(const Controls *controls) {
  return (Region){controls_number(controls, KEY(begin), 0), controls_number(controls, KEY(end), 1)};
}

// `controls`, which may be NULL, set to play `inner` of `outer`.
static ALWAYS_INLINE Value with_region(Work *w, const Controls *controls, Region outer,
                                       Region inner) {
  double length = outer.end - outer.begin;
  Controls *result = controls_copy(w, controls, 2);
  controls_put(result, KEY(begin), value_finite(outer.begin + inner.begin * length));
  controls_put(result, KEY(end), value_finite(outer.begin + inner.end * length));
  return value_controls(result);
}

static const Node *times_steps(Work *w, const Node *node, const Node *p, int64_t count) {
  return node_with_steps(w, node,
                         node_has_steps(p) ? frac_mul(w, p->steps, frac_int(count)) : p->steps);
}

// ---- chop ----

typedef struct Chop {
  Node node;
  int64_t count;
  const Node *source;
  const char *function;
} Chop;

// Appends the pieces of event `index`.
static void add_chopped(Work *w, size_t index, int64_t count, bool wants_onsets) {
  const Controls *controls = value_as_controls(w, w->events[index].value);
  // As in Tidal, a `begin` or an `end` without the other is overwritten.
  bool has_region = controls_find(controls, KEY(begin)) && controls_find(controls, KEY(end));
  Region region = has_region ? region_of(controls) : (Region){0, 1};
  const Event event = w->events[index];
  Pieces pieces =
      wants_onsets ? pieces_started(w, &event, count) : pieces_touched(w, &event, count);
  for (int64_t i = pieces.first; i < pieces.end; i++)
    events_add_piece(w, &event, i, count, with_region(w, controls, region, region_piece(i, count)));
}

static void query_chop(Work *w, const Node *node, Span span) {
  const Chop *chop = (const Chop *)node;
  bool wants_onsets = w->wants_onsets;
  size_t first = node_query(w, chop->source, span), end = w->count;
  events_spend(w, first);
  Blame outer = w->blame;
  w->blame = (Blame){chop->function};
  for (size_t i = first; i < end; i++) {
    if (w->events[i].is_signal)
      events_add(w, w->events[i]);
    else
      add_chopped(w, i, chop->count, wants_onsets);
  }
  w->blame = outer;
  events_remove(w, first, end);
}

static const Node *pat_chop(Work *w, int64_t count, const Node *p) {
  if (count <= 0)
    return pat_silence();
  const Node *node =
      NODE_NEW(w, Chop, query_chop, .count = count, .source = p, .function = w->blame.function);
  return times_steps(w, node, p, count);
}

static const Node *chop(Work *w, const Arg *a) {
  return pat_chop(w, a[0].integer, a[1].pattern);
}

static const Node *scratch(Work *w, const Arg *a) {
  return pat_rev(w, chop(w, a));
}

// The gate is Tidal's, which also gives `n` a default of 1.
static const Node *gap(Work *w, const Arg *a) {
  const Node **on_off = nodes_new(w, 2);
  on_off[0] = pat_control(w, key_named(w, "n", READ_INTEGER), pat_number(w, 1));
  on_off[1] = pat_silence();
  const Node *gate = pat_fast(w, frac_int(a[0].integer), pat_cat(w, on_off, 2));
  return pat_operate(w, OP_SET, FROM_BOTH, gate, chop(w, a));
}

static const Node *same_pattern(Work *w, const void *p, const Event *event) {
  (void)w, (void)event;
  return p;
}

static const Node *splat(Work *w, const Arg *a) {
  const Node *p = a[2].pattern;
  return pat_set(w, pat_chop(w, a[0].integer, p),
                 pat_bind(w, JOIN_SQUEEZE, same_pattern, a[1].pattern, p));
}

// ---- striate ----

static Value narrow(Work *w, const void *region, Value value) {
  const Controls *controls = value_as_controls(w, value);
  return with_region(w, controls, region_of(controls), *(const Region *)region);
}

// Piece `index` of `count` pieces of that length, which are spread from the start to the end.
static Region region_spread(int64_t index, int64_t count, double length) {
  double begin = index == 0 ? 0 : (1 - length) * (double)index / (double)(count - 1);
  return (Region){begin, begin + length};
}

// Without a `length`, the pieces just meet.
static const Node *pat_striate(Work *w, int64_t count, const double *length, const Node *p) {
  if (count <= 0)
    return pat_silence();
  const Node **passes = nodes_new(w, count);
  Region *regions = WORK_ARRAY(w, Region, count);
  for (int64_t i = 0; i < count; i++) {
    regions[i] = length ? region_spread(i, count, *length) : region_piece(i, count);
    passes[i] = pat_convert(w, narrow, &regions[i], p);
  }
  return pat_fastcat(w, passes, (size_t)count);
}

static const Node *striate(Work *w, const Arg *a) {
  return pat_striate(w, a[0].integer, NULL, a[1].pattern);
}

static const Node *striate_by(Work *w, const Arg *a) {
  return pat_striate(w, a[0].integer, &a[1].number, a[2].pattern);
}

static const Node *striate_looped(Work *w, const Arg *a) {
  return pat_adjust(w, OP_SET, KEY(loop), a[1].number,
                    pat_striate(w, a[0].integer, NULL, a[2].pattern));
}

static const Node *striated(Work *w, const void *p, const Event *count) {
  return pat_striate(w, value_as_integer(w, count->value), NULL, p);
}

static const Node *chopped(Work *w, const void *p, const Event *count) {
  return pat_chop(w, value_as_integer(w, count->value), p);
}

static const Node *slowed(Work *w, const void *p, const Event *factor) {
  return pat_slow(w, *factor->value.frac, p);
}

// A pattern of counts is slowed along with what it cuts.
static const Node *smash_with(Work *w, Expand cut, const Arg *a) {
  const Node *pieces = pat_bind_inner(w, cut, a[2].pattern, a[0].pattern);
  const Node **turns = arg_patterns(w, a[1]);
  for (size_t i = 0; i < a[1].list.count; i++)
    turns[i] = pat_bind_inner(w, slowed, pieces, turns[i]);
  return pat_cat(w, turns, a[1].list.count);
}

static const Node *smash(Work *w, const Arg *a) {
  return smash_with(w, striated, a);
}

static const Node *smash_chopped(Work *w, const Arg *a) {
  return smash_with(w, chopped, a);
}

// ---- slice ----

static Value slice_begin(Work *w, const void *data, Value index, Value count) {
  (void)data;
  int64_t slices = value_as_integer(w, count);
  if (slices <= 0)
    return (Value){VALUE_NONE};
  return value_number((double)frac_index(w, frac_int(value_as_integer(w, index)), slices) /
                      count.number);
}

static Value slice_end(Work *w, const void *data, Value begin, Value count) {
  (void)w, (void)data;
  return value_finite(begin.number + 1 / count.number);
}

static const Node *pat_region(Work *w, const Node *begins, const Node *ends) {
  return pat_set(w, pat_control(w, KEY(begin), begins), pat_control(w, KEY(end), ends));
}

static const Node *pat_slice(Work *w, const Node *counts, const Node *indexes, const Node *p) {
  const Node *begins = pat_combine(w, FROM_LEFT, slice_begin, NULL, indexes, counts);
  const Node *ends = pat_combine(w, FROM_BOTH, slice_end, NULL, begins, counts);
  return pat_set(w, pat_region(w, begins, ends), p);
}

static const Node *slice(Work *w, const Arg *a) {
  return pat_slice(w, a[0].pattern, a[1].pattern, a[2].pattern);
}

static bool fit_speed(Work *w, const void *count, Event *event) {
  const Controls *controls = value_as_controls(w, event->value);
  double cycles = frac_to_double(span_length(w, event->whole)) * (double)*(const int64_t *)count;
  Value speed = value_finite(controls_number(controls, KEY(speed), 1) / cycles);
  event->value = value_controls(controls_with(w, controls, KEY(speed), speed));
  return true;
}

static const Node *splice(Work *w, const Arg *a) {
  const Node *slices =
      pat_slice(w, pat_number(w, (double)a[0].integer), a[1].pattern, a[2].pattern);
  const Node *in_cycles = pat_control(w, KEY(unit), pat_pure(w, value_text(w, "c")));
  return pat_set(w, pat_edit(w, fit_speed, &a[0].integer, slices), in_cycles);
}

static bool pick_slice(Work *w, const void *data, Event *event) {
  int64_t count = *(const int64_t *)data;
  int64_t index = (int64_t)(random_at(w, event->whole.start) * (double)count);
  const Controls *controls = value_as_controls(w, event->value);
  event->value = with_region(w, controls, (Region){0, 1}, region_piece(index, count));
  return true;
}

static const Node *randslice(Work *w, const Arg *a) {
  return a[0].integer > 0 ? pat_edit(w, pick_slice, &a[0].integer, a[1].pattern) : pat_silence();
}

static const Node *grain(Work *w, const Arg *a) {
  const Node *ends = pat_operate(w, OP_ADD, FROM_BOTH, a[0].pattern, a[1].pattern);
  return pat_set_on(w, pat_region(w, a[0].pattern, ends), a[2].pattern);
}

// ---- Names ----

static Value sample_name(Work *w, const void *data, Value name, Value index) {
  (void)data;
  return value_text(w, work_format(w, "%s:%s", name.word->text, value_show(w, index)));
}

static Value pick(Work *w, const Arg *a) {
  return sample_name(w, NULL, value_word(a[0].word), value_number((double)a[1].integer));
}

static const Node *samples(Work *w, const Arg *a) {
  return pat_combine(w, FROM_BOTH, sample_name, NULL, a[0].pattern, a[1].pattern);
}

#define SMASH PARAMS(INTEGERS("count"), LIST("factors", PATTERN_OF("factor", READ_TIME)), SOUNDS)

static const Function functions[] = {
    {"chop", PARAMS(INTEGER("count"), SOUNDS), chop,
     .summary = "Cuts each sound into so many pieces, which play in turn during its event.",
     .example = "chop(8, s'breaks125'):rev()"},
    {"scratch", PARAMS(PRESET(.integer = 32), SOUNDS), scratch,
     .summary = "Cuts each sound into 32 pieces, and plays each cycle of those backwards.",
     .example = "every(2, scratch, s'breaks125')"},
    {"gap", PARAMS(INTEGER("count"), SOUNDS), gap,
     .summary =
         "Like `chop`, silent in every other of `count` steps a cycle. As in Tidal, `n` is 1 unless it is set.",
     .example = "gap(8, s'breaks125:0')"},
    {"splat", PARAMS(INTEGER("count"), PATTERN_OF("controls", READ_CONTROLS), SOUNDS), splat,
     .summary = "Like `chop`, with a cycle of the controls spread over the pieces of each sound.",
     .example = "splat(4, speed'1 2', s'bev sn')"},
    {"striate", PARAMS(INTEGER("count"), SOUNDS), striate,
     .summary =
         "Plays the pattern `count` times a cycle, with the next piece of every sample each time.",
     .example = "striate(4, s'numbers:0 numbers:1')"},
    {"striateBy", PARAMS(INTEGER("count"), NUMBER("length"), SOUNDS), striate_by,
     .aliases = "striate_",
     .summary = "Like `striate`, with pieces that are that share of the sample, and may overlap.",
     .example = "striateBy(16, 0.1, s'bev')"},
    {"striateL", PARAMS(INTEGER("count"), NUMBER("loops"), SOUNDS), striate_looped,
     .summary = "Like `striate`, with each piece played `loops` times.",
     .example = "striateL(8, 3, s'bev')"},
    {"smash", SMASH, smash, .summary = "`striate`, slowed by another of the factors in each cycle.",
     .example = "smash(3, {1, 2}, s'ho ho:2 hc')"},
    {"smash_", SMASH, smash_chopped,
     .summary = "`chop`, slowed by another of the factors in each cycle.",
     .example = "smash_(3, {1, 2}, s'ho ho:2 hc')"},
    {"slice", PARAMS(INTEGERS("count"), INTEGERS("indexes"), SOUNDS), slice,
     .summary =
         "Cuts a sample into `count` slices, and plays those that `indexes` names, from 0, in its rhythm.",
     .example = "slice(8, '7 6 [5 5] 0', s'breaks125')"},
    {"splice", PARAMS(INTEGER("count"), INTEGERS("indexes"), SOUNDS), splice,
     .summary = "Like `slice`, with each slice's speed changed so that it fills its step.",
     .example = "splice(8, '7 6 [5 5] 0', s'breaks125')"},
    {"randslice", PARAMS(INTEGER("count"), SOUNDS), randslice,
     .summary = "Plays one of `count` slices of each sound, at random.",
     .example = "randslice(8, s'breaks125*4')"},
    {"grain", PARAMS(PATTERN_OF("begin", READ_NUMBER), PATTERN_OF("length", READ_NUMBER), SET_ON),
     grain, .summary = "Sets `begin`, and an `end` that is `length` further on.",
     .example = "s'bev*8':grain(saw, 0.05)"},
    {"samples", PARAMS(PATTERN_OF("names", READ_WORD), INTEGERS("indexes")), samples,
     .aliases = "samples_", .method_puts_self_first = true,
     .summary = "Joins names and numbers into words such as `bd:3`, in the rhythm of both.",
     .example = "s(samples('drum*4', run(4)))"},
    {"pick", PARAMS(FIXED("name", READ_WORD), FIXED("index", READ_INTEGER)), .compute = pick,
     .summary = "The string that names one sample, such as `bd:3`.", .example = "s(pick('bd', 3))"},
};

const Family slicing_family = FAMILY("Samples", functions);
