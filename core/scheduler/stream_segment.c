#include "scheduler/stream_segment.h"

#include <stdlib.h>
#include <string.h>

#include "library/live_state/control_forms.h"
#include "pattern/controls.h"
#include "pattern/query_env.h"
#include "scheduler/output.h"
#include "scheduler/stream_history.h"

enum {
  // What one query of a stream may use. Patterns make events that they then drop, hence the slack.
  STREAM_STEPS = 100 * LIMIT_STREAM_EVENTS_PER_CYCLE,
  STREAM_EVENTS_IN_HAND = 5 * LIMIT_STREAM_EVENTS_PER_CYCLE,
  // So few onsets are no sign of a heavy cycle, however close together.
  HANDFUL = 16,
  MAX_KEPT_SOURCE = 1024,
};

typedef struct Batch {
  struct Batch *next;
  Frac until;
  Work work; // holds the onsets and all that they point to
} Batch;

StreamSegment *segment_new(Frac from, StreamPattern source) {
  StreamSegment *segment = malloc(sizeof *segment);
  if (!segment)
    return NULL;
  *segment = (StreamSegment){.from = from,
                             .current = source,
                             .light_until = from,
                             .fresh_until = from,
                             .prefetched_until = from};
  segment->fallback.shift = frac_int(0);
  if (source.pattern)
    pattern_retain(source.pattern);
  return segment;
}

StreamSegment *segment_new_silence(Frac from) {
  return segment_new(from, (StreamPattern){NULL, NO_ORBIT, frac_int(0)});
}

void segment_set_fallback(StreamSegment *segment, StreamPattern fallback) {
  segment->fallback = fallback;
  if (fallback.pattern)
    pattern_retain(fallback.pattern);
}

void segment_free(StreamSegment *segment) {
  while (segment->batches) {
    Batch *batch = segment->batches;
    segment->batches = batch->next;
    work_free(&batch->work);
    free(batch);
  }
  pattern_release(segment->current.pattern);
  pattern_release(segment->fallback.pattern);
  history_free(segment->history);
  free(segment);
}

// ---- Querying ----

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

static void read_batches(Work *w, const StreamSegment *segment, Span span) {
  for (const Batch *batch = segment->batches; batch; batch = batch->next)
    for (size_t i = 0; i < batch->work.count; i++)
      if (span_holds(span, batch->work.events[i].whole.start))
        events_add(w, batch->work.events[i]);
}

void segment_query(Work *w, StreamSegment *segment, Span span) {
  if (segment_needs_host(segment)) {
    read_batches(w, segment, span);
    return;
  }
  size_t first = stream_pattern_query(w, &segment->current, span);
  // Counting the cycle now stops a flood before it is sent, rather than after.
  if (frac_le(segment->light_until, span.start) &&
      stream_pattern_looks_heavy(w->count - first, span)) {
    stream_pattern_check_cycle(w, &segment->current, span.start);
    segment->light_until = clock_next_cycle(span.start);
  }
}

// ---- Feeding ----

static Value copy_value(Work *w, Value value) {
  work_descend(w);
  if (value.type == VALUE_WORD) {
    Word *word = work_copy(w, value.word, sizeof *word);
    word->text = work_copy_text(w, word->text, word->length);
    if (word->is_time)
      word->time = frac_copy(w, word->time);
    return value_word(word);
  }
  if (value.type == VALUE_FRAC)
    return value_frac(w, frac_copy(w, *value.frac));
  if (value.type == VALUE_LIST) {
    List *list = list_new(w, value.list->count);
    for (size_t i = 0; i < list->count; i++)
      list->items[i] = copy_value(w, value.list->items[i]);
    return value_list(list);
  }
  if (value.type == VALUE_NUMBER || value.type == VALUE_BOOL)
    return value;
  return value_text(w, value_show(w, value));
}

static const Key *copy_key(Work *w, const Key *key) {
  Key *copy = work_copy(w, key, sizeof *key);
  if (key->id == KEY_CUSTOM)
    copy->name = work_copy_text(w, key->name, strlen(key->name));
  return copy;
}

Event onset_copy(Work *w, const Event *onset) {
  Controls *controls = controls_copy(w, onset->value.controls, 0);
  for (Control *item = controls->items; item < controls->items + controls->count; item++)
    *item = (Control){copy_key(w, item->key), copy_value(w, item->value)};
  Span whole = {frac_copy(w, onset->whole.start), frac_copy(w, onset->whole.stop)};
  return (Event){whole, whole, value_controls(controls), .is_signal = onset->is_signal};
}

typedef struct Onsets {
  const Event *items;
  size_t count;
} Onsets;

// The text may be a callback's, and so not last. A long one is not worth a copy for each onset.
static const Origin *copy_origin(Work *w, const Origin *origin) {
  while (origin && !origin->text)
    origin = origin->left;
  size_t length = origin ? strnlen(origin->text, MAX_KEPT_SOURCE) : MAX_KEPT_SOURCE;
  if (length == MAX_KEPT_SOURCE)
    return NULL;
  const char *text = work_copy_text(w, origin->text, length);
  return WORK_NEW(w, Origin, text, .from = origin->from, .to = origin->to);
}

static void copy_onsets(Work *w, void *data) {
  const Onsets *onsets = data;
  for (size_t i = 0; i < onsets->count; i++) {
    Event copy = onset_copy(w, &onsets->items[i]);
    copy.origin = copy_origin(w, onsets->items[i].origin);
    events_add(w, copy);
  }
}

static Batch *spare_batch(StreamSegment *segment, Frac played) {
  Batch *batch = segment->batches;
  if (batch && frac_le(batch->until, played)) {
    segment->batches = batch->next;
    return batch;
  }
  batch = malloc(sizeof *batch);
  if (batch)
    work_init(&batch->work);
  return batch;
}

bool segment_store_prefetched(StreamSegment *segment, const Event *onsets, size_t count, Frac until,
                              Frac played) {
  segment->prefetched_until = until;
  if (count == 0)
    return true;
  Batch *batch = spare_batch(segment, played), **last = &segment->batches;
  if (!batch)
    return false;
  while (*last)
    last = &(*last)->next;
  *last = batch;
  batch->next = NULL;
  batch->until = until;
  work_reset(&batch->work);
  return work_try(&batch->work, copy_onsets, &(Onsets){onsets, count});
}

void segment_invalidate_prefetched(StreamSegment *segment, Frac from) {
  segment->fresh_until = frac_min(segment->fresh_until, from);
  if (!segment->reads_env)
    return;
  segment->prefetched_until = frac_max(segment->from, frac_min(segment->prefetched_until, from));
  for (Batch *batch = segment->batches; batch; batch = batch->next) {
    Work *held = &batch->work;
    while (held->count > 0 && frac_le(from, held->events[held->count - 1].whole.start))
      held->count--;
    batch->until = frac_min(batch->until, from);
  }
}
