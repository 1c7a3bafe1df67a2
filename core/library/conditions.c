// Transforming only some cycles, or some stretch of each.
#include "library/structure.h"
#include "library/support/params.h"
#include "library/support/retime.h"

typedef struct Every {
  int64_t period, offset;
  const Node *changed, *plain;
} Every;

static const Node *choose_every(Work *w, const void *data, Frac cycle) {
  const Every *every = data;
  return frac_index(w, cycle, every->period) == every->offset ? every->changed : every->plain;
}

// The offset is a remainder, and so has the sign of the period.
static const Node *pat_every(Work *w, Every rule) {
  if (rule.period == 0)
    return rule.plain;
  if (rule.period < 0) {
    if (rule.offset > 0 || rule.offset <= rule.period)
      return rule.plain;
    rule.period = -rule.period;
    rule.offset = (rule.offset + rule.period) % rule.period;
  }
  return pat_by_cycle(w, choose_every, work_copy(w, &rule, sizeof rule));
}

static const Node *every(Work *w, const Arg *a) {
  return pat_every(w, (Every){a[0].integer, 0, a[1].pattern, a[2].pattern});
}

static const Node *with_offset(Work *w, const void *data, const Event *offset) {
  Every rule = *(const Every *)data;
  rule.offset = value_as_integer(w, offset->value);
  return pat_every(w, rule);
}

static const Node *with_period(Work *w, const void *data, const Event *period) {
  const Arg *a = data;
  Every *rule =
      WORK_NEW(w, Every, value_as_integer(w, period->value), 0, a[2].pattern, a[3].pattern);
  return pat_bind(w, JOIN_MIX, with_offset, rule, a[1].pattern);
}

// Unlike `every`, Tidal's cuts events to the steps of its two numbers.
static const Node *every_from(Work *w, const Arg *a) {
  return pat_bind(w, JOIN_MIX, with_period, a, a[0].pattern);
}

static const Node *fold_every(Work *w, const Arg *a) {
  const Node *p = a[2].pattern;
  for (size_t i = a[0].list.count; i-- > 0;)
    p = pat_every(w,
                  (Every){a[0].list.items[i].integer, 0, transform_apply(w, a[1].transform, p), p});
  return p;
}

static const Node *choose_by_remainder(Work *w, const void *data, Frac cycle) {
  const Arg *a = data;
  return frac_le(a[1].time, frac_mod(w, cycle, a[0].time)) ? a[2].pattern : a[3].pattern;
}

static const Node *whenmod(Work *w, const Arg *a) {
  Frac period = a[0].time, from = a[1].time;
  if (frac_sign(period) == 0)
    return a[3].pattern;
  if (frac_sign(period) < 0 || (frac_is_whole(w, period) && frac_is_whole(w, from)))
    return pat_by_cycle(w, choose_by_remainder, a);
  const Node *const states[] = {pat_pure(w, value_bool(false)), pat_pure(w, value_bool(true))};
  const Frac lengths[] = {from, frac_sub(w, period, from)};
  const Node *switches = pat_timecat(w, work_copy(w, states, sizeof states), lengths, 2);
  return pat_sew(w, pat_slow(w, period, switches), a[2].pattern, a[3].pattern);
}

static const Node *within(Work *w, const Arg *a) {
  return pat_within(w, (Span){a[0].time, a[1].time}, a[2].pattern, a[3].pattern);
}

static const Node *within_zoomed(Work *w, const Arg *a) {
  Span slot = {a[0].time, a[1].time};
  const Node *changed = transform_apply(w, a[2].transform, pat_zoom(w, slot, a[3].pattern));
  return pat_within(w, slot, pat_compress(w, slot, changed), a[3].pattern);
}

typedef struct Chunks {
  int64_t count;
  const Node *changed, *plain;
} Chunks;

static const Node *chunk_at(Work *w, const void *data, int64_t index) {
  const Chunks *chunks = data;
  Span slot = {frac(index, chunks->count), frac(index + 1, chunks->count)};
  return pat_within(w, slot, chunks->changed, chunks->plain);
}

static const Node *chunk_from_end(Work *w, const void *data, const Event *cycle) {
  int64_t count = ((const Chunks *)data)->count;
  return chunk_at(w, data, count - 1 - frac_index(w, cycle->whole.start, count));
}

