#include "scheduler/stream_query.h"

#include "controls/keys.h"
#include "library/live_state/control_forms.h"
#include "pattern/controls.h"
#include "pattern/final_query.h"
#include "pattern/query_env.h"
#include "scheduler/stem_part.h"

enum {
  MAX_INTERMEDIATE_EVENTS = 5 * LIMIT_STREAM_EVENTS_PER_CYCLE,
  // So few onsets are no sign of a dense cycle, however close together.
  FEW_ONSETS = 16,
};

typedef struct PatternQuery {
  const StreamPattern *source;
  Span span;
} PatternQuery;

static bool moves_bus(Value value) {
  for (size_t i = 0; value.type == VALUE_CONTROLS && i < value.controls->count; i++)
    if (key_name_is_bus(value.controls->items[i].key->name))
      return true;
  return false;
}

static void add_stem_parts(Work *w, size_t first) {
  for (size_t i = first, end = w->count; i < end; i++) {
    const Event *event = &w->events[i];
    if (!event->is_signal && event->value.type == VALUE_CONTROLS &&
        controls_are_stem(event->value.controls))
      events_add(w, stem_part_of(w, event));
  }
}

static size_t query_playable(Work *w, const Node *node, Span span, const Limits *limits) {
  if (span_is_empty(span))
    return w->count;
  size_t first = node_query_within(w, node, span, limits), kept = first, end = w->count;
  add_stem_parts(w, first);
  for (size_t i = first; i < w->count; i++) {
    const Event *event = &w->events[i];
    if (i >= end || event_has_onset(event))
      w->events[kept++] = *event;
    else if (moves_bus(event->value))
      w->events[kept++] = (Event){event->part, event->part, event->value, .is_signal = true};
  }
  w->count = kept;
  events_sort(w, first, event_order_by_part);
  return first;
}

static void query_shifted(Work *w, void *data) {
  const PatternQuery *query = data;
  Frac shift = query->source->shift;
  Span span = span_shift(w, query->span, frac_neg(w, shift));
  const StreamPattern *source = query->source;
  Frac since = frac_sub(w, source->since, shift);
  Limits limits = {since};
  if (source->has_limits && source->pattern->reach > 0)
    limits = (Limits){frac_sub(w, source->limits.start, shift),
                      frac_sub(w, source->limits.stop, shift), true};
  if (w->env) {
    w->env->since = since;
    w->env->values_ahead =
        source->has_values_ahead ? work_copy(w, &source->values_ahead, sizeof(Frac)) : NULL;
  }
  if (source->pattern->reach > 0)
    work_keep(w, source->pattern);
  size_t first = query_playable(w, source->pattern->root, span, &limits);
  if (frac_sign(shift) != 0)
    events_warp(w, first, frac_int(1), shift);
}

static _Noreturn void fail_heavy(Work *w) {
  work_fail(w, "too heavy to play: the limit of a stream is %d events a cycle, or as much work",
            LIMIT_STREAM_EVENTS_PER_CYCLE);
}

static void query_within_limits(Work *w, PatternQuery query, int64_t steps) {
  int64_t steps_left = w->steps_left;
  size_t max_events = w->max_events;
  w->steps_left = steps;
  w->max_events = w->count + MAX_INTERMEDIATE_EVENTS;
  bool is_answered = work_try(w, query_shifted, &query);
  bool is_spent = !is_answered && w->steps_left < 0;
  w->steps_left = steps_left;
  w->max_events = max_events;
  if (is_spent)
    fail_heavy(w);
  if (!is_answered)
    work_rethrow(w);
}

size_t stream_pattern_query_within(Work *w, const StreamPattern *source, Span span, int64_t steps) {
  size_t first = w->count;
  query_within_limits(w, (PatternQuery){source, span}, steps);
  if (w->count - first > LIMIT_STREAM_EVENTS_PER_CYCLE)
    fail_heavy(w);
  for (size_t i = first; i < w->count; i++)
    if (w->events[i].value.type != VALUE_CONTROLS)
      work_fail(w, "expected a pattern of controls, such as s\"bd sn\", but it holds '%s'",
                value_show(w, w->events[i].value));
  return first;
}

size_t stream_pattern_query(Work *w, const StreamPattern *source, Span span) {
  return stream_pattern_query_within(w, source, span, STREAM_STEPS);
}

bool stream_pattern_looks_dense(size_t count, Span span) {
  double length = frac_to_double(span.stop) - frac_to_double(span.start);
  return count > FEW_ONSETS && (double)count > LIMIT_STREAM_EVENTS_PER_CYCLE * length;
}

void stream_pattern_check_cycle(Work *w, const StreamPattern *source, Frac time, int64_t steps) {
  w->count = stream_pattern_query_within(w, source, span_of_cycle(w, frac_floor(w, time)), steps);
}

bool onsets_set_tempo(const Work *w, size_t first, size_t end) {
  for (size_t i = first; i < end; i++)
    if (controls_find(w->events[i].value.controls, KEY(cps)))
      return true;
  return false;
}
