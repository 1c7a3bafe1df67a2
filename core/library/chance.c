// Dropping, transforming and reordering at random. The same time always gives the same luck.

#include "library/building.h"
#include "library/support/random.h"
#include "library/support/retime.h"
#include "pattern/function.h"

static const Node *degrade_by(Work *w, const Arg *a) {
  return pat_degrade(w, a[0].number, a[1].pattern);
}

static const Node *undegrade_by(Work *w, const Arg *a) {
  return pat_undegrade(w, a[0].number, a[1].pattern);
}

static Value keep_above(Work *w, const void *odds, Value value, Value draw) {
  (void)w;
  return draw.number > *(const double *)odds ? value : (Value){VALUE_NONE};
}

static const Node *degrade_with_repeats(Work *w, const void *data, const Event *odds) {
  const Arg *a = data;
  return pat_combine(w, FROM_LEFT, keep_above, WORK_NEW(w, double, odds->value.number),
                     a[2].pattern, pat_repeat_cycles(w, a[0].integer, pat_rand(w)));
}

static const Node *degrade_over_by(Work *w, const Arg *a) {
  const Node *odds = pat_slow(w, frac_int(a[0].integer), a[1].pattern);
  return pat_bind(w, JOIN_MIX, degrade_with_repeats, a, odds);
}

// The odds are read where the event starts, so that they do not depend on the query.
static bool survives_fade(Work *w, const void *data, Event *event) {
  const Arg *a = data;
  Frac elapsed = frac_sub(w, event->whole.start, a[1].time), length = a[2].time;
  double progress = frac_sign(length) > 0 ? frac_to_double(frac_div(w, elapsed, length))
                                          : (double)(frac_sign(elapsed) >= 0);
  bool fades_in = a[0].truth;
  return random_at(w, event->whole.start) >= (fades_in ? 1 - progress : progress);
}

static const Node *fade(Work *w, const Arg *a) {
  return pat_edit(w, survives_fade, a, a[3].pattern);
}

static const Node *unlucky_events(Work *w, const void *p, const Event *odds) {
  return pat_degrade(w, odds->value.number, p);
}

static const Node *lucky_events(Work *w, const void *p, const Event *odds) {
  return pat_undegrade(w, odds->value.number, p);
}

static const Node *by_odds(Work *w, Expand sift, const Node *odds, const Node *p) {
  return node_with_steps(w, pat_bind_inner(w, sift, p, odds), p->steps);
}

// Patterned odds ask about pieces of the span, which an answer for all of it would not serve.
static const Node *with_unlucky(Work *w, const Node *odds, const Node *changed, const Node *p) {
  const Node *both = pat_overlay(w, by_odds(w, unlucky_events, odds, pat_shared(w, p)), changed);
  return pat_constant(odds) ? pat_share(w, p, both) : both;
}

static const Node *pick_then_change(Work *w, const Node *odds, const Transform *f, const Node *p) {
  const Node *changed = transform_apply(w, f, by_odds(w, lucky_events, odds, pat_shared(w, p)));
  return with_unlucky(w, odds, changed, p);
}

static const Node *change_then_pick(Work *w, const Node *odds, const Transform *f, const Node *p) {
  const Node *changed = by_odds(w, lucky_events, odds, transform_apply(w, f, pat_shared(w, p)));
  return with_unlucky(w, odds, changed, p);
}

static const Node *sometimes_by(Work *w, const Arg *a) {
  return pick_then_change(w, a[0].pattern, a[1].transform, a[2].pattern);
}

static const Node *sometimes(Work *w, const Arg *a) {
  return pick_then_change(w, pat_number(w, a[0].number), a[1].transform, a[2].pattern);
}

static const Node *sometimes_by_after(Work *w, const Arg *a) {
  return change_then_pick(w, a[0].pattern, a[1].transform, a[2].pattern);
}

static const Node *sometimes_after(Work *w, const Arg *a) {
  return change_then_pick(w, pat_number(w, a[0].number), a[1].transform, a[2].pattern);
}

static const Node *never(Work *w, const Arg *a) {
  (void)w;
  return a[1].pattern;
}

static const Node *always(Work *w, const Arg *a) {
  (void)w;
  return a[0].pattern;
}

static const Node *choose_by_luck(Work *w, const void *data, Frac cycle) {
  const Arg *a = data;
  return random_at(w, cycle) < a[0].number ? a[1].pattern : a[2].pattern;
}

static const Node *some_cycles_by(Work *w, const Arg *a) {
  return pat_by_cycle(w, choose_by_luck, a);
}

