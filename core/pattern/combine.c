// Two patterns' values put together: Tidal's applicative operators.
#include "pattern/displacement.h"
#include "pattern/limit_precheck.h"
#include "pattern/primitives.h"

typedef struct Combination {
  Node node;
  Combine combine;
  const void *data;
  const Node *left, *right;
  const char *function;
  const Node *head; // the first of a chain such as a # b # c, which is otherwise `left`
} Combination;

// Gives `into` the combined value, and returns false if there is none. It may be either side.
static inline bool combine_into(Work *w, const Combination *c, const Event *left,
                                const Event *right, Event *into) {
  Blame outer = w->blame;
  w->blame = (Blame){c->function};
  into->origin = origin_join(w, left->origin, right->origin);
  into->value = c->combine(w, c->data, left->value, right->value);
  w->blame = outer;
  return into->value.type != VALUE_NONE;
}

// Appends what event `index` makes with each of the other side's events from `first`.
static void meet_each(Work *w, const Combination *c, size_t index, size_t first,
                      bool leader_is_left) {
  events_spend(w, first);
  const Event *leader = &w->events[index];
  size_t kept = first;
  for (size_t i = first; i < w->count; i++) {
    Event *other = &w->events[i];
    other->whole = leader->whole;
    other->is_signal = leader->is_signal;
    other->displacement = leader->displacement;
    if (event_clip(other, leader->part) &&
        combine_into(w, c, leader_is_left ? leader : other, leader_is_left ? other : leader, other))
      events_keep(w, &kept, i);
  }
  w->count = kept;
}

// Each event from `first` meets what the other side has during its whole. Asking about the whole,
// not the part, is what keeps the answer the same however a query is sliced. Most meet one event
// that covers them, and are changed in place until one does not.
static ALWAYS_INLINE void meet(Work *w, const Combination *c, size_t first, bool leader_is_left,
                               bool wants_onsets) {
  size_t kept = first, end = w->count;
  for (size_t i = first; i < end; i++) {
    size_t met = node_query(w, leader_is_left ? c->right : c->left, w->events[i].whole);
    Event *leader = &w->events[i], *other = &w->events[met];
    if (met == end && w->count == end + 1 && span_covers(other->part, leader->part)) {
      w->count = end;
      if (combine_into(w, c, leader_is_left ? leader : other, leader_is_left ? other : leader,
                       leader))
        events_keep(w, &kept, i);
    } else {
      meet_each(w, c, i, met, leader_is_left);
      if (wants_onsets)
        events_keep_onsets(w, met);
    }
  }
  events_remove(w, kept, end);
}

// A constant or a signal has one value for a whole, so there is no need to ask it for events.
static ALWAYS_INLINE void meet_value(Work *w, const Combination *c, size_t first,
                                     bool leader_is_left) {
  const Node *node = leader_is_left ? c->right : c->left;
  const Value *constant = pat_constant(node);
  Event other;
  other.origin = constant ? pat_constant_origin(node) : NULL;
  events_spend(w, first);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++) {
    other.value = constant ? *constant : pat_sample(w, node, w->events[i].whole.start);
    Event *event = &w->events[i];
    if (combine_into(w, c, leader_is_left ? event : &other, leader_is_left ? &other : event, event))
      events_keep(w, &kept, i);
  }
  w->count = kept;
}

static ALWAYS_INLINE void meet_other(Work *w, const Combination *c, size_t first,
                                     bool leader_is_left, bool wants_onsets) {
  const Node *other = leader_is_left ? c->right : c->left;
  if (pat_constant(other) || pat_is_signal(other))
    meet_value(w, c, first, leader_is_left);
  else
    meet(w, c, first, leader_is_left, wants_onsets);
}

// Takes the head's events through each link of the chain that ends in `c`.
static void meet_chain(Work *w, const Combination *c, size_t first, bool wants_onsets) {
  work_descend(w);
  if (c->left != c->head)
    meet_chain(w, (const Combination *)c->left, first, wants_onsets);
  meet_other(w, c, first, true, wants_onsets);
}

