// jumble rotates the values of the events that a mask leaves free.
#include "library/callbacks/support.h"
#include "library/morecycles/argument_lookup.h"
#include "library/morecycles/onset_index.h"
#include "pattern/function.h"
#include "pattern/places.h"

typedef struct Jumble {
  int64_t turns;
  const Node *mask;
} Jumble;

// Where an onset's value comes from.
typedef struct Donor {
  size_t index;       // of the onset whose value it takes
  const Origin *step; // of the mask, if that keeps it in its place
} Donor;

// One for each onset of a cycle.
static Donor *choose_donors(Work *w, const Jumble *self, const OnsetIndex *cycle) {
  Donor *donors = WORK_ARRAY(w, Donor, cycle->onset_count);
  size_t *movable = WORK_ARRAY(w, size_t, cycle->onset_count);
  int64_t count = 0;
  for (size_t k = 0; k < cycle->onset_count; k++) {
    donors[k].index = k;
    if (!mask_touches(w, self->mask, cycle->onsets[k]->whole, &donors[k].step))
      movable[count++] = k;
  }
  for (int64_t k = 0; k < count; k++)
    donors[movable[k]] = (Donor){movable[frac_index(w, frac_int(k + self->turns), count)]};
  return donors;
}

static bool take_donor_value(Work *w, const void *data, OnsetRef place, Event *event) {
  if (!place.has_onset)
    return true;
  OnsetIndex *cycle = place.onset_index;
  if (!cycle->memo)
    cycle->memo = choose_donors(w, data, cycle);
  Donor donor = ((const Donor *)cycle->memo)[place.index];
  if (donor.index != place.index) {
    event->value = cycle->onsets[donor.index]->value;
    event->origin = cycle->onsets[donor.index]->origin;
  }
  event_add_places(w, event, donor.step);
  return true;
}

static const Node *jumble(Work *w, const Arg *a) {
  if (a[0].integer == 0)
    return a[2].pattern;
  const Jumble *self = WORK_NEW(w, Jumble, .turns = a[0].integer, .mask = a[1].pattern);
  return pat_edit_by_place(w, take_donor_value, self, a[2].pattern);
}

static const Node *cyclewise(Work *w, const Arg *a) {
  return pat_with_events(w, a[0].callback, a[1].pattern);
}

static const Function functions[] = {
    {"jumble", PARAMS(INTEGER("turns"), MASK("mask"), SUBJECT), jumble, .caching = CACHE_SPLIT,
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
