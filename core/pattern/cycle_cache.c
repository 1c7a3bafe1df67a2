#include "pattern/cycle_cache.h"

#include "base/serial.h"
#include "pattern/places.h"
#include "pattern/primitives.h"
#include "pattern/query_env.h"

enum {
  BUCKETS = 512,
  MAX_PROBES = 8, // older entries of a bucket are as good as forgotten
  MAX_CYCLE_EVENTS = 16384,
  MAX_CYCLE_STEPS = 400000,
  MAX_BYTES_IN_ONE_QUERY = 64 << 20,
};

// All that a cycle's events depend on, but for the control values and the tempo.
typedef struct CycleKey {
  uint64_t node, bindings;
  int64_t cycle, since_num, since_den, ahead_num, ahead_den;
  int64_t mode; // the reading, and the Work's switches
} CycleKey;

typedef struct CachedCycle {
  struct CachedCycle *older;
  CycleKey key;
  bool is_kept; // or else the attempt failed, and is not to be made again
  bool has_signals;
  bool reads_env;
  EnvVersion env;
  const Event *events; // the discrete ones, as written
  size_t count;
} CachedCycle;

// ---- Finding ----

static CycleKey key_of(const Work *w, uint64_t serial, Frac cycle) {
  Frac since = w->env ? w->env->since : (Frac){{0}, 0};
  Frac ahead = w->env && w->env->values_ahead ? *w->env->values_ahead : frac_int(0);
  int64_t mode = w->reading * 4 + w->joins_origins * 2 + w->defers_moves;
  return (CycleKey){serial,    w->bindings_serial, cycle.num, since.num,
                    since.den, ahead.num,          ahead.den, mode};
}

static size_t bucket_of(const CycleKey *key) {
  return (key->node * 67 + key->bindings * 131 + (uint64_t)key->cycle) % BUCKETS;
}

static const CachedCycle *find(const Work *w, const CycleKey *key) {
  const CachedCycle *entry = w->cache.buckets ? w->cache.buckets[bucket_of(key)] : NULL;
  for (int i = 0; entry && i < MAX_PROBES; i++, entry = entry->older)
    if (memcmp(&entry->key, key, sizeof *key) == 0 &&
        (!entry->reads_env || (w->env && env_version_eq(entry->env, w->env))))
      return entry;
  return NULL;
}

// ---- Filling ----

typedef struct Filling {
  CycleKey key;
  const Node *source;
  CachedCycle *entry;
} Filling;

static void query_cycle(Work *w, void *data) {
  const Filling *filling = data;
  CachedCycle *entry = filling->entry;
  size_t first = node_query(w, filling->source, span_of_cycle(w, frac_int(filling->key.cycle)));
  entry->has_signals = events_drop_signals(w, first);
  entry->count = w->count - first;
  entry->events =
      entry->count ? work_copy(w, &w->events[first], entry->count * sizeof(Event)) : NULL;
  w->count = first;
}

// A failed attempt is charged a share of its allowance: little enough to leave room for the direct
// query, and enough that many of them use the budget up.
static bool try_within_limits(Work *w, Filling *filling) {
  const int64_t steps = w->steps_left, allowed = steps < MAX_CYCLE_STEPS ? steps : MAX_CYCLE_STEPS;
  const size_t max_events = w->max_events;
  w->steps_left = allowed;
  if (w->count + MAX_CYCLE_EVENTS < max_events)
    w->max_events = w->count + MAX_CYCLE_EVENTS;
  bool is_answered = work_try(w, query_cycle, filling);
  w->steps_left = steps - (w->steps_left < 0 ? allowed / 16 : allowed - w->steps_left);
  w->max_events = max_events;
  return is_answered;
}

// Entries that the cycle's own query makes lie between this one's making and its linking.
static void fill(Work *w, void *data) {
  Filling *filling = data;
  CachedCycle *entry = filling->entry = WORK_NEW(w, CachedCycle, .key = filling->key);
  if (!w->cache.buckets)
    w->cache.buckets = memset(work_alloc(w, BUCKETS * sizeof entry), 0, BUCKETS * sizeof entry);
  QueryEnv *env = w->env;
  QueryEnv before = env ? *env : (QueryEnv){0};
  if (env)
    env->was_read = false;
  entry->is_kept = try_within_limits(w, filling);
  if (env) {
    entry->reads_env = env->was_read;
    entry->env = env_version(env);
    env->was_read |= before.was_read;
    env->since = before.since;
    env->values_ahead = before.values_ahead;
  }
  CachedCycle **bucket = &w->cache.buckets[bucket_of(&entry->key)];
  entry->older = *bucket;
  *bucket = entry;
}

static void swap_memory(Work *w) {
  Arena arena = w->arena;
  struct Kept *kept = w->kept;
  w->arena = w->cache.arena, w->kept = w->cache.kept;
  w->cache.arena = arena, w->cache.kept = kept;
  w->cache.is_in_use = !w->cache.is_in_use;
}