static ALWAYS_INLINE void query_led(Work *w, const Combination *c, Span span, bool leader_is_left) {
  bool wants_onsets = w->wants_onsets;
  size_t first = node_query_for(w, leader_is_left ? c->head : c->right, span, wants_onsets);
  if (wants_onsets && first < w->count)
    events_keep_onsets(w, first);
  if (first == w->count)
    return;
  if (leader_is_left)
    meet_chain(w, c, first, wants_onsets);
  else
    meet_other(w, c, first, false, wants_onsets);
}

static void query_left(Work *w, const Node *node, Span span) {
  query_led(w, (const Combination *)node, span, true);
}

static void query_right(Work *w, const Node *node, Span span) {
  query_led(w, (const Combination *)node, span, false);
}

// Combines `left` with the right side's events from `first`, keeping what the two have in common.
static void meet_halfway(Work *w, const Combination *c, Event left, size_t first) {
  events_spend(w, first);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++) {
    Event right = w->events[i], result = right;
    if (event_intersect(&result, &left) && combine_into(w, c, &left, &right, &result))
      w->events[kept++] = result;
  }
  w->count = kept;
}

static void query_both(Work *w, const Node *node, Span span) {
  const Combination *c = (const Combination *)node;
  size_t first = node_query(w, c->left, span), end = w->count;
  for (size_t i = first; i < end; i++) {
    Event left = w->events[i];
    meet_halfway(w, c, left, node_query(w, c->right, left.part));
  }
  events_remove(w, first, end);
}

// Each event that is there in full gets a whole cycle of `inner`.
static void precheck_squeezing(Work *w, size_t first, const Node *inner) {
  double steps = 0, rate = pat_pulse_rate(inner);
  for (size_t i = first; rate > 1 && i < w->count; i++)
    steps += span_eq(w->events[i].whole, w->events[i].part) ? rate : 0;
  precheck_steps(w, steps);
}

static void query_squeeze(Work *w, const Node *node, Span span) {
  const Combination *c = (const Combination *)node;
  size_t first = node_query(w, c->left, span), end = w->count;
  if (end - first >= TURNS_WORTH_PRECHECKING)
    precheck_squeezing(w, first, c->right);
  for (size_t i = first; i < end; i++) {
    Event left = w->events[i];
    meet_halfway(w, c, left, node_query_squeezed(w, c->right, left.whole, left.part));
  }
  events_remove(w, first, end);
}

static Frac combined_steps(Work *w, Structure structure, const Node *left, const Node *right) {
  if (structure == FROM_LEFT || structure == FROM_RIGHT)
    return structure == FROM_LEFT ? left->steps : right->steps;
  if (structure == FROM_SQUEEZE && node_has_steps(left) && node_has_steps(right))
    return frac_mul(w, left->steps, right->steps);
  return node_common_steps(w, left, right);
}

static const Query queries[] = {[FROM_LEFT] = query_left,
                                [FROM_RIGHT] = query_right,
                                [FROM_BOTH] = query_both,
                                [FROM_SQUEEZE] = query_squeeze};

const Node *pat_combine(Work *w, Structure structure, Combine combine, const void *data,
                        const Node *left, const Node *right) {
  reach_stretch(w, structure == FROM_SQUEEZE ? INFINITY : 1);
  Node node = {queries[structure], sizeof(Combination), combined_steps(w, structure, left, right)};
  const Node *head = left->query == query_left ? ((const Combination *)left)->head : left;
  return &WORK_NEW(w, Combination, node, combine, data, left, right, w->blame.function, head)->node;
}

bool pat_sides(const Node *node, const void *data, const Node **left, const Node **right) {
  const Combination *c = (const Combination *)node;
  for (size_t i = 0; i < COUNT_OF(queries); i++) {
    if (node->query == queries[i] && c->data == data) {
      *left = c->left;
      *right = c->right;
      return true;
    }
  }
  return false;
}
