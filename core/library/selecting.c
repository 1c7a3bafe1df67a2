// Taking turns among variations and slices of a pattern, or picking them by number.
#include <math.h>

#include "controls/keys.h"
#include "library/operators.h"
#include "library/structure.h"
#include "library/support/params.h"
#include "library/support/random.h"
#include "library/support/retime.h"
#include "pattern/pattern.h"

typedef struct Options {
  const Node **patterns;
  size_t count;
} Options;

static Options from_transforms(Work *w, Arg transforms, const Node *p) {
  return (Options){arg_apply_each(w, transforms, p), transforms.list.count};
}

// From the arguments of `spread`.
static Options from_values(Work *w, const Arg *a) {
  Options options = {nodes_new(w, (int64_t)a[1].list.count), a[1].list.count};
  for (size_t i = 0; i < options.count; i++)
    options.patterns[i] =
        builder_call(w, a[0].callback, a[1].list.items[i].value, &a[2].pattern, 1);
  return options;
}

static Options from_patterns(Work *w, Arg patterns) {
  return (Options){arg_patterns(w, patterns), patterns.list.count};
}

static const Node *pat_pick(Work *w, Join join, Expand pick, const Node *choices, Options options) {
  if (options.count == 0)
    return pat_silence();
  return pat_bind(w, join, pick, work_copy(w, &options, sizeof options), choices);
}

static int64_t wrapped(Work *w, Value index, int64_t count) {
  return frac_index(w, frac_int(value_as_integer(w, index)), count);
}

static const Node *by_index(Work *w, const void *data, const Event *choice) {
  const Options *options = data;
  return options->patterns[wrapped(w, choice->value, (int64_t)options->count)];
}

static const Node *option_at(const Options *options, double place) {
  return options->patterns[(size_t)fmin(fmax(place, 0), (double)(options->count - 1))];
}

// Each option has an equal share of 0 to 1.
static const Node *by_share(Work *w, const void *data, const Event *choice) {
  (void)w;
  const Options *options = data;
  return option_at(options, choice->value.number * (double)options->count);
}

// The last option is reached only at 1.
static const Node *by_threshold(Work *w, const void *data, const Event *choice) {
  (void)w;
  const Options *options = data;
  return option_at(options, choice->value.number * (double)(options->count - 1));
}

static const Node *spread(Work *w, const Arg *a) {
  Options options = from_values(w, a);
  return pat_cat(w, options.patterns, options.count);
}

static const Node *fastspread(Work *w, const Arg *a) {
  Options options = from_values(w, a);
  return pat_fastcat(w, options.patterns, options.count);
}

static const Node *spread_choose(Work *w, const Arg *a) {
  return pat_pick(w, JOIN_MIX, by_share, pat_rand_each_cycle(w), from_values(w, a));
}

typedef struct Spreading {
  const Callback *f;
  Value subject;
} Spreading;

static const Node *call_with_value(Work *w, const void *data, const Event *event) {
  const Spreading *spreading = data;
  return callback_call_for_pattern(w, spreading->f, (Value[]){event->value, spreading->subject}, 2);
}

static const Node *spread_pattern(Work *w, const Arg *a) {
  Value subject = {VALUE_PATTERN, .pattern = pattern_seal(w, a[2].pattern)};
  return pat_bind(w, JOIN_MIX, call_with_value, WORK_NEW(w, Spreading, a[0].callback, subject),
                  a[1].pattern);
}

static const Node *spreadf(Work *w, const Arg *a) {
  Options options = from_transforms(w, a[0], a[1].pattern);
  return pat_cat(w, options.patterns, options.count);
}

static const Node *pick_f(Work *w, const Arg *a) {
  return pat_pick(w, JOIN_INNER, by_index, a[0].pattern, from_transforms(w, a[1], a[2].pattern));
}

static const Node *select_f(Work *w, const Arg *a) {
  return pat_pick(w, JOIN_INNER, by_share, a[0].pattern, from_transforms(w, a[1], a[2].pattern));
}

static const Node *select_pattern(Work *w, const Arg *a) {
  return pat_pick(w, JOIN_INNER, by_threshold, a[0].pattern, from_patterns(w, a[1]));
}

static const Node *squeeze(Work *w, const Arg *a) {
  return pat_pick(w, JOIN_SQUEEZE, by_index, a[0].pattern, from_patterns(w, a[1]));
}

static const Node *bitten(Work *w, const void *data, const Event *index) {
  const Arg *a = data;
  return pat_zoom_piece(w, wrapped(w, index->value, a[0].integer), a[0].integer, a[2].pattern);
}

static const Node *chewed(Work *w, const void *data, const Event *index) {
  const Arg *a = data;
  double speed = 1 / frac_to_double(span_length(w, index->whole)) / (double)a[0].integer;
  return pat_adjust(w, OP_MUL, KEY(speed), speed, bitten(w, data, index));
}

