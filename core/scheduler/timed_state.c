#include "scheduler/timed_state.h"

#include <stdlib.h>
#include <string.h>

#include "pattern/pattern.h"

StateChange *state_change_copy(StateChange change) {
  size_t size = change.stream ? strlen(change.stream) + 1 : 0;
  StateChange *copy = malloc(sizeof *copy + size);
  if (!copy)
    return NULL;
  *copy = change;
  if (change.stream)
    copy->stream = memcpy(copy + 1, change.stream, size);
  if (change.pattern)
    pattern_retain(change.pattern);
  return copy;
}

void state_change_free(StateChange *change) {
  if (change)
    pattern_release(change->pattern);
  free(change);
}

bool state_change_is_for(const StateChange *change, const char *stream) {
  return !change->stream || (stream && strcmp(change->stream, stream) == 0);
}

static void drop(TimedState *timed_state, StateChange **link) {
  StateChange *change = *link;
  *link = change->next;
  timed_state->count--;
  state_change_free(change);
}

void timed_state_free(TimedState *timed_state) {
  while (timed_state->changes)
    drop(timed_state, &timed_state->changes);
}

// The kind of change that this one sets or takes back.
static ChangeKind subject_of(const StateChange *change) {
  if (change->kind == CHANGE_UNMUTE)
    return CHANGE_MUTE;
  return change->kind == CHANGE_UNSOLO ? CHANGE_SOLO : change->kind;
}

bool state_change_decides(const StateChange *change, ChangeKind kind, const char *stream) {
  return subject_of(change) == kind && state_change_is_for(change, stream);
}

static bool overrules(const StateChange *later, const StateChange *earlier) {
  return state_change_decides(later, subject_of(earlier), earlier->stream);
}

// What it overrules at its own cycle would never be in force.
void timed_state_add(TimedState *timed_state, StateChange *change) {
  StateChange **link = &timed_state->changes;
  while (*link && frac_le((*link)->from, change->from)) {
    if (frac_eq((*link)->from, change->from) && overrules(change, *link))
      drop(timed_state, link);
    else
      link = &(*link)->next;
  }
  change->next = *link;
  *link = change;
  timed_state->count++;
}

const StateChange *timed_state_at(const TimedState *timed_state, ChangeKind kind,
                                  const char *stream, Frac cycle) {
  const StateChange *last = NULL;
  for (const StateChange *change = timed_state->changes; change && frac_le(change->from, cycle);
       change = change->next)
    if (state_change_decides(change, kind, stream))
      last = change;
  return last;
}

static bool is_muted(const TimedState *timed_state, const char *stream, Frac cycle) {
  const StateChange *change = timed_state_at(timed_state, CHANGE_MUTE, stream, cycle);
  return change && change->kind == CHANGE_MUTE;
}

static bool is_soloed(const TimedState *timed_state, const char *stream, Frac cycle) {
  const StateChange *change = timed_state_at(timed_state, CHANGE_SOLO, stream, cycle);
  return change && change->kind == CHANGE_SOLO;
}

bool timed_state_is_heard(const TimedState *timed_state, const char *stream, Frac cycle) {
  for (const StateChange *change = timed_state->changes; change; change = change->next)
    if (change->kind == CHANGE_SOLO && is_soloed(timed_state, change->stream, cycle))
      return is_soloed(timed_state, stream, cycle);
  return !is_muted(timed_state, stream, cycle);
}

double timed_state_nudge(const TimedState *timed_state, Frac cycle) {
  const StateChange *change = timed_state_at(timed_state, CHANGE_NUDGE, NULL, cycle);
  return change ? change->number : 0;
}

Frac timed_state_shift(const TimedState *timed_state, Frac cycle) {
  const StateChange *change = timed_state_at(timed_state, CHANGE_SET_CYCLE, NULL, cycle);
  return change ? change->shift : frac_int(0);
}

// Returns the link to `change`.
static StateChange **drop_overruled(TimedState *timed_state, const StateChange *change) {
  StateChange **link = &timed_state->changes;
  while (*link != change) {
    if (overrules(change, *link))
      drop(timed_state, link);
    else
      link = &(*link)->next;
  }
  return link;
}

// An unmute has done its work once it has dropped the mute, and a panic once each output knows.
static bool is_spent(const StateChange *change, size_t slot_count) {
  if (change->kind == CHANGE_PANIC)
    return change->slots_told == (1U << slot_count) - 1;
  return change->kind != subject_of(change);
}

void timed_state_forget(TimedState *timed_state, Frac cycle, size_t slot_count) {
  for (StateChange **link = &timed_state->changes; *link && frac_le((*link)->from, cycle);) {
    StateChange *change = *link;
    if (!change->has_come)
      link = drop_overruled(timed_state, change);
    change->has_come = true;
    if (is_spent(change, slot_count))
      drop(timed_state, link);
    else
      link = &change->next;
  }
}

void timed_state_cancel(TimedState *timed_state, Frac after) {
  for (StateChange **link = &timed_state->changes; *link;) {
    const StateChange *change = *link;
    if (frac_lt(after, change->from) && change->kind != CHANGE_TRANSFORM &&
        change->kind != CHANGE_PANIC)
      drop(timed_state, link);
    else
      link = &(*link)->next;
  }
}
