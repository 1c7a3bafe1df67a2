// Patterns that depend on the player: its control values, its tempo, and when they were started.
#include "library/callbacks/support.h"
#include "library/operators.h"
#include "pattern/function.h"
#include "pattern/query_env.h"

// ---- Control values ----

static const Node *value_or(Work *w, const Arg *a) {
  Reading reading = (Reading)a[0].integer;
  w->blame.argument = "default";
  Value otherwise = value_read(w, reading, a[1].value);
  w->blame.argument = "name";
  return pat_control_value(w, a[2].word->text, reading, otherwise);
}

static const Node *value_or_zero(Work *w, const Arg *a) {
  Reading reading = (Reading)a[0].integer;
  Value zero = reading == READ_WORD ? value_text(w, "") : value_read(w, reading, value_number(0));
  return pat_control_value(w, a[1].word->text, reading, zero);
}

static const Node *value_or_silence(Work *w, const Arg *a) {
  return pat_control_value(w, a[1].word->text, (Reading)a[0].integer, (Value){VALUE_NONE});
}

// ---- Seconds ----

static bool scale_by_tempo(Work *w, const void *units_a_second, Event *event) {
  double cps = 1;
  if (w->env) {
    cps = w->env->cps;
    w->env->was_read = true;
  }
  double seconds = value_as_number(w, event->value) / *(const double *)units_a_second;
  event->value = value_finite(seconds * cps);
  return true;
}

static const Node *in_cycles(Work *w, const Arg *a) {
  return pat_edit(w, scale_by_tempo, WORK_NEW(w, double, a[0].number), a[1].pattern);
}

// ---- Triggers ----

typedef enum Rounding { ROUND_NOT, ROUND_UP, ROUND_NEAREST, ROUND_DOWN } Rounding;

typedef struct Trigger {
  Node node;
  Rounding rounding;
  Frac period;
  const Node *source;
} Trigger;

static Frac rounded(Work *w, Rounding rounding, Frac time) {
  switch (rounding) {
    case ROUND_UP: return frac_ceil(w, time);
    case ROUND_NEAREST: return frac_floor(w, frac_add(w, time, frac(1, 2)));
    case ROUND_DOWN: return frac_floor(w, time);
    default: return time;
  }
}

static void query_trigger(Work *w, const Node *node, Span span) {
  const Trigger *trigger = (const Trigger *)node;
  Frac periods = frac_div(w, w->env ? w->env->since : frac_int(0), trigger->period);
  Frac start = frac_mul(w, rounded(w, trigger->rounding, periods), trigger->period);
  node_query(w, pat_late(w, start, trigger->source), span);
}

static const Node *trigger_new(Work *w, Rounding rounding, Frac period, const Node *p) {
  Node node = {query_trigger, sizeof(Trigger), p->steps};
  return &WORK_NEW(w, Trigger, node, rounding, period, p)->node;
}

static const Node *trigger(Work *w, const Arg *a) {
  return trigger_new(w, (Rounding)a[0].integer, frac_int(1), a[1].pattern);
}

static const Node *mtrigger(Work *w, const Arg *a) {
  if (frac_sign(a[0].time) <= 0)
    work_fail(w, "expected a number of cycles above 0, got %s", frac_show(w, a[0].time));
  return trigger_new(w, ROUND_UP, a[0].time, a[1].pattern);
}

typedef struct TriggerWith {
  Node node;
  const Callback *f;
  const Node *source;
} TriggerWith;

static void query_trigger_with(Work *w, const Node *node, Span span) {
  const TriggerWith *trigger = (const TriggerWith *)node;
  Frac start = frac_int(0);
  if (w->env) {
    Blame outer = w->blame;
    w->blame = trigger->f->blame;
    start = value_as_time(w, call_for_value(w, trigger->f, value_frac(w, w->env->since)));
    w->blame = outer;
  }
  node_query(w, pat_late(w, start, trigger->source), span);
}

static const Node *trigger_with(Work *w, const Arg *a) {
  Node node = {query_trigger_with, sizeof(TriggerWith), a[1].pattern->steps};
  return &WORK_NEW(w, TriggerWith, node, a[0].callback, a[1].pattern)->node;
}

