// Speeding up, shifting, reversing and zooming.
#include "controls/keys.h"
#include "library/operators.h"
#include "library/support/params.h"
#include "library/support/retime.h"

static const Node *fast(Work *w, const Arg *a) {
  return pat_fast(w, a[0].time, a[1].pattern);
}

static const Node *slow(Work *w, const Arg *a) {
  return pat_slow(w, a[0].time, a[1].pattern);
}

static const Node *early(Work *w, const Arg *a) {
  return pat_early(w, a[0].time, a[1].pattern);
}

static const Node *late(Work *w, const Arg *a) {
  return pat_late(w, a[0].time, a[1].pattern);
}

static const Node *rev(Work *w, const Arg *a) {
  return pat_rev(w, a[0].pattern);
}

static const Node *fast_squeeze(Work *w, const Arg *a) {
  return pat_retime(w, JOIN_SQUEEZE, pat_fast, a[0].pattern, a[1].pattern);
}

static const Node *slow_squeeze(Work *w, const Arg *a) {
  return pat_retime(w, JOIN_SQUEEZE, pat_slow, a[0].pattern, a[1].pattern);
}

static const Node *times_speed(Work *w, const Node *factors, const Node *p) {
  return pat_operate(w, OP_MUL, FROM_LEFT, p, pat_control(w, KEY(speed), factors));
}

static const Node *hurry(Work *w, const Arg *a) {
  const Node *factors = a[0].pattern;
  return times_speed(w, factors, pat_retime(w, JOIN_INNER, pat_fast, factors, a[1].pattern));
}

static Value reciprocal(Work *w, const void *data, Value time) {
  (void)data;
  return frac_sign(*time.frac) == 0 ? time : value_frac(w, frac_div(w, frac_int(1), *time.frac));
}

static const Node *loop_at(Work *w, const Arg *a) {
  const Node *slowed = pat_retime(w, JOIN_INNER, pat_slow, a[0].pattern, a[1].pattern);
  return pat_set(w, times_speed(w, pat_convert(w, reciprocal, NULL, a[0].pattern), slowed),
                 pat_control(w, KEY(unit), pat_pure(w, value_text(w, "c"))));
}

static Value mark_as_stem(Work *w, const void *cycles, Value value) {
  if (value.type != VALUE_CONTROLS)
    work_fail(w, "stem: expected controls, such as s\"calm\", got '%s'", value_show(w, value));
  return value_controls(controls_with(w, value.controls, KEY(stemcycles), *(const Value *)cycles));
}

static const Node *stem(Work *w, const Arg *a) {
  Value cycles = value_finite(frac_to_double(a[0].time));
  if (frac_sign(a[0].time) <= 0)
    work_fail(w, "expected more than 0 cycles, got %s", value_show(w, cycles));
  return pat_convert(w, mark_as_stem, work_copy(w, &cycles, sizeof cycles),
                     pat_slow(w, a[0].time, a[1].pattern));
}

static const Node *fast_gap(Work *w, const Arg *a) {
  if (frac_sign(a[0].time) == 0)
    return pat_silence();
  Frac width = frac_div(w, frac_int(1), frac_max(a[0].time, frac_int(1)));
  return pat_compress(w, (Span){frac_int(0), width}, a[1].pattern);
}

static const Node *zoom(Work *w, const Arg *a) {
  return pat_zoom(w, (Span){a[0].time, a[1].time}, a[2].pattern);
}

static const Node *compress(Work *w, const Arg *a) {
  return pat_compress(w, (Span){a[0].time, a[1].time}, a[2].pattern);
}

static const Node *compress_to(Work *w, const Arg *a) {
  Span slot = span_shift(w, (Span){a[0].time, a[1].time}, frac_neg(w, frac_floor(w, a[0].time)));
  return pat_compress(w, slot, a[2].pattern);
}

static const Node *focus(Work *w, const Arg *a) {
  Span slot = {a[0].time, a[1].time};
  const Node *from_zero = pat_early(w, frac_floor(w, slot.start), a[2].pattern);
  return pat_late(w, slot.start, pat_slow(w, span_length(w, slot), from_zero));
}

static const Node *truncated(Work *w, const Arg *a) {
  Span slot = {frac_int(0), a[0].time};
  const Node *p = a[1].pattern;
  return node_with_steps(w, pat_compress(w, slot, pat_zoom(w, slot, p)), p->steps);
}