static const Node *bite(Work *w, const Arg *a) {
  return a[0].integer > 0 ? pat_bind(w, JOIN_SQUEEZE, bitten, a, a[1].pattern) : pat_silence();
}

static const Node *chew(Work *w, const Arg *a) {
  return a[0].integer > 0 ? pat_bind(w, JOIN_SQUEEZE, chewed, a, a[1].pattern) : pat_silence();
}

static Value is_same(Work *w, const void *label, Value value) {
  return value_bool(value_eq(w, value, *(const Value *)label));
}

static const Node *labelled_section(Work *w, const void *data, const Event *index) {
  const Arg *a = data;
  Value label = value_number((double)wrapped(w, index->value, a[1].integer));
  const Node *mask = pat_convert(w, is_same, work_copy(w, &label, sizeof label), a[2].pattern);
  return pat_stretch(
      w, pat_mask(w, pat_fast(w, a[0].time, mask), pat_fast(w, a[0].time, a[4].pattern)));
}

static const Node *fit_sections(Work *w, const Arg *a) {
  if (a[1].integer <= 0)
    return pat_silence();
  return pat_bind(w, JOIN_SQUEEZE, labelled_section, a, a[3].pattern);
}

#define SPREAD PARAMS(BUILDER("f"), VALUES, SUBJECT)

static const Function functions[] = {
    {"spread", SPREAD, spread, .aliases = "slowspread",
     .summary = "Plays a cycle of f(value, p) for each value in turn.",
     .example = "spread(fast, {1, 2, 3}, s'bd sn')"},
    {"fastspread", SPREAD, fastspread, .summary = "Like `spread`, all in one cycle.",
     .example = "fastspread(fast, {1, 2}, s'bd sn')"},
    {"spreadChoose", SPREAD, spread_choose, .aliases = "spreadr",
     .summary = "Like `spread`, with a value picked at random each cycle.",
     .example = "spreadChoose(fast, {1, 2, 3}, s'bd sn')"},
    {"spread_", PARAMS(CALLBACK("f"), PATTERN("values"), SUBJECT), spread_pattern,
     .summary = "Plays f(value, p) during each event of a pattern of values.",
     .example = "spread_(fast, '2 4', s'bd sn')"},
    {"spreadf", PARAMS(TRANSFORMS, SUBJECT), spreadf,
     .summary = "Plays a cycle with each transform in turn.",
     .example = "spreadf({rev, fast(2), speed(2)}, s'bd sn hh')"},
    {"pickF", PARAMS(INTEGERS("index"), TRANSFORMS, SUBJECT), pick_f,
     .summary = "Picks a transform by its place in the list, from 0, wrapping around.",
     .example = "pickF('<0 1>', {rev, fast(2)}, s'bd sn hh')"},
    {"selectF", PARAMS(PATTERN_OF("choice", READ_NUMBER), TRANSFORMS, SUBJECT), select_f,
     .summary = "Picks a transform by a number from 0 to 1.",
     .example = "selectF('<0 0.9>', {rev, fast(2)}, s'bd sn hh')"},
    {"select_", PARAMS(PATTERN_OF("choice", READ_NUMBER), PATTERNS), select_pattern,
     .summary = "Picks a pattern by a number from 0, the first, to 1, the last.",
     .example = "select_('<0 0.5 1>', {s'bd*2', s'hh*4', s'cp'})"},
    {"squeeze", PARAMS(INTEGERS("indices"), PATTERNS), squeeze,
     .summary = "Squeezes a cycle of the pattern that each index picks, from 0, into its step.",
     .example = "squeeze('0 1 0 [1 1]', {s'bd sn', s'hh*3'})"},
    {"bite", PARAMS(INTEGER("n"), INTEGERS("indices"), SUBJECT), bite,
     .summary = "Cuts each cycle into n slices, and plays them by number, from 0.",
     .example = "bite(4, '0 2*2 1 3', s'bd sn hh cp')"},
    {"chew", PARAMS(INTEGER("n"), INTEGERS("indices"), SOUNDS), chew,
     .summary = "Like `bite`, and changes the samples' speed along with that of their slice.",
     .example = "chew(4, '0 2*2 1 3', s'bd sn hh cp')"},
    {"fit_", PARAMS(TIME("cycles"), INTEGER("n"), INTEGERS("from"), INTEGERS("to"), SUBJECT),
     fit_sections,
     .summary = "Cuts so many cycles of `p` into n sections, where and as `from` numbers them, "
                "and plays them by number as `to` says.",
     .example = "fit_(1, 2, '0 1', '1 0 0', s'bd sn hh cp')"},
};

const Family selecting_family = FAMILY("Conditions", functions);
