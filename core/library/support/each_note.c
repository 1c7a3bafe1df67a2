#include "library/support/each_note.h"

Value each_note_convert(Work *w, Convert convert, const void *data, Value chord) {
  work_descend(w);
  List *notes = list_copy(w, value_chord_notes(chord), 0);
  for (size_t i = 0; i < notes->count; i++)
    notes->items[i] = convert(w, data, notes->items[i]);
  return value_chord(w, notes);
}

typedef struct Notes {
  const Value *items;
  size_t count;
} Notes;

static Notes notes_of(const Value *value) {
  const List *notes = value_chord_notes(*value);
  return notes ? (Notes){notes->items, notes->count} : (Notes){value, 1};
}

Value each_note_combine(Work *w, Combine combine, const void *data, Value left, Value right) {
  work_descend(w);
  Notes lefts = notes_of(&left), rights = notes_of(&right);
  List *notes = list_new(w, lefts.count * rights.count);
  for (size_t i = 0; i < lefts.count; i++)
    for (size_t k = 0; k < rights.count; k++)
      notes->items[i * rights.count + k] = combine(w, data, lefts.items[i], rights.items[k]);
  return value_chord(w, notes);
}

typedef struct Splitting {
  Node node;
  const Node *source;
} Splitting;

// The events before the first chord stay where they are.
static void query_split(Work *w, const Node *node, Span span) {
  size_t first = node_query(w, ((const Splitting *)node)->source, span), end = w->count;
  events_spend(w, first);
  while (first < end && !value_chord_notes(w->events[first].value))
    first++;
  for (size_t i = first; i < end; i++) {
    Event event = w->events[i];
    Value value = event.value;
    Notes notes = notes_of(&value);
    for (size_t k = 0; k < notes.count; k++) {
      event.value = notes.items[k];
      events_add(w, event);
    }
  }
  events_remove(w, first, end);
}

const Node *pat_split_chords(Work *w, const Node *p) {
  return node_with_steps(w, NODE_NEW(w, Splitting, query_split, .source = p), p->steps);
}
