// What a player needs, besides its song, to go on from some moment. All times but `position` and
// `left_at` are in cycles from that moment. It lives in a Work.
#pragma once

#include "player/section_draft.h"

// One of the timed state, a tempo, a control value, a fade or a counter. A CHANGE_SET_CYCLE's
// `shift` is the cycle that it jumps to.
typedef struct SavedChange {
  struct SavedChange *next;
  StateChange change;
  bool is_left_alone; // a control value that is a pattern which cannot be written down
} SavedChange;

// A stream of a visit's section that has been silenced, and so neither plays nor fades out.
typedef struct StoppedStream {
  struct StoppedStream *next;
  size_t visit; // an index
  const char *name;
} StoppedStream;

typedef struct SavedState {
  Frac position; // as the patterns count
  double cps;
  SavedChange *changes, *last_change; // those for one subject are in order
  Visit *visits;
  size_t visit_count;
  StoppedStream *stopped;
  Section *left; // only their names and `left_at`
  size_t left_count;
} SavedState;

static inline SavedChange *saved_state_add(Work *w, SavedState *state, StateChange change) {
  SavedChange *saved = WORK_NEW(w, SavedChange, NULL, change);
  *(state->last_change ? &state->last_change->next : &state->changes) = saved;
  return state->last_change = saved;
}

// The section that has been gone to by that moment, or NULL.
static inline const char *saved_state_section(const SavedState *state) {
  Sections sections = {.visits = state->visits, .visit_count = state->visit_count};
  const Visit *visit = sections_visit_at(&sections, frac_int(0));
  return visit ? visit->section : NULL;
}

// The state at what is being heard, or at the set's cycle if the clock has yet to get there. It
// counts the changes that are queued, and each fill is as fill_recording.h makes it.
SavedState player_save(Work *w, const ChangeSet *set);

// Has the player go on from `state` at the set's cycle, which no output may have been given.
void changes_restore_state(Work *w, ChangeSet *set, const SavedState *state);
