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

typedef enum Standing { STANDING_UNTOLD, STANDING_IN, STANDING_DOWN } Standing;

typedef struct Route {
  Output *output;
  const Output *principal; // if not NULL, `output` plays only while this one is absent
  const char *excuse;      // why nothing better stands in, or NULL
  Standing standing;       // what the user was last told about that
  Frac served;             // the cycle that it has been brought to
  double served_at;        // when that was, in the clock's seconds
  bool was_playing;        // if not, it is not served often
  bool has_complained;
  bool was_overdue; // as the user was last told
} Route;

typedef struct Scheduler {
  Route routes[MOST_OUTPUTS];
  size_t route_count;
  Stream *streams;
  Desk desk;
  Frac end;        // nothing is played from here on
  double last_due; // the latest `seconds` of any cue so far
  bool has_starved, has_refused_tempo, is_unheard;
  double least_nudge;         // in seconds; an onset is not moved earlier than by this
  size_t lead;                // the route whose onsets go in the diary
  Frac lead_from;             // the route before it has put in those before this
  double load, load_faded_at; // of all the streams; see load.h
  Diary diary;
  Board *board;
  Counters counters;
  Mailbox mailbox;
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

static inline bool route_is_wanted(const Route *route) {
  return !route->principal || route->principal->is_absent;
}

// The first cycle that a command given now is sure to reach on this route.
Frac route_soonest(const Route *route, const Clock *clock);

// An output that has not answered, and has another standing in for it, is not being heard.
bool scheduler_is_heard(const Scheduler *scheduler, const Route *route);

// The cycle that a route should be brought to now.
Frac scheduler_horizon(const Scheduler *scheduler, const Clock *clock, const Route *route);

// Fills in a cue's place in time, but for `due`.
void scheduler_place(const Scheduler *scheduler, Work *w, const Clock *clock, Cue *cue);

// The stream of that name, or NULL.
Stream *scheduler_find(const Scheduler *scheduler, const char *name);

// Takes over a stream that has takes and no cursors. They go to the stream of the same name, if
// there is one.
void scheduler_adopt(Scheduler *scheduler, Stream *stream);

// The cycles up to which some output, and every output, has been served.
Frac scheduler_frontier(const Scheduler *scheduler);
Frac scheduler_rear(const Scheduler *scheduler);