// As in Tidal, forwards plays each cycle `count` times, and backwards cuts events at each cycle.
static const Node *chunk(Work *w, const Arg *a) {
  int64_t count = a[0].integer * a[1].integer;
  Chunks *chunks = WORK_NEW(w, Chunks, count < 0 ? -count : count, a[2].pattern, a[3].pattern);
  if (count < 0)
    return pat_bind(w, JOIN_MIX, chunk_from_end, chunks, pat_number(w, 0));
  return pat_turns(w, count, chunk_at, chunks);
}

static const Node *sew(Work *w, const Arg *a) {
  return pat_sew(w, a[0].pattern, a[1].pattern, a[2].pattern);
}

static const Node *stitch(Work *w, const Arg *a) {
  return pat_overlay(w, pat_struct(w, a[0].pattern, a[1].pattern),
                     pat_struct(w, pat_invert(w, a[0].pattern), a[2].pattern));
}

static const Function functions[] = {
    {"every", PARAMS(INTEGER("n"), VARIATION("f"), SUBJECT), every,
     .summary = "Transforms every nth cycle, starting with cycle 0.",
     .example = "every(3, rev, s'bd sn hh cp')"},
    {"every_", PARAMS(INTEGERS("n"), INTEGERS("offset"), VARIATION("f"), SUBJECT), every_from,
     .summary = "Transforms every nth cycle, starting with cycle `offset`.",
     .example = "every_(4, 3, fast(2), s'bd sn')"},
    {"foldEvery", PARAMS(LIST("periods", INTEGER("n")), TRANSFORM("f"), SUBJECT), fold_every,
     .summary = "Applies `every` once for each period.",
     .example = "foldEvery({2, 3}, fast(2), s'bd sn')"},
    {"whenmod", PARAMS(TIME("period"), TIME("from"), VARIATION("f"), SUBJECT), whenmod,
     .summary = "In every `period` cycles, transforms those from number `from` on.",
     .example = "whenmod(8, 6, fast(2), s'bd sn')"},
    {"within", PARAMS(TIME("from"), TIME("to"), SHARED_VARIATION("f"), SUBJECT), within,
     .aliases = "withinArc",
     .summary = "Plays the transformed pattern in one stretch of each cycle.",
     .example = "within(0, 0.5, fast(2), s'bd sn hh cp')"},
    {"within_", PARAMS(TIME("from"), TIME("to"), TRANSFORM("f"), SUBJECT), within_zoomed,
     .summary = "Transforms one stretch of each cycle as if it were a whole cycle.",
     .example = "within_(0, 0.5, rev, s'bd sn hh cp')"},
    {"chunk", PARAMS(PRESET(.integer = 1), INTEGER("n"), SHARED_VARIATION("f"), SUBJECT), chunk,
     .summary = "Cuts the cycle into n parts, and transforms the next one each cycle.",
     .example = "chunk(4, hurry(2), s'bd sn hh cp')"},
    {"chunkBack", PARAMS(PRESET(.integer = -1), INTEGER("n"), SHARED_VARIATION("f"), SUBJECT),
     chunk, .aliases = "chunk_", .summary = "Like `chunk`, from the last part to the first.",
     .example = "chunkBack(4, hurry(2), s'bd sn hh cp')"},
    {"while_", PARAMS(MASK("mask"), VARIATION("f"), SUBJECT), sew,
     .summary =
         "Plays the transformed pattern where the mask is true, and the plain one where false.",
     .example = "while_('t f t t', speed(2), s'hh*8')"},
    {"sew", PARAMS(MASK("mask"), PATTERN("a"), SUBJECT), sew,
     .summary = "Plays `a` where the mask is true and `p` where it is false, in their own rhythms.",
     .example = "sew('t f', s'bd*4', s'hh*8')"},
    {"stitch", PARAMS(MASK("rhythm"), PATTERN("a"), SUBJECT), stitch,
     .summary = "Plays the values of `a` on a rhythm's true steps, and of `p` on its false ones.",
     .example = "stitch('t(3,8)', s'bd', s'hh')"},
};

const Family conditions_family = FAMILY("Conditions", functions);
