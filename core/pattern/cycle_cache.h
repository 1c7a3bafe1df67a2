// Keeping a pattern's whole cycles, so that work which several branches or slices need is done
// once. They are kept in the Work that asks, never in the pattern, which stays immutable.
//
// A kept cycle is used again only if all that it was made under is the same: the placeholders'
// bindings, the reading, and the control values and tempo if it read any. One that called the host
// lasts for a single final query. work_reset bounds the memory.
#pragma once

#include "pattern/node.h"

// What becomes of an event that crosses from one cycle of a query into the next.
typedef enum Caching { CACHE_NONE, CACHE_REJOINED, CACHE_SPLIT } Caching;

// The events of `p`, from whole cycles that are kept. A cycle that is very dense, or that fails, is
// not kept, and `p` is asked about the span itself.
const Node *pat_cached(Work *w, Caching caching, const Node *p);

// node_query of such a node, without building one. `serial` must stand for `p` alone; see
// serial_next.
size_t node_query_cached(Work *w, uint64_t serial, Caching caching, const Node *p, Span span);

// Called as a final query begins. Only those use the cache, since no answer to one is built into a
// pattern that could outlive the cache's memory.
static inline void cycle_cache_begin(Work *w) {
  if (w->cache.has_called_host)
    w->cache.buckets = NULL;
}