// clang-format off
#define NAME FIXED("name", READ_WORD)
#define READERS(name, other_names, reading, what, zero, fallback, use)                             \
  {name, PARAMS(PRESET(.integer = (reading)), VALUE("default"), NAME), value_or,                   \
   .summary = "The player's control value of that name, as " what "; `default` until it is set.",  \
   .aliases = other_names(""), .example = use(name "(" fallback ", 'x')")},                        \
  {name "0", PARAMS(PRESET(.integer = (reading)), NAME), value_or_zero,                            \
   .summary = "As `" name "`, with " zero " for the default.",                                     \
   .aliases = other_names("0"), .example = use(name "0'x'")},                                      \
  {name "_", PARAMS(PRESET(.integer = (reading)), NAME), value_or_silence,                         \
   .summary = "As `" name "`, but silent until the value is set.",                                 \
   .aliases = other_names("_"), .example = "stack(s'cp', " use(name "_'x'") ")"}
#define NO_OTHER(ending) NULL
#define ALSO_CR(ending) "cR" ending
#define AS_PAN(value) "s'bd*4':pan(" value ")"
#define AS_INDEX(value) "s'bd*4':n(" value ")"
#define AS_VOWEL(value) "s'bd*4':vowel(" value ")"
#define AS_MASK(value) "s'bd*4':mask(inv(" value "))"
#define AS_DELAY(value) "s'bd*4':late(" value ")"
// clang-format on

static const Function functions[] = {
    READERS("cF", NO_OTHER, READ_NUMBER, "a number", "0", "0.5", AS_PAN),
    READERS("cI", NO_OTHER, READ_INTEGER, "a whole number", "0", "1", AS_INDEX),
    READERS("cN", NO_OTHER, READ_NOTE, "a note", "0", "'e'", AS_INDEX),
    READERS("cS", NO_OTHER, READ_WORD, "a word", "the empty word", "'a'", AS_VOWEL),
    READERS("cB", NO_OTHER, READ_BOOL, "a boolean", "false", "false", AS_MASK),
    READERS("cT", ALSO_CR, READ_TIME, "an exact time", "0", "0.125", AS_DELAY),
    {"cP", PARAMS(PRESET(.integer = READ_ANY), NAME), value_or_silence,
     .summary = "The pattern that a control value is set to, as it is; silent until then.",
     .example = "stack(s'cp', s(cP'drums'))"},
    {"sec", PARAMS(PRESET(.number = 1), SUBJECT_OF(READ_NUMBER)), in_cycles,
     .summary = "Turns seconds into cycles at the player's tempo.",
     .example = "s'bd sn':late(sec(0.25))"},
    {"msec", PARAMS(PRESET(.number = 1000), SUBJECT_OF(READ_NUMBER)), in_cycles,
     .summary = "Turns milliseconds into cycles at the player's tempo.",
     .example = "s'bd sn':late(msec(250))"},
    {"trigger", PARAMS(PRESET(.integer = ROUND_NOT), SUBJECT), trigger,
     .summary = "Moves a pattern's cycle 0 to the moment at which it is given to a stream.",
     .example = "trigger(s'<bd cp> sn')"},
    {"ctrigger", PARAMS(PRESET(.integer = ROUND_UP), SUBJECT), trigger, .aliases = "qtrigger qt",
     .summary = "As `trigger`, to the start of the next cycle.",
     .example = "qtrigger(s'<bd cp> sn')"},
    {"rtrigger", PARAMS(PRESET(.integer = ROUND_NEAREST), SUBJECT), trigger,
     .summary = "As `trigger`, to the nearest start of a cycle.",
     .example = "rtrigger(s'<bd cp> sn')"},
    {"ftrigger", PARAMS(PRESET(.integer = ROUND_DOWN), SUBJECT), trigger,
     .summary = "As `trigger`, to the start of the current cycle.",
     .example = "ftrigger(s'<bd cp> sn')"},
    {"mtrigger", PARAMS(TIME("cycles"), SUBJECT), mtrigger, .aliases = "mt",
     .summary = "As `trigger`, to the next multiple of `cycles`.",
     .example = "mtrigger(4, s'<bd cp> sn')"},
    {"triggerWith", PARAMS(CALLBACK("f"), SUBJECT), trigger_with,
     .summary = "As `trigger`, to the time that `f` returns for that exact moment.",
     .example = "triggerWith(function(t) return nextSam(t) + 1/2 end, s'<bd cp> sn')"},
};

const Family live_state_family = FAMILY("Live state", functions);