typedef struct Slices {
  int64_t count;
  const Node *source;
  const Draw *order; // or NULL, to draw afresh for each slot
} Slices;

static const Node *fill_slot(Work *w, const void *data, const Event *slot) {
  const Slices *slices = data;
  int64_t count = slices->count;
  int64_t place = frac_index(w, frac_mul(w, slot->whole.start, frac_int(count)), count);
  int64_t slice = slices->order ? slices->order[place].place
                                : (int64_t)(random_at(w, slot->whole.start) * (double)count);
  return pat_late(w, frac(place - slice, count), slices->source);
}

static const Node *rearranged(Work *w, Slices slices) {
  const Node *slots = pat_fast(w, frac_int(slices.count), pat_number(w, 0));
  return pat_bind(w, JOIN_INNER, fill_slot, work_copy(w, &slices, sizeof slices), slots);
}

static const Node *shuffle_cycle(Work *w, const void *data, Frac cycle) {
  const Arg *a = data;
  int64_t count = a[0].integer;
  return rearranged(w, (Slices){count, a[1].pattern, random_order_at(w, cycle, count)});
}

static const Node *shuffle(Work *w, const Arg *a) {
  if (a[0].integer <= 0)
    return pat_silence();
  return node_with_steps(w, pat_by_cycle(w, shuffle_cycle, a), a[1].pattern->steps);
}

static const Node *scramble(Work *w, const Arg *a) {
  if (a[0].integer <= 0)
    return pat_silence();
  const Node *p = a[1].pattern;
  return node_with_steps(w, rearranged(w, (Slices){a[0].integer, p}), p->steps);
}

// Each stripe is 1, 2 or 3 units wide, and as in Tidal, stripe i lags by i * count cycles.
static const Node *stripe_cycle(Work *w, const void *data, Frac cycle) {
  const Arg *a = data;
  int64_t count = a[0].integer;
  const Node **stripes = nodes_new(w, count);
  Frac *widths = WORK_ARRAY(w, Frac, count);
  for (int64_t i = 0; i < count; i++) {
    widths[i] = frac_int(1 + (int64_t)(3 * random_at(w, frac_add(w, cycle, frac(i, count)))));
    stripes[i] = pat_late(w, frac_int(i * count), a[1].pattern);
  }
  return pat_timecat(w, stripes, widths, (size_t)count);
}

static const Node *stripe(Work *w, const Arg *a) {
  return a[0].integer > 0 ? pat_by_cycle(w, stripe_cycle, a) : pat_silence();
}

static const Node *slowstripe(Work *w, const Arg *a) {
  return pat_slow(w, frac_int(a[0].integer), stripe(w, a));
}

#define ODDS PATTERN_OF("odds", READ_NUMBER)
#define WITH_ODDS(odds) PARAMS(PRESET(.number = (odds)), TRANSFORM("f"), SUBJECT)
#define FADE(fades_in, from) PARAMS(PRESET(.truth = (fades_in)), from, TIME("cycles"), SUBJECT)
#define FROM_ZERO PRESET(.time = {{0}, 1})

