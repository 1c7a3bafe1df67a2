// The state that bears on more than one stream or segment: what is muted or soloed, the nudge, the
// transform of `all`, how cycles are counted, and panics. It is a list of changes, each of which
// holds from a cycle on, so that outputs which are at different places meet it on the same onset.
#pragma once

#include "time/frac.h"

typedef enum ChangeKind {
  // These are applied elsewhere: to the streams, the clock, the control values, the faders and so
  // on.
  CHANGE_SILENCE,
  CHANGE_TEMPO,    // `number` cycles a second
  CHANGE_VALUE,    // the control value that `stream` names is `pattern`, or unset for NULL
  CHANGE_FADE,     // to the level `number`, over `shift` cycles
  CHANGE_CHOKE,    // at once, or over `shift` cycles for a section that fades out
  CHANGE_SECTIONS, // cancels what sections have planned from here on; `pattern` holds new Sections
  CHANGE_COUNTER,  // the counter that `stream` names last gave `number`
  CHANGE_RESET,    // for a restore: ends fills and fades of sections, counters, and what waits

  CHANGE_MUTE,
  CHANGE_UNMUTE,
  CHANGE_SOLO,
  CHANGE_UNSOLO,
  CHANGE_NUDGE,     // by `number` seconds
  CHANGE_SET_CYCLE, // the patterns' cycle 0 lies at `shift` on the clock
  CHANGE_TRANSFORM, // `pattern` holds what `all` was given, or is NULL
  CHANGE_PANIC,
} ChangeKind;

typedef struct StateChange {
  ChangeKind kind;
  Frac from;
  const char *stream; // NULL for all; to mute or solo there must be one
  double number;
  Frac shift;
  struct Pattern *pattern;
  unsigned slots_told; // of a panic: a bit for each
  bool has_come;       // it is in force, and what it overrules has been dropped
  struct StateChange *next;
} StateChange;

// All zeroes is an empty one.
typedef struct TimedState {
  StateChange *changes; // in order of `from`
  size_t count;
} TimedState;

// A copy that owns its stream's name and a reference to its pattern. NULL when memory has run out.
StateChange *state_change_copy(StateChange change);
void state_change_free(StateChange *change); // NULL is allowed

bool state_change_is_for(const StateChange *change, const char *stream);

// Whether it sets or takes back `kind` for that stream, or for NULL the whole player.
bool state_change_decides(const StateChange *change, ChangeKind kind, const char *stream);

// Takes over such a copy.
void timed_state_add(TimedState *timed_state, StateChange *change);
void timed_state_free(TimedState *timed_state);

// The last change that decides `kind` at `cycle`, or NULL.
const StateChange *timed_state_at(const TimedState *timed_state, ChangeKind kind,
                                  const char *stream, Frac cycle);

// While any stream is soloed, those that are soloed are heard, even if muted.
bool timed_state_is_heard(const TimedState *timed_state, const char *stream, Frac cycle);

double timed_state_nudge(const TimedState *timed_state, Frac cycle);
Frac timed_state_shift(const TimedState *timed_state, Frac cycle);

// Drops the changes that make no difference from `cycle` on.
void timed_state_forget(TimedState *timed_state, Frac cycle, size_t slot_count);

// Drops the mutes, solos, nudges and jumps that wait for a later cycle.
void timed_state_cancel(TimedState *timed_state, Frac after);
