#include "library/structure.h"

#include "library/support/retime.h"
#include "pattern/function.h"

static bool is_true(Work *w, const void *data, Event *event) {
  (void)w, (void)data;
  return event->value.truth;
}

static Value take_left(Work *w, const void *data, Value left, Value right) {
  (void)w, (void)data, (void)right;
  return left;
}

const Node *pat_struct(Work *w, const Node *mask, const Node *p) {
  return pat_combine(w, FROM_RIGHT, take_left, NULL, p, pat_edit(w, is_true, NULL, mask));
}

const Node *pat_mask(Work *w, const Node *mask, const Node *p) {
  return pat_combine(w, FROM_LEFT, take_left, NULL, p, pat_edit(w, is_true, NULL, mask));
}

const Node *pat_segment(Work *w, Frac rate, const Node *p) {
  const Node *grid = pat_fast(w, rate, pat_pure(w, value_bool(true)));
  return node_with_steps(w, pat_combine(w, FROM_RIGHT, take_left, NULL, p, grid),
                         frac_abs(w, rate));
}

static Value opposite(Work *w, const void *data, Value value) {
  (void)w, (void)data;
  return value_bool(!value.truth);
}

const Node *pat_invert(Work *w, const Node *mask) {
  return pat_convert(w, opposite, NULL, mask);
}

typedef struct Branches {
  const Node *on, *off;
} Branches;

static const Node *take_branch(Work *w, const void *data, const Event *step) {
  (void)w;
  const Branches *branches = data;
  return step->value.truth ? branches->on : branches->off;
}

static const Node *pat_branch(Work *w, Join join, const Node *mask, Branches branches) {
  return pat_bind(w, join, take_branch, work_copy(w, &branches, sizeof branches), mask);
}

const Node *pat_sew(Work *w, const Node *mask, const Node *on, const Node *off) {
  if (pat_constant(mask))
    return pat_constant(mask)->truth ? on : off;
  return pat_branch(w, JOIN_INNER, mask, (Branches){on, off});
}

const Node *pat_booleans(Work *w, const bool *steps, int64_t count) {
  const Node *on = pat_pure(w, value_bool(true)), *off = pat_pure(w, value_bool(false));
  const Node **slots = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++)
    slots[i] = steps[i] ? on : off;
  return pat_fastcat(w, slots, (size_t)count);
}

static const Node *structure(Work *w, const Arg *a) {
  return pat_struct(w, a[0].pattern, a[1].pattern);
}

static const Node *mask(Work *w, const Arg *a) {
  return pat_mask(w, a[0].pattern, a[1].pattern);
}

static const Node *segment(Work *w, const Arg *a) {
  return pat_segment(w, a[0].time, a[1].pattern);
}

static const Node *inv(Work *w, const Arg *a) {
  return pat_invert(w, a[0].pattern);
}

static const Node *on_true_steps(Work *w, const Arg *a) {
  return pat_branch(w, (Join)a[0].integer, a[1].pattern, (Branches){a[2].pattern, pat_silence()});
}

static const Node *jump_to(Work *w, const Arg *a) {
  return pat_retime(w, (Join)a[0].integer, pat_early, a[1].pattern, a[2].pattern);
}

static const Node *ribbon(Work *w, const Arg *a) {
  const Node *starts = pat_slow(w, a[1].time, pat_pure(w, value_bool(true)));
  return pat_branch(w, JOIN_RESTART, starts, (Branches){pat_early(w, a[0].time, a[2].pattern)});
}

// Each event of `p`, in the rhythm of a cycle of `grid`.
static const Node *subdivide(Work *w, const Node *grid, const Node *p) {
  return node_with_steps(w, pat_combine(w, FROM_SQUEEZE, take_left, NULL, p, grid), p->steps);
}

static const Node *one_step_in(Work *w, Span slot) {
  return pat_compress(w, slot, pat_pure(w, value_bool(true)));
}

static const Node *ply(Work *w, const Arg *a) {
  return subdivide(w, pat_fast(w, a[0].time, pat_pure(w, value_bool(true))), a[1].pattern);
}

static const Node *press_by(Work *w, const Arg *a) {
  return subdivide(w, one_step_in(w, (Span){a[0].time, frac_int(1)}), a[1].pattern);
}

