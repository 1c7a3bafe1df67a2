#include "scheduler/stream_query.h"

#include "library/live_state/control_forms.h"
#include "pattern/controls.h"
#include "pattern/query_env.h"
#include "scheduler/clock.h"

enum {
  // What one query of a stream may use. Patterns make events that they then drop, hence the slack.
  STREAM_STEPS = 100 * LIMIT_STREAM_EVENTS_PER_CYCLE,
  STREAM_EVENTS_IN_HAND = 5 * LIMIT_STREAM_EVENTS_PER_CYCLE,
  // So few onsets are no sign of a heavy cycle, however close together.
  HANDFUL = 16,
};

typedef struct Question {
  const StreamPattern *source;
  Span span;
} Question;

static bool moves_bus(Value value) {
  for (size_t i = 0; value.type == VALUE_CONTROLS && i < value.controls->count; i++)
    if (key_name_is_bus(value.controls->items[i].key->name))
      return true;
  return false;
}

static size_t query_playable(Work *w, const Node *node, Span span) {
  if (span_is_empty(span))
    return w->count;
  size_t first = node_query(w, node, span), kept = first;
  for (size_t i = first; i < w->count; i++) {
    const Event *event = &w->events[i];
    if (event_has_onset(event))
      w->events[kept++] = *event;
    else if (moves_bus(event->value))
      w->events[kept++] = (Event){event->part, event->part, event->value, .is_signal = true};
  }
  w->count = kept;
  events_sort(w, first, event_order_by_part);
  return first;
}

static void ask(Work *w, void *data) {
  const Question *question = data;
  Frac shift = question->source->shift;
  Span span = span_shift(w, question->span, frac_neg(w, shift));
  if (w->env)
    w->env->since = frac_sub(w, question->source->since, shift);
  size_t first = query_playable(w, question->source->pattern->root, span);
  if (frac_sign(shift) != 0)
    events_warp(w, first, frac_int(1), shift);
}

static _Noreturn void fail_heavy(Work *w) {
  work_fail(w, "too heavy to play: the limit of a stream is %d events a cycle, or as much work",
            LIMIT_STREAM_EVENTS_PER_CYCLE);
}

static void ask_within_limits(Work *w, Question question) {
  int64_t steps_left = w->steps_left;
  size_t max_events = w->max_events;
  w->steps_left = STREAM_STEPS;
  w->max_events = w->count + STREAM_EVENTS_IN_HAND;
  bool is_answered = work_try(w, ask, &question);
  bool is_spent = !is_answered && w->steps_left < 0;
  w->steps_left = steps_left;
  w->max_events = max_events;
  if (is_spent)
    fail_heavy(w);
  if (!is_answered)
    work_rethrow(w);
}

size_t stream_pattern_query(Work *w, const StreamPattern *source, Span span) {
  size_t first = w->count;
  ask_within_limits(w, (Question){source, span});
  if (w->count - first > LIMIT_STREAM_EVENTS_PER_CYCLE)
    fail_heavy(w);
  for (size_t i = first; i < w->count; i++)
    if (w->events[i].value.type != VALUE_CONTROLS)
      work_fail(w, "expected a pattern of controls, such as s\"bd sn\", but it holds '%s'",
                value_show(w, w->events[i].value));
  return first;
}

bool stream_pattern_looks_heavy(size_t count, Span span) {
  double length = frac_to_double(span.stop) - frac_to_double(span.start);
  return count > HANDFUL && (double)count > LIMIT_STREAM_EVENTS_PER_CYCLE * length;
}

void stream_pattern_check_cycle(Work *w, const StreamPattern *source, Frac time) {
  w->count = stream_pattern_query(w, source, span_of_cycle(w, frac_floor(w, time)));
}

void segment_query(Work *w, StreamSegment *segment, Span span) {
  if (segment_needs_host(segment)) {
    prefetch_read(w, &segment->progress.prefetched, span);
    return;
  }
  size_t first = stream_pattern_query(w, &segment->current, span);
  // Counting the cycle now stops a flood before it is sent, rather than after.
  if (frac_le(segment->progress.light_until, span.start) &&
      stream_pattern_looks_heavy(w->count - first, span)) {
    stream_pattern_check_cycle(w, &segment->current, span.start);
    segment->progress.light_until = clock_next_cycle(span.start);
  }
}
