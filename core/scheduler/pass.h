// A pass brings some streams forward on one output, by a cycle at most:
//
// 1. It claims each stream, so that no other pass takes it, and queries it (pass_query.c).
// 2. It merges their onsets, and sends them in time order (pass_dispatch.c).
// 3. It moves the streams' cursors, and releases them (pass.c).
//
// It holds the state lock but for each query and each onset that it sends. Commands may then free
// any segment, so the pass's Work holds a reference to, or a copy of, all that the onsets point to.
#pragma once

#include "scheduler/scheduler.h"

// The onsets of one query that have yet to be sent, as a range of the Work's events.
typedef struct OnsetRange {
  struct OnsetRange *next;
  Stream *stream;
  int orbit;
  size_t first, end;
  size_t begin; // what `first` was before any was sent
} OnsetRange;

typedef struct Pass {
  Scheduler *scheduler;
  Clock *clock;
  OutputSlot *slot;
  Work *work;          // empty before and after
  Frac oldest;         // earlier onsets are skipped
  Frac stop;           // a slower tempo may draw it in
  bool is_worker;      // it plays the heavy streams; a tick's pass plays the rest
  size_t panics_due;   // see pass_dispatch.c
  size_t stream_first; // where the onsets of the stream that is being queried begin
  OnsetRange *ranges, **last_range;
} Pass;

static inline size_t pass_index(const Pass *pass) {
  return (size_t)(pass->slot - pass->scheduler->slots);
}

static inline bool pass_hears(const Pass *pass, const Stream *stream, Frac cycle) {
  return stream_is_always_heard(stream) ||
         timed_state_is_heard(&pass->scheduler->timed_state, stream->name, cycle);
}

// Whether the stream is the worker's to play at that cycle.
static inline bool pass_is_heavy_at(const Stream *stream, Frac cycle) {
  const StreamSegment *segment = stream_segment_at(stream, cycle);
  return segment && frac_lt(cycle, segment->progress.heavy_until);
}

// All three steps. A tick must hold the outputs lock, and the worker must not.
void pass_run(Pass *pass);

// Adds ranges for a stream from `start` towards the pass's stop. Returns how far it got.
Frac pass_query(Pass *pass, Stream *stream, Frac start);

// How many panics up to the pass's stop its output has yet to be given.
size_t pass_count_panics(const Pass *pass);

// Gives the output the onsets of all the ranges, and the panics among them.
void pass_dispatch(Pass *pass);

// Then gives it the parts of stems among them.
void pass_send_stems(Pass *pass);

// Warns of the controls that the output cannot follow, and brings the levels into range.
void pass_check_cue(Work *w, const Pass *pass, Cue *cue);

// Runs a call of the output without the state lock. Returns as work_try does.
bool pass_play_unlocked(const Pass *pass, Task play, void *data);

// Sets the tempo that the onsets at `cycle` ask for, if they are next in their ranges.
void pass_follow_tempos(Pass *pass, Frac cycle);

// Fills in a cue's place in time.
void pass_place_in_time(Work *w, const Pass *pass, Cue *cue);

// Gives the output the fades and chokes up to the pass's stop. Only a tick's pass does.
void pass_send_faders(const Pass *pass);

// Scales an onset's level by its faders, unless the output has faders of its own.
void pass_apply_faders(Work *w, const Pass *pass, Cue *cue);

// Gives an onset of a stream that fades out its level, and the time that it has left.
void pass_fade_out(Work *w, const Pass *pass, Span fade, Cue *cue);

// Likewise for a part of a stem. A voice goes on only through parts with the same controls, so an
// output that fades voices gets the level apart from those.
void pass_fade_out_part(Work *w, const Pass *pass, Span fade, Cue *part);
