#include "player/change_set.h"

#include <stdlib.h>

#include "player/player_internal.h"
#include "player/preview.h"

static void *checked(Work *w, void *memory) {
  if (!memory)
    work_fail(w, "out of memory");
  return memory;
}

static void catch_up_with_clock(ChangeSet *set) {
  player_enter(set->player);
  Frac now = set->player->clock.cycle;
  set->is_late = frac_lt(set->at, now) && !journal_has_fixed_cycle(set->player);
  set->at = set->is_late ? now : set->at;
  player_leave(set->player);
}

static bool try_to_make(Work *w, ChangeSet *set, Task task, void *data) {
  catch_up_with_clock(set);
  bool is_made = work_try(w, task, data);
  for (Stream *next; set->previews; set->previews = next) {
    next = set->previews->next;
    stream_free(set->previews);
  }
  PendingChange *changes = set->first;
  set->first = set->last = NULL;
  if (!is_made) {
    pending_free(changes);
    work_rethrow(w);
  }
  return player_submit(set->player, w, changes, set->is_from_input);
}

void changes_make(Work *w, ChangeSet *set, Task task, void *data) {
  for (ChangeSet given = *set; !try_to_make(w, set, task, data);)
    *set = given;
}

// The set owns it before anything is put in it, so a failure leaks nothing.
static PendingChange *append(Work *w, ChangeSet *set, PendingKind kind) {
  PendingChange *change = checked(w, malloc(sizeof *change));
  *change = (PendingChange){.kind = kind, .is_on_grid = set->is_on_grid};
  *(set->last ? &set->last->next : &set->first) = change;
  return set->last = change;
}

void changes_add(Work *w, ChangeSet *set, StateChange change) {
  changes_add_at(w, set, set->at, change);
}

void changes_add_at(Work *w, ChangeSet *set, Frac from, StateChange change) {
  change.from = from;
  PendingChange *pending = append(w, set, PENDING_STATE);
  pending->state = checked(w, state_change_copy(change));
}

Stream *changes_add_segment(Work *w, ChangeSet *set, PendingKind kind, const char *name,
                            const StreamSegment *model) {
  PendingChange *pending = append(w, set, kind);
  pending->stream = checked(w, stream_new(name));
  pending->stream->segments = checked(w, segment_copy(model));
  return pending->stream;
}

const Stream *changes_preview(Work *w, ChangeSet *set, const char *name) {
  Stream *preview = checked(w, player_preview_stream(set->player, name));
  preview->next = set->previews;
  return set->previews = preview;
}

const Stream *changes_outcome(Work *w, ChangeSet *set, const char *name) {
  changes_preview(w, set, name);
  Stream *stream = set->previews;
  for (const PendingChange *change = set->first; change; change = change->next)
    if (pending_affects(change, stream) && !pending_apply_copy(change, stream))
      work_fail(w, "out of memory");
  return stream;
}

const StateChange *changes_own(const ChangeSet *set, ChangeKind kind, Frac cycle) {
  const StateChange *last = NULL;
  for (const PendingChange *change = set->first; change; change = change->next)
    if (change->state && change->state->kind == kind && frac_le(change->state->from, cycle))
      last = change->state;
  return last;
}

Frac changes_shift(const ChangeSet *set, Frac cycle) {
  const StateChange *own = changes_own(set, CHANGE_SET_CYCLE, cycle);
  return own ? clock_position_sum(own->shift, own->from) : player_shift(set->player, cycle);
}

Pattern *changes_note(Work *w, ChangeSet *set, Pattern *pattern) {
  if (pattern->needs_host)
    set->host_patterns = WORK_NEW(w, HostPattern, set->host_patterns, pattern);
  return pattern;
}
