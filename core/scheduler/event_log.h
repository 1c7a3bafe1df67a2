// A Diary keeps the onsets and beats that have been played, in time order, until they are heard.
#pragma once

#include "scheduler/output.h"
#include "scheduler/timed_state.h"

// A beat has no stream and no controls.
static inline bool cue_is_beat(const Cue *cue) {
  return !cue->controls;
}

typedef struct Diary {
  bool is_open; // if not, nothing is written in it
  bool has_overflowed;
  Cue *cues; // those from `first` to `end` are still in it
  size_t first, end, capacity;
  Work works[2]; // one holds all that the cues point to, and the other is spare
  size_t work_in_use;
  Frac beats_until;
} Diary;

void diary_init(Diary *diary, bool is_open);
void diary_free(Diary *diary);

void diary_add(Diary *diary, const Cue *cue, Mailbox *mailbox);

// Adds the beats from where it last stopped up to `until`. They are counted as the patterns count.
void diary_add_beats(Diary *diary, const Clock *clock, const Desk *desk, Frac until,
                     Mailbox *mailbox);

// The earliest, or NULL. It lasts until more is added.
static inline const Cue *diary_first(const Diary *diary) {
  return diary->first < diary->end ? &diary->cues[diary->first] : NULL;
}

void diary_forget(Diary *diary, double before_seconds);

// A copy that points to nothing outside `w`.
Cue cue_copy(Work *w, const Cue *cue);

// For work_try: replaces the Cue at `data` with such a copy.
void cue_copy_task(Work *w, void *data);