static const Node *beat(Work *w, const Arg *a) {
  Frac beats = a[1].time;
  if (frac_sign(beats) <= 0)
    return pat_silence();
  Frac start = frac_mod(w, a[0].time, beats);
  Span slot = {start, frac_min(frac_add(w, start, frac_int(1)), beats)};
  const Node *step = one_step_in(w, span_scale(w, slot, frac_div(w, frac_int(1), beats)));
  return pat_struct(w, step, a[2].pattern);
}

#define JOINED(join) PRESET(.integer = (join))

static const Function functions[] = {
    {"struct", PARAMS(MASK("rhythm"), SUBJECT), structure,
     .summary = "Plays the values of `p` on the true steps of a rhythm.",
     .example = "struct('t ~ t t', s'bd sn')"},
    {"mask", PARAMS(MASK("mask"), SUBJECT), mask,
     .summary = "Silences `p` wherever the mask is false or rests.",
     .example = "mask('1 0 1 1', s'hh*8')"},
    {"segment", PARAMS(TIME("rate"), SUBJECT), segment, .aliases = "discretise",
     .summary = "Samples `p` so many times a cycle, which turns a signal into events.",
     .example = "note(segment(8, range(0, 12, saw))):s'arpy'"},
    {"inv", PARAMS(SUBJECT_OF(READ_BOOL)), inv,
     .summary = "Swaps true and false, as `~p` does on Lua 5.4.",
     .example = "struct(inv't(3,8)', s'hh')"},
    {"substruct", PARAMS(JOINED(JOIN_SQUEEZE), MASK("rhythm"), SUBJECT), on_true_steps,
     .summary = "Squeezes a cycle of `p` into each true step of a rhythm.",
     .example = "substruct('t ~ t [t t]', s'bd sn')"},
    {"reset", PARAMS(JOINED(JOIN_RESET), MASK("rhythm"), SUBJECT), on_true_steps,
     .summary = "Starts the current cycle of `p` again on each true step.",
     .example = "reset('t [~ t]', s'bd sn hh cp')"},
    {"restart", PARAMS(JOINED(JOIN_RESTART), MASK("rhythm"), SUBJECT), on_true_steps,
     .summary = "Starts `p` again from its cycle 0 on each true step.",
     .example = "restart('<t@3 t>', s'<bd sn hh cp>*2')"},
    {"resetTo", PARAMS(JOINED(JOIN_RESET), PATTERN_OF("times", READ_TIME), SUBJECT), jump_to,
     .summary = "On each step, jumps to that time in the current cycle of `p`.",
     .example = "resetTo('0 0.75 0.25 0.25', s'bd sn hh cp')"},
    {"restartTo", PARAMS(JOINED(JOIN_RESTART), PATTERN_OF("times", READ_TIME), SUBJECT), jump_to,
     .summary = "On each step, jumps to that time in `p`, counted from cycle 0.",
     .example = "restartTo('0 1.5', s'<bd sn> hh <cp lt> hh')"},
    {"ribbon", PARAMS(TIME("from"), TIME("cycles"), SUBJECT), ribbon, .aliases = "rib",
     .summary = "Cuts so many cycles out of `p`, starting at `from`, and plays them over and over.",
     .example = "ribbon(1, 2, s'<bd sn hh cp>')"},
    {"ply", PARAMS(TIME("n"), SUBJECT), ply, .summary = "Repeats each event n times in its place.",
     .example = "ply('<2 3>', s'bd ~ sn cp')"},
    {"press", PARAMS(PRESET(.time = {{1}, 2}), SUBJECT), press_by,
     .summary = "Syncopates: each event starts halfway through its step.",
     .example = "press(s'bd sn hh cp')"},
    {"pressBy", PARAMS(TIME("amount"), SUBJECT), press_by,
     .summary = "Starts each event so far through its step, from 0 up to 1.",
     .example = "pressBy(1/3, s'bd sn hh cp')"},
    {"beat", PARAMS(TIME("at"), TIME("beats"), SUBJECT), beat,
     .summary = "Divides the cycle into beats, and plays on number `at`, counted from 0.",
     .example = "beat('0,3,10', 16, s'bd')"},
};

const Family structure_family = FAMILY("Rhythm", functions);
