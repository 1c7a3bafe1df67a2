#include "pattern/primitives.h"

// Patterns that play at once.
typedef struct Stack {
  Node node;
  const Node *const *layers;
  size_t count;
} Stack;

const Node **nodes_new(Work *w, int64_t count) {
  return WORK_ARRAY(w, const Node *, count < 0 ? 0 : count);
}

static void query_stack(Work *w, const Node *node, Span span) {
  const Stack *stack = (const Stack *)node;
  bool wants_onsets = w->wants_onsets;
  for (size_t i = 0; i < stack->count; i++)
    node_query_for(w, stack->layers[i], span, wants_onsets);
}

// Unknown once it grows past 64 bits: nobody counts such steps, and a wide stack of long sequences
// must not fail on their account.
static Frac common_steps(Work *w, const Node *const *layers, size_t count) {
  Node common = {.steps = layers[0]->steps};
  for (size_t i = 1; i < count && !frac_is_big(common.steps); i++)
    common.steps = node_common_steps(w, &common, layers[i]);
  return frac_is_big(common.steps) ? STEPS_UNKNOWN : common.steps;
}

const Node *pat_stack(Work *w, const Node *const *layers, size_t count) {
  if (count <= 1)
    return count ? layers[0] : pat_silence();
  Node node = {query_stack, sizeof(Stack), common_steps(w, layers, count),
               period_of_all(layers, count)};
  return &WORK_NEW(w, Stack, node, layers, count)->node;
}

const Node *pat_overlay(Work *w, const Node *a, const Node *b) {
  const Node *const layers[] = {a, b};
  return pat_stack(w, work_copy(w, layers, sizeof layers), 2);
}
