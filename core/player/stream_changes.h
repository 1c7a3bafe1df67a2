// The changes that give streams their patterns. Each pattern is tried first; see validation.h.
#pragma once

#include "player/global_transform.h"
#include "player/transition_recipe.h"

// What a stream plays at the set's cycle, as a value; without a pattern or history if nothing. It
// lasts as a preview does.
StreamSegment changes_playing(Work *w, ChangeSet *set, const char *name);

// Has a stream play the latest pattern of `history`, and remember the others.
void changes_restore(Work *w, ChangeSet *set, const char *name, const StreamHistory *history);

void changes_play(Work *w, ChangeSet *set, const char *name, Pattern *pattern, int orbit);

// Plays the pattern's cycle 0, in full even if the set is late.
void changes_once(Work *w, ChangeSet *set, Pattern *pattern);

// These take a segment as it is, from its own cycle. The first two return the stream that holds it.
Stream *changes_give(Work *w, ChangeSet *set, const char *name, const StreamSegment *model);
// For a stream of its own, as `once` has.
Stream *changes_give_once(Work *w, ChangeSet *set, const char *name, const StreamSegment *model,
                          Frac until);
// For one that was made from the stream's own, and so cancels nothing.
void changes_carry_on(Work *w, ChangeSet *set, const char *name, const StreamSegment *model);

typedef struct TransitionRequest {
  Planner plan;
  Frac times[MAX_TRANSITION_TIMES];
  bool ignores_old;           // it does not play what the stream was playing
  size_t earlier_count;       // its `others` are so many of the stream's earlier patterns,
  const HostTransform *edits; // or else the old pattern and the new one, each through one of these
  size_t edit_count;
} TransitionRequest;

// The stream keeps its orbit, or gets `orbit` if it was silent.
void changes_transition(Work *w, ChangeSet *set, const char *name, Pattern *pattern, int orbit,
                        const TransitionRequest *request);

// Puts every stream through another transform of `all`, or none. What waits for a grid goes on
// waiting, and transitions and triggers go on in time.
void changes_transform_all(Work *w, ChangeSet *set, HostTransform transform);
