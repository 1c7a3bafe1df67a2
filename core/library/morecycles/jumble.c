// jumble rotates the values of the events that a mask leaves free.
#include "library/cyclewise.h"
#include "library/morecycles/sample.h"
#include "library/morecycles/survey.h"
#include "pattern/function.h"
#include "pattern/host_event.h"

typedef struct Jumble {
  int64_t turns;
  const Node *mask;
} Jumble;

// For each onset of a cycle, the index of the one whose value it takes.
static size_t *choose_donors(Work *w, const Jumble *self, const Survey *cycle) {
  size_t *donors = WORK_ARRAY(w, size_t, cycle->onset_count);
  size_t *loose = WORK_ARRAY(w, size_t, cycle->onset_count);
  int64_t count = 0;
  for (size_t k = 0; k < cycle->onset_count; k++) {
    donors[k] = k;
    if (!mask_touches(w, self->mask, cycle->onsets[k]->whole))
      loose[count++] = k;
  }
  for (int64_t k = 0; k < count; k++)
    donors[loose[k]] = loose[frac_index(w, frac_int(k + self->turns), count)];
  return donors;
}

static bool take_donor_value(Work *w, const void *data, Place place, Event *event) {
  if (!place.has_onset)
    return true;
  Survey *cycle = place.survey;
  if (!cycle->memo)
    cycle->memo = choose_donors(w, data, cycle);
  size_t donor = ((const size_t *)cycle->memo)[place.index];
  if (donor != place.index) {
    event->value = cycle->onsets[donor]->value;
    event->origin = cycle->onsets[donor]->origin;
  }
  return true;
}

static const Node *jumble(Work *w, const Arg *a) {
  if (a[0].integer == 0)
    return a[2].pattern;
  const Jumble *self = WORK_NEW(w, Jumble, .turns = a[0].integer, .mask = a[1].pattern);
  return pat_edit_by_place(w, take_donor_value, self, a[2].pattern);
}

// Moves the events from `first` on into a list for the host.
static Value take_events(Work *w, size_t first) {
  List *list = list_new(w, w->count - first);
  for (size_t i = 0; i < list->count; i++)
    list->items[i] =
        (Value){VALUE_EVENT, .event = work_copy(w, &w->events[first + i], sizeof(Event))};
  w->count = first;
  return value_list(list);
}

static void edit_in_host(Work *w, const void *data, size_t first, Span cycle) {
  (void)cycle;
  Value events = take_events(w, first);
  Value result = callback_call(w, data, &events, 1);
  if (result.type != VALUE_LIST)
    work_fail(w, "cyclewise: expected f to return a list of events, got %s", value_show(w, result));
  for (size_t i = 0; i < result.list->count; i++)
    events_add(w, event_from_value(w, result.list->items[i]));
}

static const Node *cyclewise(Work *w, const Arg *a) {
  return pat_cyclewise(w, edit_in_host, a[0].callback, a[1].pattern);
}

static const Function functions[] = {
    {"jumble", PARAMS(INTEGER("turns"), MASK("mask"), SUBJECT), jumble,
     .summary = "In each cycle, keeps the events that touch the mask and rotates the values of "
                "the others to the left. No timing changes.",
     .example = "jumble(1, '1 0 1 0', s'bd sn hh cp')"},
    {"cyclewise", PARAMS(CALLBACK("f"), SUBJECT), cyclewise,
     .summary = "Passes the list of each cycle's events through a function, whatever span was "
                "asked for.",
     .example = "cyclewise(function(events) return {events[1], events[#events]} end, "
                "s'bd sn hh cp')"},
};

const Family jumble_family = FAMILY("Morecycles", functions);
