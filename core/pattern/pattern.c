#include "pattern/pattern.h"

#include <stdlib.h>

#include "base/serial.h"
#include "pattern/coercion.h"

enum { MAX_EVENTS_KEPT = 1 << 15 };

// One reference, in a list that lives in the arena that depends on it.
typedef struct Kept {
  Pattern *pattern;
  struct Kept *next;
} Kept;

Pattern *pattern_retain(Pattern *pattern) {
  atomic_fetch_add_explicit(&pattern->references, 1, memory_order_relaxed);
  return pattern;
}

// Returns the list `dead`, longer by the pattern if that was its last reference.
static Pattern *drop_reference(Pattern *pattern, Pattern *dead) {
  if (atomic_fetch_sub_explicit(&pattern->references, 1, memory_order_acq_rel) != 1)
    return dead;
  pattern->next_to_free = dead;
  return pattern;
}

static Pattern *drop_references(const Kept *kept, Pattern *dead) {
  while (kept) {
    Kept link = *kept; // it may live in the pattern, which another thread may free at once
    dead = drop_reference(link.pattern, dead);
    kept = link.next;
  }
  return dead;
}

// A loop and not a recursion, so that a long chain of patterns needs no stack.
static void free_patterns(Pattern *dead) {
  while (dead) {
    Arena arena = dead->arena;
    dead = drop_references(dead->kept, dead->next_to_free);
    arena_free(&arena);
  }
}

void pattern_release(Pattern *pattern) {
  if (pattern)
    free_patterns(drop_reference(pattern, NULL));
}

void work_init(Work *w) {
  *w = (Work){0};
  work_reset(w);
}

static void free_events(Work *w) {
  free(w->events);
  w->events = NULL;
  w->capacity = 0;
}

static void empty_cache(CycleCache *cache) {
  free_patterns(drop_references(cache->kept, NULL));
  arena_rewind(&cache->arena);
  *cache = (CycleCache){cache->arena};
}

// The cache is emptied whole when it is full. It may grow to several times what it took to fill
// from nothing, so that filling it again is a small share of the work.
static void trim_cache(CycleCache *cache) {
  enum { GROWTH = 8, MIN_BYTES = CACHE_FIRST_BYTES / 2, MAX_BYTES = 8 << 20 };
  size_t used = cache->arena.size - cache->arena.room;
  if (cache->limit == 0) {
    size_t wanted = used < MAX_BYTES / GROWTH ? used * GROWTH : MAX_BYTES;
    cache->limit = wanted > MIN_BYTES ? wanted : MIN_BYTES;
  }
  if (used > cache->limit || cache->has_called_host)
    empty_cache(cache);
}

void work_reset(Work *w) {
  if (w->cache.arena.chunks)
    trim_cache(&w->cache);
  w->cache.has_called_host = w->cache.has_host_failed = false;
  w->reach = 0;
  if (w->kept)
    free_patterns(drop_references(w->kept, NULL));
  w->kept = NULL;
  w->sealed = NULL;
  w->env = NULL;
  if (w->arena.chunks)
    arena_rewind(&w->arena);
  if (w->capacity > MAX_EVENTS_KEPT)
    free_events(w);
  w->count = 0;
  w->max_events = LIMIT_QUERY_EVENTS;
  w->steps_left = LIMIT_QUERY_STEPS;
  w->blame = (Blame){0};
  w->warning[0] = '\0';
  w->reading = READ_ANY;
  w->needs_host = false;
}

void work_free(Work *w) {
  work_reset(w);
  empty_cache(&w->cache);
  arena_free(&w->cache.arena);
  arena_free(&w->arena);
  free_events(w);
}

const Node *work_keep(Work *w, Pattern *pattern) {
  if (!w->kept || w->kept->pattern != pattern) {
    w->kept = WORK_NEW(w, Kept, pattern, w->kept);
    pattern_retain(pattern);
  }
  w->needs_host |= pattern->needs_host;
  w->reach = pattern->reach > w->reach ? pattern->reach : w->reach;
  return pattern->root;
}

static int depth_of_kept(const Work *w) {
  int depth = 0;
  for (const Kept *kept = w->kept; kept; kept = kept->next) {
    // The Work's own earlier seal is part of the same call, so it is no level deeper.
    int below = kept->pattern->depth + (kept->pattern != w->sealed);
    depth = below > depth ? below : depth;
  }
  return depth;
}

Pattern *work_find_kept(const Work *w, const Node *root) {
  for (const Kept *kept = w->kept; kept; kept = kept->next)
    if (kept->pattern->root == root)
      return kept->pattern;
  return NULL;
}

// The Work goes on in a fresh arena whose first reference is to the pattern just sealed. So what it
// builds next may point into what it built before, and references still never form a loop.
Pattern *pattern_seal_new(Work *w, const Node *root) {
  int depth = depth_of_kept(w);
  if (depth > LIMIT_PATTERN_DEPTH)
    work_fail_depth(w);
  Kept *own = work_alloc(w, sizeof *own);
  Pattern *pattern = work_alloc(w, sizeof *pattern);
  *pattern = (Pattern){root,
                       w->needs_host,
                       depth,
                       1,
                       arena_detach(&w->arena),
                       w->kept,
                       NULL,
                       w->reach,
                       w->reach > 0 ? serial_next() : 0};
  *own = (Kept){pattern, NULL};
  w->kept = own;
  w->sealed = pattern;
  return pattern;
}

Pattern *pattern_seal(Work *w, const Node *root) {
  Pattern *pattern = work_find_kept(w, root);
  if (!pattern)
    return pattern_seal_new(w, root);
  work_keep(w, pattern); // at the front, where the next of many transforms finds it at once
  return pattern;
}

typedef struct Building {
  NodeMaker build;
  void *data;
  Pattern *pattern; // retained
} Building;

static void build_and_seal(Work *w, void *data) {
  Building *building = data;
  const char *function = w->blame.function; // nodes remember it, so it must be theirs too
  w->blame = (Blame){function ? work_copy_text(w, function, strlen(function)) : NULL};
  building->pattern = pattern_retain(pattern_seal_new(w, building->build(w, building->data)));
}

// The Work's contents are set aside meanwhile, and it starts as if it were empty.
Pattern *pattern_build(Work *w, NodeMaker build, void *data) {
  Kept *link = work_alloc(w, sizeof *link), *kept = w->kept;
  const Pattern *sealed = w->sealed;
  const bool needs_host = w->needs_host;
  const double reach = w->reach;
  const Blame blame = w->blame;
  Arena arena = arena_detach(&w->arena);
  w->kept = NULL, w->sealed = NULL, w->needs_host = false, w->reach = 0;

  Building building = {build, data};
  bool is_built = work_try(w, build_and_seal, &building);

  free_patterns(drop_references(w->kept, NULL));
  arena_rewind(&w->arena);
  arena.spares = w->arena.spares;
  w->arena = arena, w->kept = kept, w->sealed = sealed, w->needs_host = needs_host;
  w->blame = blame, w->reach = reach;
  if (!is_built)
    work_rethrow(w);
  *link = (Kept){building.pattern, kept};
  w->kept = link;
  work_keep(w, building.pattern); // which finds it at the front
  return building.pattern;
}
