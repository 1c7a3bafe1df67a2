// The timed state holds the changes that bear on more than one segment: what is muted or soloed,
// the nudge, how cycles are counted, and panics. Each holds from a cycle on, so that outputs which
// are at different places all meet it on the same onset.
#pragma once

#include "time/frac.h"

typedef enum ChangeKind {
  // These four are carried out at once, and do not come to the timed state.
  CHANGE_SILENCE,
  CHANGE_CANCEL_PENDING, // drops the segments that were to start after `from`
  CHANGE_TEMPO,          // `number` cycles a second
  CHANGE_VALUE,          // a control value, whose name is in `stream`

  CHANGE_MUTE,
  CHANGE_UNMUTE,
  CHANGE_SOLO,
  CHANGE_UNSOLO,
  CHANGE_NUDGE,     // by `number` seconds
  CHANGE_SET_CYCLE, // the patterns' cycle 0 lies at `shift` on the clock
  CHANGE_PANIC,
} ChangeKind;

typedef struct StateChange {
  ChangeKind kind;
  Frac from;
  const char *stream; // NULL for all; to mute or solo there must be one
  double number;
  Frac shift;
  struct Pattern *values;
  unsigned slots_told; // of a panic: a bit for each
  bool has_come;       // it is in force, and what it overrules has been dropped
  struct StateChange *next;
} StateChange;

// All zeroes is an empty one.
typedef struct TimedState {
  StateChange *changes; // in order of `from`
  size_t count;
} TimedState;

// One block from malloc, with the stream's name in it. NULL when memory has run out.
StateChange *state_change_copy(StateChange change);

bool state_change_is_for(const StateChange *change, const char *stream);

// Takes over such a copy.
void timed_state_add(TimedState *timed_state, StateChange *change);
void timed_state_free(TimedState *timed_state);

bool timed_state_is_muted(const TimedState *timed_state, const char *stream, Frac cycle);
bool timed_state_is_soloed(const TimedState *timed_state, const char *stream, Frac cycle);

// While any stream is soloed, those that are soloed are heard, even if muted.
bool timed_state_is_heard(const TimedState *timed_state, const char *stream, Frac cycle);

double timed_state_nudge(const TimedState *timed_state, Frac cycle);
Frac timed_state_shift(const TimedState *timed_state, Frac cycle);

// Drops the changes that make no difference from `cycle` on.
void timed_state_forget(TimedState *timed_state, Frac cycle, size_t slot_count);
