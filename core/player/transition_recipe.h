// A transition is a pattern that leads from what a stream plays to what it is to play next.
//
// A stream keeps it as a recipe: the plan, and the patterns that go into it. The transform of `all`
// applies to each of those and not to the result, so under another transform it is simply planned
// again, and goes on in time.
#pragma once

#include "pattern/transform.h"

enum { MAX_TRANSITION_TIMES = 3 };

// What a plan starts from. Times are in the cycles that the patterns count.
typedef struct TransitionArgs {
  Frac now;
  Frac times[MAX_TRANSITION_TIMES]; // the command's arguments, none below 0
  const Node *old, *next;
  const Node *const *others; // whatever else the command gave it
  size_t other_count;
} TransitionArgs;

typedef enum Outcome { OUTCOME_NEW, OUTCOME_SILENCE, OUTCOME_UNENDING } Outcome;

// `during` plays until `end`, and then the outcome.
typedef struct TransitionPlan {
  const Node *during;
  Frac end;
  Outcome outcome;
} TransitionPlan;

// It must depend only on the time at which an event starts, so that slicing changes nothing.
typedef TransitionPlan (*Planner)(Work *w, const TransitionArgs *args);

// `before` until `at`, and `after` from then on.
const Node *pat_switch(Work *w, Frac at, const Node *before, const Node *after);

// The recipe of a transition. As a pattern, it plays without a transform.
const Node *recipe_new(Work *w, Planner plan, TransitionArgs args);

// An earlier pattern or recipe as a part of one, with its triggers counting from its own cycle
// `since`, and its cycle 0 at `origin`.
const Node *recipe_since(Work *w, Frac since, Frac origin, const Node *given);

// What is heard of a recipe or a plain pattern under `transform`, which may be NULL. `next` stands
// for a recipe's new pattern if it is not NULL, and has been transformed already.
const Node *recipe_render(Work *w, const Node *given, const Transform *transform, const Node *next);
