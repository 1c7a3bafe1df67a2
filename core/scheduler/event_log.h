// An EventLog keeps the onsets, beats and starts of sections that have been played, in time order,
// until they are heard.
#pragma once

#include "scheduler/output.h"
#include "scheduler/timed_state.h"

// A beat has no stream and no controls.
static inline bool cue_is_beat(const Cue *cue) {
  return !cue->controls && !cue->stream;
}

// The start of a section has no controls, and the section's name in place of a stream's.
static inline bool cue_is_section(const Cue *cue) {
  return !cue->controls && cue->stream;
}

typedef struct LogEntry {
  struct LogEntry *next, *previous;
  struct LogBlock *block; // the memory that it is in
  Cue cue;
} LogEntry;

// It is under the state lock, so no operation copies or moves what is already in it.
typedef struct EventLog {
  bool is_open;      // if not, nothing is written in it
  bool has_listener; // the host takes them as they are heard
  bool has_places;   // they say where all their words stand; see pattern/places.h
  bool has_overflowed;
  LogEntry *first, *last;
  size_t count;
  struct LogBlock *block; // the one that is being filled, in a ring of them
  Frac beats_until;
} EventLog;

void event_log_init(EventLog *event_log, bool is_open);
void event_log_free(EventLog *event_log);

void event_log_add(EventLog *event_log, const Cue *cue, MessageQueue *messages);

// Adds the beats from where it last stopped up to `until`. They are counted as the patterns count.
void event_log_add_beats(EventLog *event_log, Work *w, const Clock *clock,
                         const TimedState *timed_state, Frac until, MessageQueue *messages);

// There must be one.
void event_log_drop_first(EventLog *event_log);

void event_log_forget(EventLog *event_log, double before_seconds);

// A copy that points to nothing outside `w`. Of its origin it has only the places.
Cue cue_copy(Work *w, const Cue *cue);

// For work_try: replaces the Cue at `data` with such a copy.
void cue_copy_task(Work *w, void *data);