static const Node *linger(Work *w, const Arg *a) {
  Frac length = a[0].time;
  Span slot = frac_sign(length) < 0 ? (Span){frac_add(w, frac_int(1), length), frac_int(1)}
                                    : (Span){frac_int(0), length};
  const Node *p = a[1].pattern;
  return node_with_steps(w, pat_slow(w, length, pat_zoom(w, slot, p)), p->steps);
}

static const Node *stretch(Work *w, const Arg *a) {
  return pat_stretch(w, a[0].pattern);
}

static const Node *zoom_at_position(Work *w, const void *data, const Event *position) {
  const Arg *a = data;
  Frac start = frac_mul(w, *position->value.frac, frac_sub(w, frac_int(1), a[0].time));
  return pat_zoom(w, (Span){start, frac_add(w, start, a[0].time)}, a[2].pattern);
}

static const Node *sliding_zoom(Work *w, const Arg *a) {
  return pat_bind(w, JOIN_MIX, zoom_at_position, a, a[1].pattern);
}

static const Node *inside(Work *w, const Arg *a) {
  const Node *slowed = pat_slow(w, a[0].time, a[2].pattern);
  return pat_fast(w, a[0].time, transform_apply(w, a[1].transform, slowed));
}

static const Node *outside(Work *w, const Arg *a) {
  const Node *hastened = pat_fast(w, a[0].time, a[2].pattern);
  return pat_slow(w, a[0].time, transform_apply(w, a[1].transform, hastened));
}

static const Node *swung(Work *w, const Node *delays, Frac slices, const Node *p) {
  const Node *slowed = pat_slow(w, slices, p);
  const Node *delayed = pat_retime(w, JOIN_INNER, pat_late, delays, slowed);
  return pat_fast(w, slices, pat_within(w, (Span){frac(1, 2), frac_int(1)}, delayed, slowed));
}

static const Node *swing_by(Work *w, const Arg *a) {
  return swung(w, a[0].pattern, a[1].time, a[2].pattern);
}

static const Node *swing(Work *w, const Arg *a) {
  return swung(w, pat_pure(w, value_frac(w, frac(1, 3))), a[0].time, a[1].pattern);
}

static const Node *rev_arc(Work *w, const Arg *a) {
  return pat_within(w, (Span){a[0].time, a[1].time}, pat_rev(w, a[2].pattern), a[2].pattern);
}

#define TIMES(name) PATTERN_OF(name, READ_TIME)
#define SLOT TIME("from"), TIME("to")

