// Asking a pattern for its events.
#pragma once

#include "neap/base.h"

// The memory for one answer at a time, for one thread at a time. Keep it and use it again: it then
// allocates nothing.
typedef struct neap_query neap_query;

// Threads: any. Real time: no.
NEAP_API neap_query *neap_query_new(void); // NULL when memory has run out
// Threads: the query's. Real time: no.
NEAP_API void neap_query_free(neap_query *query);

// These replace the answer, and return how many events it has, which is 0 on failure. The first
// finds all that overlap the span, and the second those that start in it.
// Threads: the query's. Real time: no.
NEAP_API size_t neap_query_events(neap_query *query, neap_pattern *pattern, neap_time from,
                                  neap_time to, neap_error *error);
NEAP_API size_t neap_query_onsets(neap_query *query, neap_pattern *pattern, neap_time from,
                                  neap_time to, neap_error *error);

// In time order from 0, or NULL past the last. It lasts, with its value, as long as the answer.
// Threads: the query's. Real time: yes.
NEAP_API const neap_event *neap_query_at(const neap_query *query, size_t index);

// ---- Events ----

typedef struct neap_span {
  neap_time start, stop;
} neap_span;

// Threads: any, while it lasts. Real time: yes.
NEAP_API const neap_value *neap_event_value(const neap_event *event);

// The whole event, and the part of it that was asked about. For a signal they are the same.
// Threads: any, while it lasts. Real time: yes.
NEAP_API neap_span neap_event_whole(const neap_event *event);
NEAP_API neap_span neap_event_part(const neap_event *event);

// The ends of the whole. These are quicker, and work for times that do not fit a neap_time.
// Threads: any, while it lasts. Real time: yes.
NEAP_API double neap_event_start(const neap_event *event);
NEAP_API double neap_event_stop(const neap_event *event);

// Whether the part holds the start of the whole, so that this is the moment to play it.
// Threads: any, while it lasts. Real time: yes.
NEAP_API bool neap_event_is_onset(const neap_event *event);
NEAP_API bool neap_event_is_signal(const neap_event *event);
