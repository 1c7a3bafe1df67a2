// Passing values, events and times through a user's function.
#include "library/callbacks/support.h"
#include "library/callbacks/unclipped.h"
#include "library/support/each_note.h"
#include "pattern/host_event.h"

// What consumes the callback's result has no say in how the words that it is given are read.
static size_t query_for_callback(Work *w, const Unclipped *self, Span span) {
  int outer_reading = w->reading;
  w->reading = READ_ANY;
  size_t first = node_query_unclipped(w, self->source, span);
  w->reading = outer_reading;
  return first;
}

static Value map_value(Work *w, const void *f, Value before) {
  if (value_chord_notes(before))
    return each_note_convert(w, map_value, f, before);
  return value_retyped(w, call_for_value(w, f, before), before);
}

static void query_values(Work *w, const Unclipped *self, Span span) {
  for (size_t i = query_for_callback(w, self, span); i < w->count; i++) {
    Value after = map_value(w, self->f, w->events[i].value);
    w->events[i].value = after;
  }
}

static void query_events(Work *w, const Unclipped *self, Span span) {
  size_t first = query_for_callback(w, self, span);
  for (size_t i = first; i < w->count; i++) {
    Event before = w->events[i];
    Event after =
        event_from_value(w, call_for_value(w, self->f, (Value){VALUE_EVENT, .event = &before}));
    after.value = value_retyped(w, after.value, before.value);
    after.origin = before.origin;
    after.displacement = before.displacement;
    w->events[i] = after;
  }
  events_drop_empty(w, first);
}

static Frac map_time(Work *w, const Callback *f, Frac time) {
  return value_as_time(w, call_for_value(w, f, value_frac(w, time)));
}

// A function that runs backwards swaps the ends.
static Span map_span(Work *w, const Callback *f, Span span) {
  Frac a = map_time(w, f, span.start), b = map_time(w, f, span.stop);
  return (Span){frac_min(a, b), frac_max(a, b)};
}

static void query_other_time(Work *w, const Unclipped *self, Span span) {
  Span mapped = map_span(w, self->f, span);
  if (!span_is_empty(mapped))
    node_query_unclipped(w, self->source, mapped);
}

static void query_moved(Work *w, const Unclipped *self, Span span) {
  size_t first = node_query_unclipped(w, self->source, span);
  for (size_t i = first; i < w->count; i++) {
    Event event = w->events[i];
    bool is_fragment = !span_eq(event.whole, event.part);
    event.whole = map_span(w, self->f, event.whole);
    event.part =
        is_fragment ? span_intersect(map_span(w, self->f, event.part), event.whole) : event.whole;
    w->events[i] = event;
  }
  events_drop_empty(w, first);
}

static const Node *fmap(Work *w, const Arg *a) {
  return pat_unclipped(w, query_values, a[0].callback, a[1].pattern);
}

static const Node *with_event(Work *w, const Arg *a) {
  return pat_unclipped(w, query_events, a[0].callback, a[1].pattern);
}

static const Node *with_query_time(Work *w, const Arg *a) {
  return pat_unclipped(w, query_other_time, a[0].callback, a[1].pattern);
}

static const Node *with_event_time(Work *w, const Arg *a) {
  return pat_unclipped(w, query_moved, a[0].callback, a[1].pattern);
}

static const Node *with_time(Work *w, const Arg *a) {
  return pat_unclipped(w, query_moved, a[0].callback, with_query_time(w, a + 1));
}

static const Node *with_events(Work *w, const Arg *a) {
  return pat_with_events(w, a[0].callback, pat_for_callback(w, a[1].pattern));
}

static const Function functions[] = {
    {"fmap", PARAMS(CALLBACK("f"), SUBJECT), fmap, .aliases = "withValue",
     .summary = "Replaces each value with what a function makes of it.",
     .example = "n(fmap(function(x) return x * x end, '0 1 2 3')):s'superpiano'"},
    {"withEvent", PARAMS(CALLBACK("f"), SUBJECT), with_event,
     .summary = "Replaces each event with the one that a function returns for it.",
     .example = "s'hh*2 hh':withEvent(function(e) e.value.pan = e.start % 1 return e end)"},
    {"withEvents", PARAMS(CALLBACK("f"), SUBJECT), with_events,
     .summary = "Replaces the list of each cycle's events with the list that a function returns.",
     .example = "s'bd sn hh cp':withEvents(function(es) return {es[1], es[#es]} end)"},
    {"withQueryTime", PARAMS(CALLBACK("f"), SUBJECT), with_query_time,
     .summary = "Changes the exact times that a pattern is asked about. Pair it with a "
                "withEventTime that brings the events back.",
     .example = "s'bd sn':withQueryTime(function(t) return t * 2 end)"
                ":withEventTime(function(t) return t / 2 end)"},
    {"withEventTime", PARAMS(CALLBACK("f"), SUBJECT), with_event_time,
     .aliases = "withHapTime withResultTime",
     .summary = "Changes the exact times of a pattern's events. Pair it with a withQueryTime that "
                "does the opposite.",
     .example = "s'bd sn':withEventTime(function(t) return t + 1/8 end)"
                ":withQueryTime(function(t) return t - 1/8 end)"},
    {"withTime", PARAMS(CALLBACK("event_time"), CALLBACK("query_time"), SUBJECT), with_time,
     .summary = "withEventTime and withQueryTime at once. Each function should undo the other.",
     .example = "withTime(function(t) return t / 3 end, function(t) return t * 3 end, s'bd sn')"},
};

const Family map_family = FAMILY("Building blocks", functions);
