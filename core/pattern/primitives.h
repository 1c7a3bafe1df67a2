// The primitive kinds of node, from which the vocabulary is put together.
//
// An array or `data` that is passed in is not copied: it must live in the arena, or be static.
#pragma once

#include "pattern/coercion.h"
#include "pattern/node.h"

// ---- Sources ----

const Node *pat_silence(void);
bool pat_is_silence(const Node *node);

// One event a cycle.
const Node *pat_pure(Work *w, Value value);
const Node *pat_pure_from(Work *w, Value value, const Origin *origin);
const Node *pat_number(Work *w, double number);

// The value if the node is a pat_pure, or NULL.
const Value *pat_constant(const Node *node);
const Origin *pat_constant_origin(const Node *node); // only of a constant

// A continuous pattern, sampled at the start of the span asked for.
typedef Value (*Sample)(Work *w, const void *data, Frac time);
const Node *pat_signal(Work *w, Sample sample, const void *data);

// Whether the node is a pat_signal, as one that is warped or converted still is, and if so its
// value.
bool pat_is_signal(const Node *node);
Value pat_sample(Work *w, const Node *node, Frac time);

// ---- Together and in turn ----

// An array for the functions below. A count below 0 is taken as 0.
const Node **nodes_new(Work *w, int64_t count);

const Node *pat_stack(Work *w, const Node *const *layers, size_t count);
const Node *pat_overlay(Work *w, const Node *a, const Node *b);

// A cycle of each in turn. Each is paused while the others play.
const Node *pat_cat(Work *w, const Node *const *turns, size_t count);

// All in one cycle: cycle k of each is squeezed into its slot of cycle k.
const Node *pat_fastcat(Work *w, const Node *const *steps, size_t count);

// Likewise, in slots as wide as `weights` say. A weight of 0 or less leaves its step out.
const Node *pat_timecat(Work *w, const Node *const *steps, const Frac *weights, size_t count);

// Plays in each cycle that same cycle of the pattern that `choose` returns, or builds, for it.
typedef const Node *(*ChooseByCycle)(Work *w, const void *data, Frac cycle);
const Node *pat_by_cycle(Work *w, ChooseByCycle choose, const void *data);

// `branches`, with `p` asked only once for all the pat_shared(p) in it that ask about the span of
// the query itself. Otherwise, and elsewhere, a pat_shared(p) is just `p`.
const Node *pat_share(Work *w, const Node *p, const Node *branches);
const Node *pat_shared(Work *w, const Node *p);

// Likewise, but only when the query is one cycle long, as a render's are. This is for a branch that
// may well be reversed, and so asks about the same span only then.
const Node *pat_share_cycle(Work *w, const Node *p, const Node *branches);
const Node *pat_shared_cycle(Work *w, const Node *p);

// ---- Tables ----

// The same pattern, quicker to query if it has a period and few events in that. This queries it.
const Node *pat_tabulate(Work *w, const Node *p);

// A Node's period: the least whole multiple of `cycles`, or of all the nodes' periods. It is 0 if
// any of those is, or if it would be too long for a table.
uint32_t period_from(Frac cycles);
uint32_t period_of_all(const Node *const *nodes, size_t count);

// ---- Time ----

// A factor of 0 gives silence, and a negative one also reverses.
const Node *pat_fast(Work *w, Frac factor, const Node *p);
const Node *pat_slow(Work *w, Frac factor, const Node *p);
const Node *pat_early(Work *w, Frac time, const Node *p);
const Node *pat_late(Work *w, Frac time, const Node *p);
const Node *pat_rev(Work *w, const Node *p);

// Squeezes each cycle into `slot` of itself. Silence unless that is a stretch of 0 to 1.
const Node *pat_compress(Work *w, Span slot, const Node *p);

// Stretches `slot` of each cycle over the whole cycle. Silence if it is empty.
const Node *pat_zoom(Work *w, Span slot, const Node *p);

// node_query of `p` sped up so that one cycle, the one in which `slot` starts, fills `slot`.
size_t node_query_squeezed(Work *w, const Node *p, Span slot, Span span);

enum { CELLS_PER_CYCLE = 64 };
// Holds the signals in `p` steady on a grid of so many cells, so that what is built on them
// does not depend on how time is cut into queries. They remain signals.
const Node *pat_hold(Work *w, const Node *p);

// node_query of pat_hold(p), without building that.
size_t node_query_held(Work *w, const Node *p, Span span);

// ---- Event by event ----

// Changes each event in place, or returns false to drop it. It may narrow the part but not widen
// it, and may query other nodes if it puts w->count back.
typedef bool (*Edit)(Work *w, const void *data, Event *event);
const Node *pat_edit(Work *w, Edit edit, const void *data, const Node *p);

// Converts each value. Of a constant it does so at once, so `convert` must not call the host.
const Node *pat_convert(Work *w, Convert convert, const void *data, const Node *p);

// Reads each value, and tells the nodes below how they will be read.
const Node *pat_read(Work *w, Reader reader, const Node *p);

// ---- Two patterns at once ----

// Whose wholes the result has. Each event of that side meets the events of the other that overlap
// its whole. With BOTH the wholes intersect, and with SQUEEZE a cycle of the right fills each left.
typedef enum Structure { FROM_LEFT, FROM_RIGHT, FROM_BOTH, FROM_SQUEEZE } Structure;

// May return a VALUE_NONE to drop the event, and must not query.
typedef Value (*Combine)(Work *w, const void *data, Value left, Value right);
const Node *pat_combine(Work *w, Structure structure, Combine combine, const void *data,
                        const Node *left, const Node *right);

// If pat_combine made the node with this `data`, gives its two sides and returns true.
bool pat_sides(const Node *node, const void *data, const Node **left, const Node **right);

// How the pattern that an outer event stands for is played during that event.
typedef enum Join {
  JOIN_INNER,   // as it is
  JOIN_OUTER,   // its values at the outer event's start, with the outer whole
  JOIN_MIX,     // wholes intersect; a signal on either side gives a signal
  JOIN_SQUEEZE, // as MIX, with one cycle fitted to the outer whole
  JOIN_RESET,   // as MIX, with the current cycle starting at the outer event
  JOIN_RESTART, // as MIX, with cycle 0 starting at the outer event
} Join;

// Returns, or builds, the pattern that an event stands for. Signals in `outer` are held
// (pat_hold) for JOIN_INNER, the one join where they could give onsets.
typedef const Node *(*Expand)(Work *w, const void *data, const Event *outer);
const Node *pat_bind(Work *w, Join join, Expand expand, const void *data, const Node *outer);
