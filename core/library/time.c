// Speeding up, shifting and reversing.
#include "pattern/function.h"
#include "pattern/primitives.h"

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
};

const Family time_family = FAMILY("Time", functions);
