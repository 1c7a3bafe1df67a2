// Numbering a pattern's onsets, and tracing each fragment of an event back to its onset, so that
// all the fragments share one fate however time is cut into queries.
#pragma once

#include "pattern/node.h"

// A pattern's discrete events in a span. Both lists are in order of start, and then as written.
typedef struct Survey {
  Span span;
  const Event *events;
  size_t count;
  const Event **onsets;
  size_t onset_count;
  const size_t *onsets_before; // for each event
  bool has_signals;
  void *memo; // NULL at first; for what the survey's user works out from it
} Survey;

// Covers no time.
#define SURVEY_NONE ((Survey){.span = {frac_int(0), frac_int(0)}})

Survey survey_span(Work *w, const Node *p, Span span);
Survey survey_instant(Work *w, const Node *p, Frac time);

// How many onsets start before `time`.
size_t survey_count_before(const Survey *survey, Frac time);

// An event's place among the onsets of a survey. A fragment may have no onset, as when a mask has
// silenced it: then `index` is that of the first onset that starts no earlier.
typedef struct Place {
  Survey *survey;
  size_t index;
  bool has_onset;
} Place;

// The place of event `i` of `here` in `home`, which covers its start and may be the same survey.
Place survey_place(Work *w, Survey *home, const Survey *here, size_t i);

// Changes a fragment, or returns false to drop it. `place` is in the cycle where it starts.
typedef bool (*EditByPlace)(Work *w, const void *data, Place place, Event *event);

// Signals pass through unchanged.
const Node *pat_edit_by_place(Work *w, EditByPlace edit, const void *data, const Node *p);
