#include "library/callbacks/support.h"

#include "library/support/whole_cycle.h"
#include "pattern/controls.h"
#include "pattern/host_event.h"

// A returned pattern is kept until the query ends, outside the arena and its limit.
enum { STEPS_PER_KEPT_PATTERN = 48 };

Value call_for_value(Work *w, const Callback *f, Value argument) {
  Value result = callback_call(w, f, &argument, 1);
  if (result.type == VALUE_NONE)
    work_fail(w, "the function returned nothing; is `return` missing?");
  if (result.type == VALUE_PATTERN)
    work_spend(w, STEPS_PER_KEPT_PATTERN);
  return result;
}

bool call_for_truth(Work *w, const Callback *f, Value argument) {
  Value result = callback_call(w, f, &argument, 1);
  return result.type == VALUE_BOOL ? result.truth : result.type != VALUE_NONE;
}

typedef struct Unread {
  Node node;
  const Node *source;
} Unread;

static void query_unread(Work *w, const Node *node, Span span) {
  int outer_reading = w->reading;
  w->reading = READ_ANY;
  node_query(w, ((const Unread *)node)->source, span);
  w->reading = outer_reading;
}

const Node *pat_for_callback(Work *w, const Node *p) {
  if (pat_constant(p))
    return p;
  return &WORK_NEW(w, Unread, {query_unread, sizeof(Unread), p->steps}, p)->node;
}

void events_add_returned(Work *w, Value list) {
  if (list.type != VALUE_LIST)
    value_fail(w, "a list of events", list);
  for (size_t i = 0; i < list.list->count; i++)
    events_add(w, event_from_value(w, list.list->items[i]));
}

// A host's events have no displacement. Each of those from `returned` on takes that of a given one
// that starts when it does: the first that is still free, so a chord's notes keep their own.
static void restore_displacements(Work *w, size_t given, size_t returned) {
  for (Event *from = &w->events[given]; from < &w->events[returned]; from++) {
    for (size_t i = returned; from->displacement && i < w->count; i++) {
      work_spend(w, 1);
      if (!w->events[i].displacement && frac_eq(w->events[i].whole.start, from->whole.start)) {
        w->events[i].displacement = from->displacement;
        break;
      }
    }
  }
}

static void replace_cycle(Work *w, const void *data, size_t first, Span cycle) {
  (void)cycle;
  const Callback *f = data;
  List *events = list_new(w, w->count - first);
  for (size_t i = 0; i < events->count; i++)
    events->items[i] = (Value){VALUE_EVENT, .event = &w->events[first + i]};
  Blame outer = w->blame;
  w->blame = f->blame;
  Value returned = call_for_value(w, f, value_list(events));
  size_t end = w->count;
  events_add_returned(w, returned);
  if (end < w->count)
    restore_displacements(w, first, end);
  events_remove(w, first, end);
  w->blame = outer;
}

const Node *pat_with_events(Work *w, const Callback *f, const Node *p) {
  return pat_cyclewise(w, replace_cycle, f, p);
}

Value value_retyped(Work *w, Value after, Value before) {
  if (after.type != VALUE_CONTROLS || before.type != VALUE_CONTROLS)
    return after;
  controls_spend(w, before.controls, after.controls->count);
  Controls *controls = controls_copy(w, after.controls, 0);
  for (Control *item = controls->items; item < controls->items + controls->count; item++) {
    for (size_t i = 0; i < before.controls->count; i++) {
      const Key *key = before.controls->items[i].key;
      bool keeps_bass =
          key->knows_bass && value_eq(w, before.controls->items[i].value, item->value);
      if ((key->type != item->key->type || keeps_bass) && key_eq(key, item->key) &&
          value_try_read(w, key->type, &item->value))
        item->key = key;
    }
  }
  return value_controls(controls);
}