// The query runs in the cache's memory, so that its values need no copying. It must not see the
// answers that are shared around it, which live in the Work's own.
static const CachedCycle *make(Work *w, const CycleKey *key, const Node *source) {
  if ((w->cache.is_in_use ? w->arena.size : w->cache.arena.size) > MAX_BYTES_IN_ONE_QUERY)
    return NULL;
  Filling filling = {*key, source};
  const struct Answer *answers = w->answers;
  const bool is_outermost = !w->cache.is_in_use;
  w->answers = NULL;
  if (is_outermost) {
    if (!w->cache.arena.chunks && !arena_grow(&w->cache.arena, CACHE_FIRST_BYTES - 1))
      work_fail(w, "out of memory");
    swap_memory(w);
  }
  bool is_made = work_try(w, fill, &filling);
  if (is_outermost)
    swap_memory(w);
  w->answers = answers;
  // A callback's error stands, lest the callback be called again.
  if (!is_made || (!filling.entry->is_kept && w->cache.has_host_failed))
    work_rethrow(w);
  return filling.entry;
}

// ---- Answering ----

// Each query joins origins anew, and must rejoin the same fragments as one that joins none.
static bool has_same_origin(const Event *a, const Event *b) {
  return a->origin == b->origin || origin_first(a->origin) == origin_first(b->origin);
}

// Lengthens the fragment, among those from `first` up to `end`, that this one carries on.
static bool rejoin(Work *w, size_t first, size_t end, const Event *event) {
  work_spend(w, (int64_t)((end - first) / 8));
  for (Event *before = &w->events[first]; before < &w->events[end]; before++) {
    if (frac_eq(before->part.stop, event->part.start) && span_eq(before->whole, event->whole) &&
        has_same_origin(before, event) && value_eq(w, before->value, event->value)) {
      before->part.stop = event->part.stop;
      return true;
    }
  }
  return false;
}

// Appends the entry's events in `part`. Earlier cycles' lie from `first` on; those that start in
// this one can be rejoined to none.
static void add_events(Work *w, const CachedCycle *entry, Span part, size_t first) {
  size_t end = w->count;
  work_spend(w, (int64_t)(entry->count / 8));
  for (const Event *event = entry->events; event < entry->events + entry->count; event++) {
    if (frac_le(event->part.stop, part.start) || frac_le(part.stop, event->part.start))
      continue;
    Event *added = events_next(w);
    *added = *event;
    span_store(&added->part, span_intersect(event->part, part));
    if (first < end && frac_lt(event->whole.start, part.start) && rejoin(w, first, end, added))
      w->count--;
  }
  events_spend(w, end);
}

// The first of the events from `first` on that lasts until `time`: no other can be rejoined.
static size_t first_unfinished(const Work *w, size_t first, Frac time) {
  while (first < w->count && frac_lt(w->events[first].part.stop, time))
    first++;
  return first;
}

static const CachedCycle *cycle_of(Work *w, uint64_t serial, const Node *p, Frac cycle) {
  if (frac_is_big(cycle) || (w->env && frac_is_big(w->env->since)))
    return NULL;
  CycleKey key = key_of(w, serial, cycle);
  const CachedCycle *entry = find(w, &key);
  entry = entry ? entry : make(w, &key, p);
  if (entry && entry->reads_env && w->env)
    w->env->was_read = true;
  return entry && entry->is_kept ? entry : NULL;
}

size_t node_query_cached(Work *w, uint64_t serial, Caching caching, const Node *p, Span span) {
  if (!w->is_final_query)
    return node_query(w, p, span);
  size_t first = w->count, unfinished = first;
  bool has_signals = false;
  FOR_EACH_CYCLE (w, cycle, span) {
    const CachedCycle *entry = cycle_of(w, serial, p, cycle.whole.start);
    if (!entry) {
      w->count = first;
      return node_query(w, p, span);
    }
    unfinished =
        caching == CACHE_SPLIT ? w->count : first_unfinished(w, unfinished, cycle.part.start);
    add_events(w, entry, cycle.part, unfinished);
    has_signals |= entry->has_signals;
  }
  if (has_signals)
    node_query_signals(w, p, span);
  return first;
}

typedef struct Cached {
  Node node;
  uint64_t serial; // not its address, which another node may have once this one is gone
  Caching caching;
  const Node *source;
} Cached;

static void query_cached(Work *w, const Node *node, Span span) {
  const Cached *self = (const Cached *)node;
  node_query_cached(w, self->serial, self->caching, self->source, span);
}

const Node *pat_cached(Work *w, Caching caching, const Node *p) {
  if (p->query == query_cached || pat_constant(p) || pat_is_silence(p))
    return p;
  Node node = {query_cached, sizeof(Cached), p->steps};
  return &WORK_NEW(w, Cached, node, serial_next(), caching, p)->node;
}
