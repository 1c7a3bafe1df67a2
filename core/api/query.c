#include <stdlib.h>

#include "api/api.h"
#include "pattern/final_query.h"

struct neap_query {
  Work work;
  Host host;
  Pattern *pattern; // held from one query to the next, which spares two atomic operations each
  neap_time from, to;
  size_t (*ask)(Work *w, const Node *node, Span span); // NULL between queries
};

neap_query *neap_query_new(void) {
  neap_query *query = calloc(1, sizeof *query);
  if (query) {
    work_init(&query->work);
    query->work.host = &query->host;
  }
  return query;
}

void neap_query_free(neap_query *query) {
  if (!query)
    return;
  work_free(&query->work);
  pattern_release(query->pattern);
  free(query);
}

static void ask(Work *w, void *data) {
  const neap_query *query = data;
  Span span = {time_from_public(w, query->from), time_from_public(w, query->to)};
  if (!query->pattern)
    work_fail(w, "expected a pattern, got NULL");
  if (frac_lt(span.stop, span.start))
    work_fail(w, "the span ends at %s, before it starts", frac_show(w, span.stop));
  if (query->pattern->reach > 0)
    work_keep(w, query->pattern);
  query->ask(w, query->pattern->root, span);
}

static size_t run(neap_query *query, size_t (*how)(Work *w, const Node *node, Span span),
                  neap_pattern *pattern, neap_time from, neap_time to, neap_error *error) {
  if (!query || query->ask)
    return error_set(error, query ? "a callback cannot use the query that is calling it"
                                  : "expected a query, got NULL");
  if (query->pattern != (Pattern *)pattern) {
    neap_pattern_retain(pattern); // first, as it may belong to the last answer
    pattern_release(query->pattern);
    query->pattern = (Pattern *)pattern;
  }
  work_reset(&query->work);
  query->from = from;
  query->to = to;
  query->ask = how;
  api_try(&query->work, ask, query, error);
  query->ask = NULL;
  return query->work.count;
}

size_t neap_query_events(neap_query *query, neap_pattern *pattern, neap_time from, neap_time to,
                         neap_error *error) {
  return run(query, node_query_sorted, pattern, from, to, error);
}

size_t neap_query_onsets(neap_query *query, neap_pattern *pattern, neap_time from, neap_time to,
                         neap_error *error) {
  return run(query, node_query_onsets, pattern, from, to, error);
}

const neap_event *neap_query_at(const neap_query *query, size_t index) {
  return query && index < query->work.count ? public_event(&query->work.events[index]) : NULL;
}

// ---- Events ----

static const Event *own(const neap_event *event) {
  return (const Event *)event;
}

static neap_span span_to_public(Span span) {
  return (neap_span){time_to_public(span.start), time_to_public(span.stop)};
}

const neap_value *neap_event_value(const neap_event *event) {
  return event ? public_value(&own(event)->value) : NULL;
}

neap_span neap_event_whole(const neap_event *event) {
  return event ? span_to_public(own(event)->whole) : (neap_span){0};
}

neap_span neap_event_part(const neap_event *event) {
  return event ? span_to_public(own(event)->part) : (neap_span){0};
}

double neap_event_start(const neap_event *event) {
  return event ? frac_to_double(own(event)->whole.start) : 0;
}

double neap_event_stop(const neap_event *event) {
  return event ? frac_to_double(own(event)->whole.stop) : 0;
}

bool neap_event_is_onset(const neap_event *event) {
  return event && event_has_onset(own(event));
}

bool neap_event_is_signal(const neap_event *event) {
  return event && own(event)->is_signal;
}
