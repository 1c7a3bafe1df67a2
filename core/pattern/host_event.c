#include "pattern/host_event.h"

#include "pattern/controls.h"

static Span span_from_value(Work *w, Value value) {
  const Value *start = NULL, *stop = NULL;
  if (value.type == VALUE_CONTROLS) {
    start = controls_find_named(value.controls, "start");
    stop = controls_find_named(value.controls, "stop");
  }
  if (!start || !stop)
    value_fail(w, "a span with a start and a stop", value);
  return (Span){value_as_time(w, *start), value_as_time(w, *stop)};
}

Event event_from_value(Work *w, Value value) {
  if (value.type == VALUE_EVENT)
    return *value.event;
  const Value *carried =
      value.type == VALUE_CONTROLS ? controls_find_named(value.controls, "value") : NULL;
  if (!carried)
    value_fail(w, "an event with a value", value);
  const Value *whole = controls_find_named(value.controls, "whole");
  const Value *part = controls_find_named(value.controls, "part");
  Event event = {.value = *carried, .is_signal = part && !whole};
  event.whole = span_from_value(w, whole ? *whole : part ? *part : value);
  event.part = part ? span_intersect(span_from_value(w, *part), event.whole) : event.whole;
  return event;
}
