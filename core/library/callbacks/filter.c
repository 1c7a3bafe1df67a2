// Keeping only some events.
#include "library/callbacks/support.h"
#include "library/support/params.h"
#include "pattern/controls.h"

// A chord is left with the notes that pass, and passes if there are any.
static bool sift_value(Work *w, const Callback *test, Value *value) {
  const List *notes = value_chord_notes(*value);
  if (!notes)
    return call_for_truth(w, test, *value);
  work_descend(w);
  List *kept = list_copy(w, NULL, notes->count);
  for (size_t i = 0; i < notes->count; i++) {
    Value note = notes->items[i];
    if (sift_value(w, test, &note))
      kept->items[kept->count++] = note;
  }
  *value = value_chord(w, kept);
  return kept->count > 0;
}

static bool value_passes(Work *w, const void *test, Event *event) {
  return sift_value(w, test, &event->value);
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

static bool is_of_kind(Work *w, const void *is_signal, Event *event) {
  (void)w;
  return event->is_signal == *(const bool *)is_signal;
}

// As in Tidal, a word or a boolean is not taken for a number, nor the other way round.
static bool take_control(Work *w, const void *data, Event *event) {
  const Arg *a = data;
  Reading reading = (Reading)a[0].integer;
  const Controls *controls = value_as_controls(w, event->value);
  controls_spend(w, controls, 1);
  const Value *value = controls_find_named(controls, a[1].word->text);
  if (!value || (value->type == VALUE_WORD) != (reading == READ_WORD) ||
      (value->type == VALUE_BOOL) != (reading == READ_BOOL))
    return false;
  event->value = *value;
  return value_try_read(w, reading, &event->value);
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

static const Node *filter_kind(Work *w, const Arg *a) {
  return pat_edit(w, is_of_kind, &a[0].truth, a[1].pattern);
}

static const Node *extract(Work *w, const Arg *a) {
  return pat_edit(w, take_control, a, a[2].pattern);
}

// clang-format off
#define EXTRACT(name, reading, what, use)                                                          \
  {name, PARAMS(PRESET(.integer = (reading)), FIXED("control", READ_WORD), SOUNDS), extract,       \
   .summary = "The values of one control, as " what ". Events that have none are dropped.",        \
   .example = use}
// clang-format on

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
    {"filterDigital", PARAMS(PRESET(.truth = false), SUBJECT), filter_kind,
     .summary = "Drops signals.", .example = "note(filterDigital(stack(sine, '0 3'))):s'arpy'"},
    {"filterAnalog", PARAMS(PRESET(.truth = true), SUBJECT), filter_kind,
     .summary = "Keeps only signals.", .example = "s'hh*8':pan(filterAnalog(stack(sine, '0 1')))"},
    EXTRACT("extractF", READ_NUMBER, "numbers", "s'hh*2':pan(extractF('gain', gain'1 0.5'))"),
    EXTRACT("extractI", READ_INTEGER, "whole numbers", "s'hh*2':n(extractI('cut', cut'1 2'))"),
    EXTRACT("extractN", READ_NOTE, "notes", "note(extractN('n', n'c e')):s'superpiano'"),
    EXTRACT("extractR", READ_TIME, "exact times", "s'hh*2':fast(extractR('speed', speed'1 2'))"),
    EXTRACT("extractS", READ_WORD, "words", "s(extractS('s', s'bd:1 sn:2'))"),
    EXTRACT("extractB", READ_BOOL, "booleans", "s'bd':struct(extractB('on', pB('on', 't f t')))"),
};

const Family filter_family = FAMILY("Building blocks", functions);
