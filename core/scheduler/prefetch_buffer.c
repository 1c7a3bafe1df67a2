#include "scheduler/prefetch_buffer.h"

#include <stdlib.h>

#include "pattern/controls.h"
#include "pattern/places.h"
#include "scheduler/stem_part.h"

enum { MAX_KEPT_SOURCE = 1024 };

typedef struct Batch {
  struct Batch *next;
  Frac until;
  Work work; // holds the onsets and all that they point to
} Batch;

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
  Event copy = {whole, whole, value_controls(controls), .is_signal = onset->is_signal};
  if (onset->displacement)
    copy.displacement = value_frac(w, frac_copy(w, *onset->displacement)).frac;
  return copy;
}

typedef struct Onsets {
  const Event *items;
  size_t count;
} Onsets;

// The text may be a callback's, and so not last. A long one is not worth a copy for each onset.
static const Origin *copy_origin(Work *w, const Origin *origin) {
  origin = origin_first(origin);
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
    const Origin *origin = onsets->items[i].origin;
    copy.origin = origin_with_places(w, copy_origin(w, origin), origin);
    events_add(w, copy);
  }
}

// The oldest batch if it has been played, so that steady play allocates nothing; or else a new one.
static Batch *spare_batch(PrefetchBuffer *buffer, Frac played) {
  Batch *batch = buffer->batches;
  if (batch && frac_le(batch->until, played)) {
    buffer->batches = batch->next;
    return batch;
  }
  batch = malloc(sizeof *batch);
  if (batch)
    work_init(&batch->work);
  return batch;
}

bool prefetch_store(PrefetchBuffer *buffer, const Event *onsets, size_t count, Frac until,
                    Frac played) {
  buffer->until = until;
  if (count == 0)
    return true;
  Batch *batch = spare_batch(buffer, played), **last = &buffer->batches;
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

void prefetch_discard(PrefetchBuffer *buffer, Frac from) {
  buffer->fresh_until = frac_min(buffer->fresh_until, from);
  buffer->until = frac_max(buffer->from, frac_min(buffer->until, from));
  for (Batch *batch = buffer->batches; batch; batch = batch->next) {
    Work *held = &batch->work;
    while (held->count > 0 && frac_le(from, held->events[held->count - 1].whole.start))
      held->count--;
    for (size_t i = 0; i < held->count; i++)
      if (event_is_stem_part(&held->events[i]))
        event_clip(&held->events[i], (Span){held->events[i].whole.start, from});
    batch->until = frac_min(batch->until, from);
  }
}

void prefetch_invalidate(PrefetchBuffer *buffer, Frac from) {
  buffer->fresh_until = frac_min(buffer->fresh_until, from);
  if (buffer->reads_env)
    prefetch_discard(buffer, from);
}

void prefetch_read(Work *w, const PrefetchBuffer *buffer, Span span) {
  for (const Batch *batch = buffer->batches; batch; batch = batch->next) {
    for (size_t i = 0; i < batch->work.count; i++) {
      Event event = batch->work.events[i];
      if (event_is_stem_part(&event) ? stem_part_clip(w, &event, span)
                                     : span_holds(span, event.whole.start))
        copy_onsets(w, &(Onsets){&event, 1});
    }
  }
}

void prefetch_free(PrefetchBuffer *buffer) {
  while (buffer->batches) {
    Batch *batch = buffer->batches;
    buffer->batches = batch->next;
    work_free(&batch->work);
    free(batch);
  }
}
