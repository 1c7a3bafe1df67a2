// Transitions: the patterns that lead from what a stream plays to what it is to play next.
#pragma once

#include "pattern/node.h"

enum { MAX_TRANSITION_TIMES = 2, MAX_REMEMBERED = 16 };

// What a transition starts from.
typedef struct TransitionArgs {
  Frac now;
  Frac times[MAX_TRANSITION_TIMES]; // its arguments, none below 0
  const Node *old, *next;
  const Node *const *earlier; // the patterns that the stream was given before, the latest first
  size_t earlier_count;
} TransitionArgs;

typedef enum Outcome { OUTCOME_NEW, OUTCOME_SILENCE, OUTCOME_UNENDING } Outcome;

// `during` plays until `end`, and then the outcome.
typedef struct TransitionPlan {
  const Node *during;
  Frac end;
  Outcome outcome;
} TransitionPlan;

typedef struct Transition {
  const char *name;
  TransitionPlan (*plan)(Work *w, const TransitionArgs *args);
  const char *time_names[MAX_TRANSITION_TIMES]; // of those that the user gives
  int default_time;                             // for one that segments none
  bool recalls; // it is made of `earlier` patterns, and not of the old one
} Transition;

// NULL if there is none of that name.
const Transition *transition_named(const char *name);

// The whole of it, as one pattern.
const Node *transition_plan_pattern(Work *w, TransitionPlan plan, const Node *next);
