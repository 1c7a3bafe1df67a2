// A QueryEnv is what a pattern can learn of the player that queries it. It reaches a query through
// the Work, which has none outside a player.
//
// It holds for the whole query. A player cuts its queries wherever the environment changes, so a
// change lands on the player's own cycle, however the pattern bends time.
#pragma once

#include "pattern/coercion.h"
#include "pattern/node.h"

typedef struct QueryEnv {
  // The pattern that a control value is set to, or NULL.
  const Node *(*find)(Work *w, const struct QueryEnv *env, const char *name);
  double cps;
  Frac since;    // the cycle at which the pattern was given to its stream
  bool was_read; // a query has depended on a control value or the tempo
  // Together they tell which control values hold: a serial of the latest change to any, and how
  // many changes are for later cycles.
  uint64_t last_change, changes_to_come;
  // How many cycles the patterns of control values are ahead of the one that reads them, or NULL
  // for none. A `once` starts from its own cycle 0, while they go on counting as the streams do.
  const Frac *values_ahead;
} QueryEnv;

// Equal for two environments that give a pattern the same answers.
typedef struct EnvVersion {
  uint64_t last_change, changes_to_come;
  double cps;
} EnvVersion;

static inline EnvVersion env_version(const QueryEnv *env) {
  return (EnvVersion){env->last_change, env->changes_to_come, env->cps};
}

static inline bool env_version_eq(EnvVersion version, const QueryEnv *env) {
  return version.last_change == env->last_change &&
         version.changes_to_come == env->changes_to_come && version.cps == env->cps;
}

// The control value of that name. Where it is unset or cannot be read that way, this gives
// `otherwise`, or nothing if that is a VALUE_NONE.
const Node *pat_control_value(Work *w, const char *name, Reading reading, Value otherwise);

// `p`, with its triggers counting from `since`.
const Node *pat_since(Work *w, Frac since, const Node *p);
