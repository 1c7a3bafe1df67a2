#include "pattern/query_env.h"

#include "base/text.h"
#include "pattern/primitives.h"

typedef struct Lookup {
  Node node;
  const char *name;
  Reading reading;
  Value otherwise;
} Lookup;

static const Node *find(Work *w, const char *name) {
  if (!w->env)
    return NULL;
  w->env->was_read = true;
  return w->env->find(w, w->env, name);
}

// Control values that `values` reads in its turn count cycles as it does.
static size_t query_values(Work *w, const Node *values, Span span) {
  const Frac *ahead = w->env->values_ahead;
  if (!ahead)
    return node_query(w, values, span);
  w->env->values_ahead = NULL;
  size_t first = node_query(w, pat_late(w, frac_neg(w, *ahead), values), span);
  w->env->values_ahead = ahead;
  return first;
}

static void query_lookup(Work *w, const Node *node, Span span) {
  const Lookup *lookup = (const Lookup *)node;
  const Node *values = find(w, lookup->name);
  size_t kept =
      values ? query_values(w, values, span) : node_query(w, pat_pure(w, lookup->otherwise), span);
  events_spend(w, kept);
  for (size_t i = kept; i < w->count; i++) {
    Event event = w->events[i];
    if (!value_try_read(w, lookup->reading, &event.value))
      event.value = lookup->otherwise;
    if (event.value.type != VALUE_NONE)
      w->events[kept++] = event;
  }
  w->count = kept;
}

const Node *pat_control_value(Work *w, const char *name, Reading reading, Value otherwise) {
  name = work_copy_text(w, name, text_name_length(w, name));
  return NODE_NEW(w, Lookup, query_lookup, .name = name, .reading = reading,
                  .otherwise = otherwise);
}

typedef struct Since {
  Node node;
  Frac since;
  const Node *source;
} Since;

static void query_since(Work *w, const Node *node, Span span) {
  const Since *own = (const Since *)node;
  QueryEnv unseen = {0}, *env = w->env ? w->env : &unseen;
  Frac outer = env->since;
  env->since = own->since;
  node_query(w, own->source, span);
  env->since = outer;
}

const Node *pat_since(Work *w, Frac since, const Node *p) {
  return NODE_NEW(w, Since, query_since, .since = since, .source = p);
}