static const Function functions[] = {
    {"fast", PARAMS(TIME("factor"), SUBJECT), fast, .aliases = "density",
     .summary = "Speeds a pattern up. A negative factor also reverses it, and 0 silences it.",
     .example = "fast('<1 2>', s'bd sn')"},
    {"slow", PARAMS(TIME("factor"), SUBJECT), slow, .aliases = "sparsity",
     .summary = "Slows a pattern down.", .example = "slow(2, s'bd sn hh cp')"},
    {"early", PARAMS(TIME("time"), SUBJECT), early, .aliases = "rotL",
     .summary = "Plays a pattern so many cycles early: Tidal's `<~`.",
     .example = "early(1/4, s'bd sn hh cp')"},
    {"late", PARAMS(TIME("time"), SUBJECT), late, .aliases = "rotR",
     .summary = "Plays a pattern so many cycles late: Tidal's `~>`.",
     .example = "late(1/4, s'bd sn hh cp')"},
    {"rev", PARAMS(SUBJECT), rev, .summary = "Plays each cycle backwards.",
     .example = "rev(s'bd sn hh cp')"},
    {"revArc", PARAMS(SLOT, SUBJECT), rev_arc,
     .summary = "Plays the reversed pattern in one stretch of each cycle.",
     .example = "revArc(0.25, 0.75, s'bd sn hh cp')"},
    {"fastSqueeze", PARAMS(TIMES("factors"), SUBJECT), fast_squeeze,
     .summary = "Squeezes the pattern, sped up, into each step of `factors`.",
     .example = "fastSqueeze('1 2', s'bd sn')"},
    {"slowSqueeze", PARAMS(TIMES("factors"), SUBJECT), slow_squeeze,
     .summary = "Squeezes the pattern, slowed down, into each step of `factors`.",
     .example = "slowSqueeze('1 2', s'bd sn hh cp')"},
    {"hurry", PARAMS(TIMES("factor"), SOUNDS), hurry,
     .summary = "Speeds up both a pattern and its samples, which raises their pitch.",
     .example = "hurry('<1 2>', s'bd sn')"},
    {"loopAt", PARAMS(TIMES("cycles"), SOUNDS), loop_at,
     .summary = "Slows a pattern, and sets its samples' speed so that each lasts so many cycles.",
     .example = "loopAt(2, s'breaks125')"},
    {"stem", PARAMS(TIME("cycles"), SOUNDS), stem,
     .summary = "Plays a long recording over so many cycles, locked to the clock. It joins midway, "
                "and stops when its stream is replaced, muted or hushed.",
     .example = "stem(2, s'breaks125')"},
    {"fastGap", PARAMS(TIME("factor"), SUBJECT), fast_gap, .aliases = "densityGap",
     .summary = "Speeds each cycle up but plays it only once, which leaves a gap after it.",
     .example = "fastGap(2, s'bd sn')"},
    {"zoom", PARAMS(SLOT, SUBJECT), zoom, .aliases = "zoompat zoomArc",
     .summary = "Plays one stretch of each cycle over the whole cycle.",
     .example = "zoom(0.25, 0.75, s'bd sn hh cp')"},
    {"compress", PARAMS(SLOT, SUBJECT), compress, .aliases = "compressArc",
     .summary = "Squeezes each cycle into a stretch of itself, which must lie between 0 and 1.",
     .example = "compress(0.25, 0.75, s'bd sn')"},
    {"compressTo", PARAMS(SLOT, SUBJECT), compress_to, .aliases = "compressArcTo",
     .summary = "Like `compress`, with a stretch that may be given in any one cycle.",
     .example = "compressTo(2.25, 2.75, s'bd sn')"},
    {"focusArc", PARAMS(SLOT, SUBJECT), focus,
     .summary = "Like `compressTo`, without the gaps: the other cycles follow at the same speed.",
     .example = "focusArc(0.25, 0.75, s'bd sn hh')"},
    {"trunc", PARAMS(TIME("length"), SUBJECT), truncated,
     .summary = "Plays only the start of each cycle, for a length from 0 to 1.",
     .example = "trunc('<0.75 0.5>', s'bd sn hh cp')"},
    {"linger", PARAMS(TIME("length"), SUBJECT), linger,
     .summary = "Repeats the start of each cycle. A negative length takes the end, backwards.",
     .example = "linger('<1 0.5 0.25>', s'bd sn hh cp')"},
    {"stretch", PARAMS(SUBJECT), stretch,
     .summary = "Trims the rests from both ends of each cycle, and stretches what is left to fit.",
     .example = "stretch(s'~ bd sn ~')"},
    {"index", PARAMS(TIME("length"), TIMES("positions"), SUBJECT), sliding_zoom,
     .summary = "Zooms in on a stretch that slides from the cycle's start, at 0, to its end, at 1.",
     .example = "index(0.5, '<0 0.5 1>', s'bd sn hh cp')"},
    {"inside", PARAMS(TIME("n"), TRANSFORM("f"), SUBJECT), inside,
     .summary = "Transforms a pattern as if each nth of a cycle were a cycle.",
     .example = "inside(2, rev, s'bd sn hh cp')"},
    {"outside", PARAMS(TIME("n"), TRANSFORM("f"), SUBJECT), outside,
     .summary = "Transforms a pattern as if every n cycles were one.",
     .example = "outside(2, rev, s'<bd sn> <hh cp>')"},
    {"swingBy", PARAMS(TIMES("delay"), TIME("slices"), SUBJECT), swing_by,
     .summary = "Cuts each cycle into slices, and delays the second half of each by a part of one.",
     .example = "swingBy(1/6, 4, s'hh*8')"},
    {"swing", PARAMS(TIME("slices"), SUBJECT), swing, .summary = "`swingBy` a third.",
     .example = "swing(4, s'hh*8')"},
};

const Family time_family = FAMILY("Time", functions);
