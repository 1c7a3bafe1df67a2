#include "library/harmony/by_chord.h"

#include "library/support/each_note.h"

typedef struct ByChord {
  Node node;
  PlayChord play;
  const void *data;
  const Node *source;
} ByChord;

// Copies to `notes` the events from `first` to `end` that sound at `part->start`, and shortens
// `part` to where any of the events next starts or stops. Returns how many.
static int64_t gather_chord(Work *w, size_t first, size_t end, Span *part, Event *notes) {
  int64_t count = 0;
  work_spend(w, (int64_t)(end - first));
  for (const Event *event = &w->events[first]; event < &w->events[end]; event++) {
    if (frac_lt(part->start, event->part.start)) {
      part->stop = frac_min(part->stop, event->part.start);
    } else if (frac_lt(part->start, event->part.stop)) {
      part->stop = frac_min(part->stop, event->part.stop);
      notes[count++] = *event;
    }
  }
  for (int64_t i = 0; i < count; i++)
    notes[i].part = *part;
  return count;
}

// The events share a whole, but some may be fragments of one note. Only those that sound together
// are a chord, or else it would have more notes in a longer query.
static void play_group(Work *w, const ByChord *self, size_t first, size_t end, Span rest) {
  Event *notes = WORK_ARRAY(w, Event, end - first);
  while (!span_is_empty(rest)) {
    Span part = rest;
    int64_t count = gather_chord(w, first, end, &part, notes);
    if (count > 0)
      self->play(w, self->data, notes, count);
    rest.start = part.stop;
  }
}

static void query_by_chord(Work *w, const Node *node, Span span) {
  const ByChord *self = (const ByChord *)node;
  size_t first = node_query(w, self->source, span);
  bool has_signals = events_drop_signals(w, first);
  events_sort(w, first, event_order_by_whole);
  size_t end = w->count;
  for (size_t from = first, to = first; from < end; from = to) {
    Span whole = w->events[from].whole;
    while (to < end && span_eq(w->events[to].whole, whole))
      to++;
    play_group(w, self, from, to, span_intersect(whole, span));
  }
  events_remove(w, first, end);
  if (has_signals)
    node_query_signals(w, self->source, span);
}

const Node *pat_by_chord(Work *w, PlayChord play, const void *data, const Node *p) {
  return &WORK_NEW(w, ByChord, {query_by_chord, sizeof(ByChord), p->steps}, play, data, p)->node;
}

const Node *pat_by_notes(Work *w, PlayChord play, const void *data, const Node *p) {
  return pat_by_chord(w, play, data, pat_split_chords(w, p));
}
