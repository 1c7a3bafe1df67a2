// Patterns that share each cycle. A query finds its first step without passing the earlier ones.
#include "pattern/limit_precheck.h"
#include "pattern/primitives.h"

typedef struct Sequence {
  Node node;
  const Node *const *steps;
  int64_t count;
  const Frac *edges; // count + 1 positions from 0 to 1, or NULL when the steps are even
} Sequence;

static Frac edge(const Sequence *sequence, int64_t index) {
  return sequence->edges ? sequence->edges[index] : frac(index, sequence->count);
}

static int64_t step_at(Work *w, const Sequence *sequence, Frac position) {
  if (!sequence->edges)
    return frac_floor(w, frac_mul(w, position, frac_int(sequence->count))).num;
  int64_t low = 0, high = sequence->count;
  while (high - low > 1) {
    int64_t middle = low + (high - low) / 2;
    if (frac_le(sequence->edges[middle], position))
      low = middle;
    else
      high = middle;
  }
  return low;
}

static Frac step_width(Work *w, const Sequence *sequence, int64_t index) {
  if (!sequence->edges)
    return frac(1, sequence->count);
  return frac_sub(w, sequence->edges[index + 1], sequence->edges[index]);
}

// Plays the step's cycle `number` in `slot`, of which `part` was asked for.
static void query_squeezed(Work *w, const Node *step, Frac number, Frac width, Span slot,
                           Span part) {
  Frac shift = frac_sub(w, slot.start, frac_mul(w, number, width));
  events_warp(w, node_query(w, step, span_unwarp(w, part, width, shift)), width, shift);
}

static void query_cycle(Work *w, const Sequence *sequence, Frac number, Span span) {
  int64_t index = step_at(w, sequence, frac_sub(w, span.start, number));
  Span slot = {.stop = frac_add(w, number, edge(sequence, index))};
  Span part = {.stop = span.start};
  for (bool is_last = false; !is_last; index++) {
    work_spend(w, 1);
    slot = (Span){slot.stop, frac_add(w, number, edge(sequence, index + 1))};
    is_last = frac_le(span.stop, slot.stop);
    part = (Span){part.stop, is_last ? span.stop : slot.stop};

    const Node *step = sequence->steps[index];
    const Value *constant = pat_constant(step);
    if (constant)
      events_add_new(w, slot, part, constant, pat_constant_origin(step));
    else if (!pat_is_silence(step))
      query_squeezed(w, step, number, step_width(w, sequence, index), slot, part);
  }
}

static void query_sequence(Work *w, const Node *node, Span span) {
  int64_t turns = 0;
  FOR_EACH_CYCLE (w, cycle, span) {
    query_cycle(w, (const Sequence *)node, cycle.whole.start, cycle.part);
    if (++turns == TURNS_WORTH_PRECHECKING)
      precheck_steps(w, cycles_ahead(w, &cycle));
  }
}

static const Node *sequence_new(Work *w, const Node *const *steps, size_t count, const Frac *edges,
                                Frac total) {
  Node node = {query_sequence, sizeof(Sequence), total, period_of_all(steps, count)};
  return &WORK_NEW(w, Sequence, node, steps, (int64_t)count, edges)->node;
}

static Frac sum_of_steps(Work *w, const Node *const *steps, size_t count) {
  Frac sum = frac_int(0);
  for (size_t i = 0; i < count; i++) {
    if (!node_has_steps(steps[i]))
      return steps[i]->steps;
    sum = frac_add(w, sum, steps[i]->steps);
  }
  return frac_reduce(sum);
}

const Node *pat_fastcat(Work *w, const Node *const *steps, size_t count) {
  if (count <= 1)
    return count ? steps[0] : pat_silence();
  return sequence_new(w, steps, count, NULL, sum_of_steps(w, steps, count));
}

const Node *pat_timecat(Work *w, const Node *const *steps, const Frac *weights, size_t count) {
  if (count == 1 && frac_sign(weights[0]) > 0)
    return steps[0];
  const Node **present = nodes_new(w, (int64_t)count);
  Frac *edges = WORK_ARRAY(w, Frac, count + 1);
  size_t kept = 0;
  bool is_even = true;
  edges[0] = frac_int(0);
  for (size_t i = 0; i < count; i++) {
    if (frac_sign(weights[i]) <= 0)
      continue;
    edges[kept + 1] = frac_reduce(frac_add(w, edges[kept], weights[i]));
    is_even = is_even && frac_eq(weights[i], edges[1]);
    present[kept++] = steps[i];
  }
  if (kept == 0)
    return pat_silence();
  Frac total = edges[kept];
  for (size_t i = 1; i <= kept && !is_even; i++)
    edges[i] = frac_reduce(frac_div(w, edges[i], total));
  return sequence_new(w, present, kept, is_even ? NULL : edges, total);
}
