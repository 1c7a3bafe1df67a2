// Keeping only some events.
#include "library/blocks/calling.h"

static bool value_passes(Work *w, const void *test, Event *event) {
  return call_for_truth(w, test, event->value);
}

static bool start_passes(Work *w, const void *test, Event *event) {
  return call_for_truth(w, test, value_finite(frac_to_double(event->whole.start)));
}

static bool event_passes(Work *w, const void *test, Event *event) {
  return call_for_truth(w, test, (Value){VALUE_EVENT, .event = event});
}

static bool is_onset(Work *w, const void *data, Event *event) {
  (void)w, (void)data;
  return event_has_onset(event);
}

static const Node *filter_values(Work *w, const Arg *a) {
  return pat_edit(w, value_passes, a[0].callback, pat_for_callback(w, a[1].pattern));
}

static const Node *filter_when(Work *w, const Arg *a) {
  return pat_edit(w, start_passes, a[0].callback, a[1].pattern);
}

static const Node *filter_events(Work *w, const Arg *a) {
  return pat_edit(w, event_passes, a[0].callback, pat_for_callback(w, a[1].pattern));
}

static const Node *filter_onsets(Work *w, const Arg *a) {
  return pat_edit(w, is_onset, NULL, a[0].pattern);
}

static const Function functions[] = {
    {"filterValues", PARAMS(CALLBACK("test"), SUBJECT), filter_values,
     .summary = "Keeps the events whose value passes a test.",
     .example = "s'bd hh sn hh':filterValues(function(v) return v.s ~= 'hh' end)"},
    {"filterWhen", PARAMS(CALLBACK("test"), SUBJECT), filter_when,
     .summary = "Keeps the events whose start, as a plain number of cycles, passes a test.",
     .example = "s'hh*8':filterWhen(function(t) return t % 2 < 1.5 end)"},
    {"filterEvents", PARAMS(CALLBACK("test"), SUBJECT), filter_events,
     .summary = "Keeps the events that pass a test.",
     .example = "s'bd [hh hh]':filterEvents(function(e) return e.stop - e.start < 0.5 end)"},
    {"filterOnsets", PARAMS(SUBJECT), filter_onsets,
     .summary = "Drops signals, and the fragments that do not hold their event's start.",
     .example = "filterOnsets(s'bd/2 sn')"},
};

const Family filters_family = FAMILY("Building blocks", functions);
