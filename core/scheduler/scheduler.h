// The scheduler queries the streams and gives their onsets to the outputs.
//
// It has no thread, lock or idea of time of its own. It is run with a clock, and brings each output
// as far ahead of that clock as the output wants to be.
#pragma once

#include "scheduler/clock.h"
#include "scheduler/control_values.h"
#include "scheduler/counters.h"
#include "scheduler/event_log.h"
#include "scheduler/stream.h"

typedef enum FallbackState { FALLBACK_UNREPORTED, FALLBACK_PLAYING, FALLBACK_IDLE } FallbackState;

typedef struct OutputSlot {
  Output *output;
  const Output *primary;       // if not NULL, `output` plays only while this one is absent
  const char *fallback_reason; // why nothing better stands in, or NULL
  FallbackState reported;      // what the user was last told about that
  Frac served;                 // the cycle that it has been brought to
  double served_at;            // when that was, in the clock's seconds
  bool was_playing;            // if not, it is not served often
  bool has_complained;
  bool was_overdue; // as the user was last told
} OutputSlot;

typedef struct Scheduler {
  OutputSlot slots[MAX_OUTPUTS];
  size_t slot_count;
  Stream *streams;
  TimedState timed_state;
  Frac end;        // nothing is played from here on
  double last_due; // the latest `seconds` of any cue so far
  bool has_starved, has_refused_tempo, is_unheard;
  double min_nudge;           // in seconds; an onset is not moved earlier than by this
  size_t lead;                // the slot whose onsets go in the event log
  Frac lead_from;             // the slot before it has put in those before this
  double load, load_faded_at; // of all the streams; see load.h
  EventLog event_log;
  ControlValues *control_values;
  Counters counters;
  MessageQueue messages;
  Work work;
} Scheduler;

// For a program to set before it has players. It is called, on any thread, with the errno of a
// player that does nothing but print and can do that no more.
extern void (*scheduler_on_unheard)(int error);

void scheduler_init(Scheduler *scheduler, Frac end);

// Closes the outputs too.
void scheduler_free(Scheduler *scheduler);

// A real clock is kept in step with any output that has a clock of its own.
void scheduler_run(Scheduler *scheduler, Clock *clock);

static inline bool slot_is_wanted(const OutputSlot *slot) {
  return !slot->primary || slot->primary->is_absent;
}

// The first cycle that a command given now is sure to reach on this slot.
Frac slot_soonest(const OutputSlot *slot, const Clock *clock);

// An output that has not answered, and has another standing in for it, is not being heard.
bool scheduler_is_heard(const Scheduler *scheduler, const OutputSlot *slot);

// The cycle that a slot should be brought to now.
Frac scheduler_horizon(const Scheduler *scheduler, const Clock *clock, const OutputSlot *slot);

// Fills in a cue's place in time, but for `due`.
void scheduler_place(const Scheduler *scheduler, Work *w, const Clock *clock, Cue *cue);

// The stream of that name, or NULL.
Stream *scheduler_find(const Scheduler *scheduler, const char *name);

// Takes over a stream that has segments and no cursors. They go to the stream of the same name, if
// there is one.
void scheduler_adopt(Scheduler *scheduler, Stream *stream);

// The cycles up to which some output, and every output, has been served.
Frac scheduler_frontier(const Scheduler *scheduler);
Frac scheduler_rear(const Scheduler *scheduler);
