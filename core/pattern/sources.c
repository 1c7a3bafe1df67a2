// The nodes that make events out of nothing.
#include "pattern/limit_precheck.h"
#include "pattern/primitives.h"

static void query_silence(Work *w, const Node *node, Span span) {
  (void)w, (void)node, (void)span;
}

const Node *pat_silence(void) {
  static const Node silence = {query_silence, sizeof(Node), {{1}, 1}, 1};
  return &silence;
}

bool pat_is_silence(const Node *node) {
  return node->query == query_silence;
}

// One event that fills each cycle.
typedef struct Pure {
  Node node;
  Value value;
  const Origin *origin;
} Pure;

static void query_pure(Work *w, const Node *node, Span span) {
  const Pure *pure = (const Pure *)node;
  int64_t turns = 0;
  FOR_EACH_CYCLE (w, cycle, span) {
    events_add_new(w, cycle.whole, cycle.part, &pure->value, pure->origin);
    if (++turns == TURNS_WORTH_PRECHECKING)
      precheck_events(w, cycles_ahead(w, &cycle));
  }
}

const Node *pat_pure_from(Work *w, Value value, const Origin *origin) {
  return &WORK_NEW(w, Pure, {query_pure, sizeof(Pure), frac_int(1), 1}, value, origin)->node;
}

const Node *pat_pure(Work *w, Value value) {
  return pat_pure_from(w, value, NULL);
}

const Node *pat_number(Work *w, double number) {
  return pat_pure(w, value_number(number));
}

const Value *pat_constant(const Node *node) {
  return node->query == query_pure ? &((const Pure *)node)->value : NULL;
}

const Origin *pat_constant_origin(const Node *node) {
  return ((const Pure *)node)->origin;
}

// One event without a whole, as long as the query.
typedef struct Signal {
  Node node;
  Sample sample;
  const void *data;
} Signal;

static void query_signal(Work *w, const Node *node, Span span) {
  const Signal *signal = (const Signal *)node;
  Value value = signal->sample(w, signal->data, span.start);
  events_add_new(w, span, span, &value, NULL);
  w->events[w->count - 1].is_signal = true;
}

bool pat_is_signal(const Node *node) {
  return node->query == query_signal;
}

Value pat_sample(Work *w, const Node *node, Frac time) {
  const Signal *signal = (const Signal *)node;
  work_descend(w);
  return signal->sample(w, signal->data, time);
}

const Node *pat_signal(Work *w, Sample sample, const void *data) {
  return NODE_NEW(w, Signal, query_signal, .sample = sample, .data = data);
}
