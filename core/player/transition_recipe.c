#include "player/transition_recipe.h"

#include "pattern/primitives.h"
#include "pattern/query_env.h"

typedef struct Switch {
  Node node;
  Frac at;
  const Node *before, *after;
} Switch;

static void query_switch(Work *w, const Node *node, Span span) {
  const Switch *own = (const Switch *)node;
  if (frac_lt(span.start, own->at))
    node_query(w, own->before, (Span){span.start, frac_min(span.stop, own->at)});
  if (frac_lt(own->at, span.stop))
    node_query(w, own->after, (Span){frac_max(span.start, own->at), span.stop});
}

const Node *pat_switch(Work *w, Frac at, const Node *before, const Node *after) {
  return NODE_NEW(w, Switch, query_switch, .at = at, .before = before, .after = after);
}

// With a planner it is a transition. Without one it is `args.old`, given at `args.now`, and
// late by its first time.
typedef struct Recipe {
  Node node;
  Planner plan;
  TransitionArgs args;
} Recipe;

static void query_recipe(Work *w, const Node *node, Span span) {
  node_query(w, recipe_render(w, node, NULL, NULL), span);
}

const Node *recipe_new(Work *w, Planner plan, TransitionArgs args) {
  return NODE_NEW(w, Recipe, query_recipe, .plan = plan, .args = args);
}

const Node *recipe_since(Work *w, Frac since, Frac origin, const Node *given) {
  const Node *recipe = recipe_new(w, NULL, (TransitionArgs){since, {origin}, .old = given});
  return node_with_steps(w, recipe, given->steps);
}

static const Node *render_transition(Work *w, const Recipe *recipe, const Transform *transform,
                                     const Node *next) {
  TransitionArgs args = recipe->args;
  const Node **others = nodes_new(w, (int64_t)args.other_count);
  for (size_t i = 0; i < args.other_count; i++)
    others[i] = recipe_render(w, args.others[i], transform, NULL);
  args.others = others;
  args.old = args.old ? recipe_render(w, args.old, transform, NULL) : pat_silence();
  args.next = next ? next : recipe_render(w, args.next, transform, NULL);
  TransitionPlan plan = recipe->plan(w, &args);
  if (plan.outcome == OUTCOME_UNENDING)
    return plan.during;
  const Node *after = plan.outcome == OUTCOME_NEW ? args.next : pat_silence();
  return pat_switch(w, plan.end, plan.during, after);
}

const Node *recipe_render(Work *w, const Node *given, const Transform *transform,
                          const Node *next) {
  work_descend(w);
  if (given->query != query_recipe)
    return transform ? transform_apply(w, transform, given) : given;
  const Recipe *recipe = (const Recipe *)given;
  if (recipe->plan)
    return render_transition(w, recipe, transform, next);
  const TransitionArgs *args = &recipe->args;
  const Node *old = pat_since(w, args->now, recipe_render(w, args->old, transform, NULL));
  return frac_sign(args->times[0]) == 0 ? old : pat_late(w, args->times[0], old);
}
