// The nodes that change events one by one. Each remembers whom to blame, because a bad value may
// first turn up many cycles after the call that asked for it.
#include "pattern/primitives.h"

typedef struct Editing {
  Node node;
  Edit edit;
  const void *data;
  const Node *source;
  const char *function;
} Editing;

static void query_editing(Work *w, const Node *node, Span span) {
  const Editing *editing = (const Editing *)node;
  size_t first = node_query(w, editing->source, span), kept = first;
  events_spend(w, first);
  Blame outer = w->blame;
  w->blame = (Blame){editing->function};
  for (size_t i = first, end = w->count; i < end; i++) {
    Event event = w->events[i];
    if (editing->edit(w, editing->data, &event))
      w->events[kept++] = event;
  }
  w->blame = outer;
  w->count = kept;
}

const Node *pat_edit(Work *w, Edit edit, const void *data, const Node *p) {
  Node node = {query_editing, sizeof(Editing), p->steps};
  return &WORK_NEW(w, Editing, node, edit, data, p, w->blame.function)->node;
}

typedef struct Conversion {
  Node node;
  Reader reader;
  bool announces_reading;
  const Node *source;
  Blame blame;
} Conversion;

static void query_conversion(Work *w, const Node *node, Span span) {
  const Conversion *conversion = (const Conversion *)node;
  int outer_reading = w->reading;
  if (conversion->announces_reading)
    w->reading = (int)conversion->reader.as;
  size_t first = node_query(w, conversion->source, span);
  w->reading = outer_reading;

  events_spend(w, first);
  Blame outer = w->blame;
  w->blame = conversion->blame;
  for (size_t i = first; i < w->count; i++) {
    Value value = reader_apply(w, conversion->reader, w->events[i].value);
    w->events[i].value = value;
  }
  w->blame = outer;
}

static Value sample_converted(Work *w, const void *data, Frac time) {
  const Conversion *conversion = data;
  int outer_reading = w->reading;
  if (conversion->announces_reading)
    w->reading = (int)conversion->reader.as;
  Value value = pat_sample(w, conversion->source, time);
  w->reading = outer_reading;

  Blame outer = w->blame;
  w->blame = conversion->blame;
  value = reader_apply(w, conversion->reader, value);
  w->blame = outer;
  return value;
}

static const Node *conversion_new(Work *w, Reader reader, bool announces_reading, const Node *p) {
  const Value *constant = pat_constant(p);
  if (constant) {
    Value value = reader_apply(w, reader, *constant);
    return node_with_steps(w, pat_pure_from(w, value, pat_constant_origin(p)), p->steps);
  }
  Node node = {query_conversion, sizeof(Conversion), p->steps};
  const Conversion *conversion =
      WORK_NEW(w, Conversion, node, reader, announces_reading, p, w->blame);
  if (pat_is_signal(p))
    return node_with_steps(w, pat_signal(w, sample_converted, conversion), p->steps);
  return &conversion->node;
}

const Node *pat_convert(Work *w, Convert convert, const void *data, const Node *p) {
  return conversion_new(w, (Reader){READ_ANY, convert, data}, false, p);
}

const Node *pat_read(Work *w, Reader reader, const Node *p) {
  if (reader.as == READ_ANY && !reader.convert)
    return p;
  return conversion_new(w, reader, true, p);
}