static const Function functions[] = {
    {"degrade", PARAMS(PRESET(.number = 0.5), SUBJECT), degrade_by,
     .summary = "Drops half of the events at random.", .example = "degrade(s'hh*16')"},
    {"degradeBy", PARAMS(NUMBER("odds"), SUBJECT), degrade_by,
     .summary = "Drops events at random, with odds from 0 to 1.",
     .example = "degradeBy(0.25, s'hh*16')"},
    {"unDegradeBy", PARAMS(NUMBER("odds"), SUBJECT), undegrade_by,
     .summary = "Keeps just the events that `degradeBy` drops.",
     .example = "unDegradeBy(0.25, s'hh*16')"},
    {"degradeOverBy", PARAMS(INTEGER("n"), ODDS, SUBJECT), degrade_over_by,
     .summary = "Like `degradeBy`, with the same luck for n cycles in a row.",
     .example = "degradeOverBy(4, 0.5, s'hh*16')"},
    {"fadeIn", FADE(true, FROM_ZERO), fade,
     .summary = "Drops fewer and fewer events over so many cycles from cycle 0.",
     .example = "fadeIn(4, s'hh*16')"},
    {"fadeOut", FADE(false, FROM_ZERO), fade,
     .summary = "Drops more and more events over so many cycles from cycle 0.",
     .example = "fadeOut(4, s'hh*16')"},
    {"fadeInFrom", FADE(true, TIME("from")), fade, .summary = "Like `fadeIn`, from any cycle.",
     .example = "fadeInFrom(0.5, 2, s'hh*16')"},
    {"fadeOutFrom", FADE(false, TIME("from")), fade, .summary = "Like `fadeOut`, from any cycle.",
     .example = "fadeOutFrom(2, 4, s'hh*16')"},
    {"sometimesBy", PARAMS(ODDS, TRANSFORM("f"), SUBJECT), sometimes_by,
     .summary = "Picks events at random, with odds from 0 to 1, and transforms them.",
     .example = "sometimesBy(0.3, speed(2), s'hh*8')"},
    {"sometimes", WITH_ODDS(0.5), sometimes, .summary = "Transforms half of the events at random.",
     .example = "sometimes(speed(2), s'hh*8')"},
    {"often", WITH_ODDS(0.75), sometimes, .summary = "Transforms three events in four at random.",
     .example = "often(speed(2), s'hh*8')"},
    {"rarely", WITH_ODDS(0.25), sometimes, .summary = "Transforms one event in four at random.",
     .example = "rarely(speed(2), s'hh*8')"},
    {"almostAlways", WITH_ODDS(0.9), sometimes,
     .summary = "Transforms nine events in ten at random.",
     .example = "almostAlways(speed(2), s'hh*8')"},
    // In Tidal this one's primed form is the same function.
    {"almostNever", WITH_ODDS(0.1), sometimes, .aliases = "almostNever_",
     .summary = "Transforms one event in ten at random.",
     .example = "almostNever(speed(2), s'hh*8')"},
    {"always", PARAMS(VARIATION("f"), SUBJECT), always, .summary = "Transforms every event.",
     .example = "always(speed(2), s'hh*8')"},
    {"never", PARAMS(TRANSFORM("f"), SUBJECT), never, .summary = "Transforms no event.",
     .example = "never(speed(2), s'hh*8')"},
    {"sometimesBy_", PARAMS(ODDS, TRANSFORM("f"), SUBJECT), sometimes_by_after,
     .summary =
         "Like `sometimesBy`, but transforms the pattern first and then picks events from it.",
     .example = "sometimesBy_(0.3, fast(2), s'bd sn hh cp')"},
    {"sometimes_", WITH_ODDS(0.5), sometimes_after, .summary = "`sometimesBy_` with odds of 0.5.",
     .example = "sometimes_(fast(2), s'bd sn hh cp')"},
    {"often_", WITH_ODDS(0.75), sometimes_after, .summary = "`sometimesBy_` with odds of 0.75.",
     .example = "often_(fast(2), s'bd sn hh cp')"},
    {"rarely_", WITH_ODDS(0.25), sometimes_after, .summary = "`sometimesBy_` with odds of 0.25.",
     .example = "rarely_(fast(2), s'bd sn hh cp')"},
    {"almostAlways_", WITH_ODDS(0.9), sometimes_after,
     .summary = "`sometimesBy_` with odds of 0.9.",
     .example = "almostAlways_(fast(2), s'bd sn hh cp')"},
    {"someCyclesBy", PARAMS(NUMBER("odds"), VARIATION("f"), SUBJECT), some_cycles_by,
     .aliases = "somecyclesBy",
     .summary = "Transforms whole cycles at random, with odds from 0 to 1.",
     .example = "someCyclesBy(0.25, fast(2), s'bd sn')"},
    {"someCycles", PARAMS(PRESET(.number = 0.5), VARIATION("f"), SUBJECT), some_cycles_by,
     .aliases = "somecycles", .summary = "Transforms half of the cycles at random.",
     .example = "someCycles(fast(2), s'bd sn')"},
    {"shuffle", PARAMS(INTEGER("n"), SUBJECT), shuffle,
     .summary = "Cuts each cycle into n slices, and plays each once, in a random order.",
     .example = "shuffle(4, s'bd sn hh cp')"},
    {"scramble", PARAMS(INTEGER("n"), SUBJECT), scramble,
     .summary = "Cuts each cycle into n slices, and plays n at random, so that some may repeat.",
     .example = "scramble(4, s'bd sn hh cp')"},
    {"stripe", PARAMS(INTEGER("n"), SUBJECT), stripe,
     .summary = "Plays the pattern n times a cycle, each time for a random length.",
     .example = "stripe(3, s'bd sn')"},
    {"slowstripe", PARAMS(INTEGER("n"), SUBJECT), slowstripe,
     .summary = "Like `stripe`, over n cycles.", .example = "slowstripe(3, s'bd sn hh cp')"},
};

const Family chance_family = FAMILY("Chance", functions);
