// A ChangeSet collects the changes of one command, which then reach the player together or not at
// all. Everything slow (building patterns, trying them, loading samples) is done while collecting,
// without the player's lock, and so on any thread.
#pragma once

#include "player/pending_change.h"

// A pattern that calls its host, and that the player may hold from now on.
typedef struct HostPattern {
  struct HostPattern *next;
  Pattern *pattern;
} HostPattern;

typedef struct ChangeSet {
  // Set by the caller.
  Player *player;
  Frac at; // the cycle from which the changes hold; an output that is past it goes on from there
  bool is_on_grid;    // so they are cancelled by a later command that takes effect sooner
  bool is_from_input; // from OSC or MIDI: they are never queued behind the host's
  int64_t owner;      // marks the streams that it starts, for the host's own use
  // May be NULL. Runs a task that queries the host's functions, under the host's time limit.
  void (*watch)(Work *w, void *host, Task task, void *data);
  void *host;

  // Each is new, so a host whose functions can be collected keeps them while the pattern has other
  // references than its own. The list is in the Work.
  HostPattern *host_patterns;

  // Its own.
  bool is_late; // the clock had passed `at`, which was moved up to it
  PendingChange *first, *last;
  Stream *previews;
} ChangeSet;

// Runs `task`, which adds the changes, and then submits them. It is run again if another thread has
// changed the sections that it started from.
void changes_make(Work *w, ChangeSet *set, Task task, void *data);

// ---- Within that task ----

// Its `from` is set here. A CHANGE_SET_CYCLE's shift is counted from where it takes effect.
void changes_add(Work *w, ChangeSet *set, StateChange change);

// Likewise from another cycle than the set's.
void changes_add_at(Work *w, ChangeSet *set, Frac from, StateChange change);

// A change that gives a stream a copy of `model`. Returns the stream that holds that copy.
Stream *changes_add_segment(Work *w, ChangeSet *set, PendingKind kind, const char *name,
                            const StreamSegment *model);

// The stream as it is without this set's changes. It lasts until the task ends.
const Stream *changes_preview(Work *w, ChangeSet *set, const char *name);

// Likewise, but with them.
const Stream *changes_outcome(Work *w, ChangeSet *set, const char *name);

// The set's own last change of that kind by `cycle`, or NULL.
const StateChange *changes_own(const ChangeSet *set, ChangeKind kind, Frac cycle);

// As player_shift, counting the set's own changes.
Frac changes_shift(const ChangeSet *set, Frac cycle);

// Every pattern that a command makes for the player passes through here. Returns it.
Pattern *changes_note(Work *w, ChangeSet *set, Pattern *pattern);
