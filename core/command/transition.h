// What the rows of the transitions share. Each takes a stream, its own arguments, and a pattern.
#pragma once

#include "command/command.h"
#include "pattern/primitives.h"

// A row's `data`.
typedef struct TransitionKind {
  Planner plan;
  int default_time; // for one that takes none
  bool recalls;     // it plays the stream's earlier patterns; its time is how many
} TransitionKind;

// A row's `apply`.
void start_transition(Work *w, CommandCall *call, const CommandArg *a);

// The plan that plays `during` for the transition's first time, and then the new pattern.
static inline TransitionPlan transition_for_its_time(Work *w, const TransitionArgs *args,
                                                     const Node *during) {
  return (TransitionPlan){during, frac_add(w, args->now, args->times[0])};
}
