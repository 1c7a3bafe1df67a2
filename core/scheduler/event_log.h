// A EventLog keeps the onsets and beats that have been played, in time order, until they are heard.
#pragma once

#include "scheduler/output.h"
#include "scheduler/timed_state.h"

// A beat has no stream and no controls.
static inline bool cue_is_beat(const Cue *cue) {
  return !cue->controls;
}

typedef struct EventLog {
  bool is_open; // if not, nothing is written in it
  bool has_overflowed;
  Cue *cues; // those from `first` to `end` are still in it
  size_t first, end, capacity;
  Work works[2]; // one holds all that the cues point to, and the other is spare
  size_t work_in_use;
  Frac beats_until;
} EventLog;

void event_log_init(EventLog *event_log, bool is_open);
void event_log_free(EventLog *event_log);

void event_log_add(EventLog *event_log, const Cue *cue, MessageQueue *messages);

// Adds the beats from where it last stopped up to `until`. They are counted as the patterns count.
void event_log_add_beats(EventLog *event_log, const Clock *clock, const TimedState *timed_state,
                         Frac until, MessageQueue *messages);

// The earliest, or NULL. It lasts until more is added.
static inline const Cue *event_log_first(const EventLog *event_log) {
  return event_log->first < event_log->end ? &event_log->cues[event_log->first] : NULL;
}

void event_log_forget(EventLog *event_log, double before_seconds);

// A copy that points to nothing outside `w`.
Cue cue_copy(Work *w, const Cue *cue);

// For work_try: replaces the Cue at `data` with such a copy.
void cue_copy_task(Work *w, void *data);
