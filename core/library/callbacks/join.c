// Patterns of patterns and patterns of functions: binds, joins and application.
#include "library/callbacks/support.h"

static const Node *expand_by_call(Work *w, const void *data, const Event *outer) {
  const Callback *f = data;
  return f->as_pattern(w, call_for_value(w, f, outer->value));
}

static const Node *bind(Work *w, const Arg *a) {
  return pat_bind(w, (Join)a[2].integer, expand_by_call, a[1].callback,
                  pat_for_callback(w, a[0].pattern));
}

static bool take_whole(Work *w, const void *whole, Event *event) {
  (void)w;
  event->whole = *(const Span *)whole;
  event->is_signal = false;
  return true;
}

static const Node *expand_into_whole(Work *w, const void *f, const Event *outer) {
  const Span *whole = work_copy(w, &outer->whole, sizeof *whole);
  return pat_edit(w, take_whole, whole, expand_by_call(w, f, outer));
}

// Unlike JOIN_OUTER, which looks only at an outer event's start, this keeps every inner part.
static const Node *outer_bind(Work *w, const Arg *a) {
  return pat_bind(w, JOIN_MIX, expand_into_whole, a[1].callback, pat_for_callback(w, a[0].pattern));
}

static const Node *expand_value(Work *w, const void *compiler, const Event *outer) {
  return ((const Arg *)compiler)->as_pattern(w, outer->value);
}

static const Node *join(Work *w, const Arg *a) {
  return pat_bind(w, (Join)a[1].integer, expand_value, &a[2], a[0].pattern);
}

static Value apply_value(Work *w, const void *data, Value f, Value argument) {
  (void)data;
  if (f.type != VALUE_FUNCTION)
    value_fail(w, "a pattern of functions", f);
  return value_retyped(w, call_for_value(w, f.function, argument), argument);
}

static const Node *apply(Work *w, const Arg *a) {
  w->needs_host = true;
  return pat_combine(w, (Structure)a[2].integer, apply_value, NULL, a[0].pattern,
                     pat_for_callback(w, a[1].pattern));
}

#define BINDING(how) PARAMS(SUBJECT, CALLBACK("f"), PRESET(.integer = (how)))
#define JOINING(how) PARAMS(SUBJECT, PRESET(.integer = (how)), COMPILER)
#define APPLYING(how) PARAMS(PATTERN("functions"), SUBJECT, PRESET(.integer = (how)))

static const Function functions[] = {
    {"innerBind", BINDING(JOIN_INNER), bind,
     .summary = "During each event, plays the pattern that a function returns for its value. The "
                "structure is that of the returned patterns.",
     .example = "innerBind('1 2', function(k) return fast(k, s'bd sn') end)"},
    {"outerBind", PARAMS(SUBJECT, CALLBACK("f")), outer_bind,
     .summary = "As innerBind, but the structure is that of the first pattern.",
     .example = "outerBind('0 1 2', function(k) return n(k):s'<drum tabla>' end)"},
    {"mixBind", BINDING(JOIN_MIX), bind, .aliases = "bind",
     .summary = "As innerBind, but with structure from both: the wholes intersect.",
     .example = "mixBind('2 3', function(k) return fast(k, s'hh') end)"},
    {"innerJoin", JOINING(JOIN_INNER), join,
     .summary = "Flattens a pattern of patterns, keeping the structure of the inner ones.",
     .example = "innerJoin(fastcat(pure(s'bd*4'), pure(s'hh*8')))"},
    {"outerJoin", JOINING(JOIN_OUTER), join,
     .summary = "Flattens a pattern of patterns. Each outer event takes the values that its "
                "pattern has where it starts.",
     .example = "outerJoin(pure(s'bd sn'):fast(3))"},
    {"squeezeJoin", JOINING(JOIN_SQUEEZE), join,
     .summary = "Flattens a pattern of patterns by fitting a cycle of each into its event.",
     .example = "squeezeJoin(fastcat(pure(s'bd sn'), pure(s'hh*3')))"},
    {"trigJoin", JOINING(JOIN_RESET), join,
     .summary =
         "Flattens a pattern of patterns by starting the current cycle of each at its event.",
     .example = "trigJoin(pure(s'bd sn hh cp'):fast(2))"},
    {"trigZeroJoin", JOINING(JOIN_RESTART), join,
     .summary = "Flattens a pattern of patterns by starting cycle 0 of each at its event.",
     .example = "trigZeroJoin(pure(s'<bd cp> sn hh cp'):fast(2))"},
    {"unwrap", JOINING(JOIN_MIX), join,
     .summary = "Flattens a pattern of patterns, with structure from both: the wholes intersect.",
     .example = "unwrap(pure(s'bd sn'):fast(3))"},
    {"appLeft", APPLYING(FROM_LEFT), apply, .method_puts_self_first = true,
     .summary = "Applies a pattern of functions to a pattern of values, with the structure of "
                "the functions.",
     .example = "n(appLeft(fromList{math.abs, math.floor}:fast(4), '-2 7.5'))"},
    {"appRight", APPLYING(FROM_RIGHT), apply, .method_puts_self_first = true,
     .summary = "As appLeft, with the structure of the values.",
     .example = "n(appRight(pure(math.abs), '-2 0 7'))"},
    {"appBoth", APPLYING(FROM_BOTH), apply, .method_puts_self_first = true,
     .summary = "As appLeft, with structure from both.",
     .example = "n(appBoth(pure(math.abs):fast(2), '-2 0 7'))"},
};

const Family join_family = FAMILY("Building blocks", functions);
