#include "library/morecycles/onset_index.h"

static int order_by_start(const Event *a, const Event *b) {
  return frac_cmp(a->whole.start, b->whole.start);
}

// Takes the events from `first` on out of the Work's list.
static OnsetIndex onset_index_of_events(Work *w, size_t first, Span span) {
  bool has_signals = events_drop_signals(w, first);
  events_sort(w, first, order_by_start);
  size_t count = w->count - first, onset_count = 0;
  Event *events = WORK_ARRAY(w, Event, count);
  const Event **onsets = WORK_ARRAY(w, const Event *, count);
  size_t *onsets_before = WORK_ARRAY(w, size_t, count);
  for (size_t i = 0; i < count; i++) {
    events[i] = w->events[first + i];
    onsets_before[i] = onset_count;
    if (event_has_onset(&events[i]))
      onsets[onset_count++] = &events[i];
  }
  w->count = first;
  return (OnsetIndex){span, events, count, onsets, onset_count, onsets_before, has_signals, NULL};
}

OnsetIndex onset_index_span(Work *w, const Node *p, Span span) {
  return onset_index_of_events(w, node_query(w, p, span), span);
}

OnsetIndex onset_index_instant(Work *w, const Node *p, Frac time) {
  return onset_index_of_events(w, node_query_at(w, p, time), (Span){time, time});
}

size_t onset_index_count_before(const OnsetIndex *onset_index, Frac time) {
  size_t low = 0, high = onset_index->onset_count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (frac_lt(onset_index->onsets[middle]->whole.start, time))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

// ---- Tracing a fragment ----

// The events that share one whole are the voices of a chord. Of those that sound where a fragment
// begins: how many there are, how many are written before it, and how many of those have its value.
typedef struct Voices {
  size_t count, before, alike_before;
} Voices;

static Voices voices_around(Work *w, const OnsetIndex *here, size_t i) {
  const Event *fragment = &here->events[i];
  size_t j = i;
  while (j > 0 && order_by_start(&here->events[j - 1], fragment) == 0)
    j--;
  Voices voices = {0, 0, 0};
  for (; j < here->count && order_by_start(&here->events[j], fragment) == 0; j++) {
    const Event *other = &here->events[j];
    work_spend(w, 1);
    if (!span_eq(other->whole, fragment->whole) || !span_holds(other->part, fragment->part.start))
      continue;
    voices.count++;
    voices.before += j < i;
    voices.alike_before += j < i && value_eq(w, other->value, fragment->value);
  }
  return voices;
}

// Voice `n`, from 0, of the onsets with this whole, and this value unless that is NULL. If there
// are too few it is the last of them. `found` gets how many there are.
static OnsetRef find_voice(Work *w, OnsetIndex *home, Span whole, const Value *value, size_t n,
                           size_t *found) {
  OnsetRef place = {home, onset_index_count_before(home, whole.start), false};
  *found = 0;
  for (size_t k = place.index; k < home->onset_count; k++) {
    const Event *onset = home->onsets[k];
    work_spend(w, 1);
    if (!frac_eq(onset->whole.start, whole.start))
      break;
    if (!frac_eq(onset->whole.stop, whole.stop) || (value && !value_eq(w, onset->value, *value)))
      continue;
    if ((*found)++ <= n)
      place = (OnsetRef){home, k, true};
  }
  return place;
}

// A voice may change its value as it goes, so voices are told apart by their order. Only when some
// have fallen silent is the value the better guide.
OnsetRef onset_index_place(Work *w, OnsetIndex *home, const OnsetIndex *here, size_t i) {
  const Event *event = &here->events[i];
  if (home == here && event_has_onset(event))
    return (OnsetRef){home, here->onsets_before[i], true};
  Voices voices = voices_around(w, here, i);
  size_t found;
  OnsetRef by_order = find_voice(w, home, event->whole, NULL, voices.before, &found);
  if (found == voices.count)
    return by_order;
  OnsetRef by_value = find_voice(w, home, event->whole, &event->value, voices.alike_before, &found);
  return by_value.has_onset ? by_value : by_order;
}

// ---- Editing by place ----

typedef struct ByPlace {
  Node node;
  EditByPlace edit;
  const void *data;
  const Node *source;
} ByPlace;

// `earlier` keeps the last cycle that a long event led back to.
static void edit_cycle(Work *w, const ByPlace *self, OnsetIndex *here, OnsetIndex *earlier,
                       Span span) {
  for (size_t i = 0; i < here->count; i++) {
    Event event = here->events[i];
    if (!event_clip(&event, span))
      continue;
    OnsetIndex *home = span_holds(here->span, event.whole.start) ? here : earlier;
    if (!span_holds(home->span, event.whole.start))
      *home = onset_index_span(w, self->source, span_of_cycle(w, frac_floor(w, event.whole.start)));
    if (self->edit(w, self->data, onset_index_place(w, home, here, i), &event))
      events_add(w, event);
  }
}

static void query_by_place(Work *w, const Node *node, Span span) {
  const ByPlace *self = (const ByPlace *)node;
  OnsetIndex earlier = ONSET_INDEX_EMPTY;
  bool has_signals = false;
  FOR_EACH_CYCLE (w, cycle, span) {
    OnsetIndex here = onset_index_span(w, self->source, cycle.whole);
    has_signals |= here.has_signals;
    edit_cycle(w, self, &here, &earlier, cycle.part);
  }
  if (has_signals)
    node_query_signals(w, self->source, span);
}

const Node *pat_edit_by_place(Work *w, EditByPlace edit, const void *data, const Node *p) {
  const Node *node = NODE_NEW(w, ByPlace, query_by_place, .edit = edit, .data = data, .source = p);
  return node_with_steps(w, node, p->steps);
}
