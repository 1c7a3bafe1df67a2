// Everyday changes under plain names, which take no argument but the pattern.
#include "controls/keys.h"
#include "library/operators.h"
#include "library/support/params.h"

static const Node *adjust(Work *w, const Arg *a) {
  return pat_adjust(w, (Operator)a[0].integer, a[1].data, a[2].number, a[3].pattern);
}

static const Node *hurry(Work *w, const Arg *a) {
  const Node *hastened = pat_fast(w, a[0].time, a[1].pattern);
  return pat_adjust(w, OP_MUL, KEY(speed), frac_to_double(a[0].time), hastened);
}

static const Node *skip(Work *w, const Arg *a) {
  return pat_early(w, frac(1, 4), a[0].pattern);
}

static const Node *silent(Work *w, const Arg *a) {
  (void)w, (void)a;
  return pat_silence();
}

#define ADJUST(op, key, by)                                                                        \
  PARAMS(PRESET(.integer = (op)), PRESET(.data = KEY(key)), PRESET(.number = (by)), SOUNDS), adjust

static const Function functions[] = {
    {"louder", ADJUST(OP_MUL, gain, 1.2), .summary = "Multiplies `gain` by 1.2.",
     .example = "every(2, louder, s'bd sn')"},
    {"quieter", ADJUST(OP_MUL, gain, 0.8), .summary = "Multiplies `gain` by 0.8.",
     .example = "every(2, quieter, s'bd sn')"},
    {"higher", ADJUST(OP_MUL, speed, 1.5), .summary = "Multiplies `speed` by 1.5.",
     .example = "every(2, higher, s'bd sn')"},
    {"lower", ADJUST(OP_MUL, speed, 0.75), .summary = "Multiplies `speed` by 0.75.",
     .example = "every(2, lower, s'bd sn')"},
    {"left", ADJUST(OP_SET, pan, 0), .summary = "Sets `pan` to 0.",
     .example = "every(2, left, s'bd sn')"},
    {"right", ADJUST(OP_SET, pan, 1), .summary = "Sets `pan` to 1.",
     .example = "every(2, right, s'bd sn')"},
    {"crunch", ADJUST(OP_SET, crush, 3), .summary = "Sets `crush` to 3.",
     .example = "every(2, crunch, s'bd sn')"},
    {"faster", PARAMS(PRESET(.time = {{2}, 1}), SOUNDS), hurry, .summary = "`hurry` by 2.",
     .example = "every(2, faster, s'bd sn')"},
    {"slower", PARAMS(PRESET(.time = {{1}, 2}), SOUNDS), hurry, .summary = "`hurry` by a half.",
     .example = "slower(s'bd sn hh cp')"},
    {"skip", PARAMS(SUBJECT), skip, .summary = "Plays a pattern a quarter of a cycle early.",
     .example = "every(2, skip, s'bd sn hh cp')"},
    {"silent", PARAMS(SUBJECT), silent, .summary = "The transform that leaves nothing.",
     .example = "every_(4, 3, silent, s'bd sn')"},
};

const Family shorthands_family = FAMILY("Shorthands", functions);
