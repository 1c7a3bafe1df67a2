// The scheduler queries the streams and gives their onsets to the outputs.
//
// It has no thread or time of its own. Each tick, scheduler_run is given a clock, and brings each
// output as far ahead of that clock as the output wants to be, in passes (pass.h).
//
// In real time a tick gives each stream only a little work. A stream that needs more is *heavy*,
// and is left to scheduler_run_heavy, which a worker thread calls. That makes the same passes, just
// behind the ticks, so a heavy stream keeps no light one waiting. Without a worker, a tick plays
// every stream, and the result depends only on the clock.
//
// locks.h has the locks. Apart from the first two, the functions here need the state lock.
#pragma once

#include "scheduler/clock.h"
#include "scheduler/control_checks.h"
#include "scheduler/control_values.h"
#include "scheduler/event_log.h"
#include "scheduler/faders.h"
#include "scheduler/locks.h"
#include "scheduler/onset_counters.h"
#include "scheduler/stream.h"

typedef enum FallbackState { FALLBACK_UNREPORTED, FALLBACK_PLAYING, FALLBACK_IDLE } FallbackState;

// An output, and how far it is scheduled. See output_slots.h.
typedef struct OutputSlot {
  Output *output;
  const Output *primary;       // if not NULL, `output` plays only while this one is absent
  const char *fallback_reason; // why there is no better fallback, or NULL
  FallbackState reported;      // what the user was last told about that
  Frac served;      // onsets before this are sent or on their way: too late for a command
  Frac settled;     // the same, but without a tick's pass in progress; the worker stops here
  Frac panic_at;    // the cycle of the last panic that it was given
  double ticked_at; // the clock's seconds at its latest tick
  bool was_playing; // there were streams then; if not, ticks are rare
  bool is_ringing;  // a copy of the output's, which may change without the state lock
  bool was_overdue; // as the user was last told
} OutputSlot;

typedef struct Scheduler {
  SchedulerLocks locks;
  OutputSlot slots[MAX_OUTPUTS];
  size_t slot_count;
  Stream *streams;
  TimedState timed_state;
  Faders faders;
  Pattern *sections; // holds the Sections, or is NULL
  Frac end;          // nothing is played from here on
  double last_due;   // the latest `seconds` of any cue so far
  bool has_worker;   // something calls scheduler_run_heavy
  bool has_reported_late_host, has_refused_tempo, is_unheard;
  double min_nudge;           // in seconds; an onset is not moved earlier than by this
  size_t lead;                // the slot whose onsets go in the event log
  Frac lead_from;             // the previous lead has logged those before this
  double load, load_faded_at; // of all the streams; see overload_guard.h
  EventLog event_log;
  ControlValues *control_values;
  Counters counters;
  ControlChecks checks;
  MessageQueue messages;
  // May be NULL. It is told, with the state lock, before a stream falls back at `cycle`.
  void (*on_fallback)(void *data, const Stream *stream, Frac cycle);
  void *fallback_data;
  Work work; // for a command's arithmetic; each tick resets it

  // These are under the outputs lock instead.
  MessageQueue console; // what the outputs post, and the lines that are being written
  Work tick_work;
} Scheduler;

// For a program to set before it has players. It is called, on any thread, with the errno of a
// player that does nothing but print and can do that no more.
extern void (*scheduler_on_unheard)(int error);

// Returns false when memory has run out. Free it in either case, which closes the outputs too.
bool scheduler_init(Scheduler *scheduler, Frac end);
void scheduler_free(Scheduler *scheduler);

// One tick. A real clock is kept in step with any output that has a clock of its own.
// This and the next let go of the state lock for every query and onset.
void scheduler_run(Scheduler *scheduler, Clock *clock);

// Brings the heavy streams up to where the ticks have brought the rest. `w` is the worker's own.
void scheduler_run_heavy(Scheduler *scheduler, Clock *clock, Work *w);

// Whether a heavy stream is behind the rest.
bool scheduler_has_heavy_work(const Scheduler *scheduler);

// Fills in a cue's place in time, but for `due`.
void scheduler_place(const Scheduler *scheduler, Work *w, const Clock *clock, Cue *cue);

// The stream of that name, or NULL.
static inline Stream *scheduler_find(const Scheduler *scheduler, const char *name) {
  Stream *stream = scheduler->streams;
  while (stream && !stream_is_named(stream, name))
    stream = stream->next;
  return stream;
}

// As stream_fall_back.
static inline void scheduler_fall_back(Scheduler *scheduler, Stream *stream, StreamSegment *segment,
                                       Frac cycle, const char *why) {
  if (scheduler->on_fallback)
    scheduler->on_fallback(scheduler->fallback_data, stream, cycle);
  stream_fall_back(stream, segment, cycle, why, &scheduler->messages);
}

// Takes over a stream that has segments and no cursors. They go to the stream of the same name, if
// there is one.
void scheduler_adopt(Scheduler *scheduler, Stream *stream);

// Frees the names of the streams that have ended by `cycle`. A stream that takes such a name is
// new, and comes last, whether or not every output has finished with the old one.
void scheduler_retire(Scheduler *scheduler, Frac cycle);

// The farthest that any stream displaces an onset, in cycles. It needs the state lock.
double scheduler_reach(const Scheduler *scheduler);
