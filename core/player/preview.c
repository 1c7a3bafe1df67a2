#include "player/preview.h"

#include "player/frontier.h"
#include "player/player_internal.h"

// ---- Streams ----

static bool copy_segments(Stream *copy, const Stream *stream) {
  StreamSegment **link = &copy->segments;
  for (const StreamSegment *each = stream ? stream->segments : NULL; each; each = each->next) {
    if (!(*link = segment_copy(each)))
      return false;
    link = &(*link)->next;
  }
  return true;
}

// Of several patterns for the same cycle only the last counts. Passing the others over keeps a long
// run of commands from costing its square in copies.
static bool supersedes(const PendingChange *later, const PendingChange *earlier) {
  return later->kind == PENDING_PATTERN && earlier->kind == PENDING_PATTERN &&
         frac_eq(later->stream->segments->from, earlier->stream->segments->from);
}

static bool apply_queue(Stream *copy, const PendingChange *queue) {
  const PendingChange *last = NULL;
  for (const PendingChange *change = queue; change; change = change->next) {
    if (!pending_affects(change, copy))
      continue;
    if (last && !supersedes(change, last) && !pending_apply_copy(last, copy))
      return false;
    last = change;
  }
  return !last || pending_apply_copy(last, copy);
}

Stream *player_preview_stream(Player *player, const char *name) {
  Stream *copy = stream_new(name);
  player_enter(player);
  bool is_done = copy && copy_segments(copy, scheduler_find(&player->scheduler, name)) &&
                 apply_queue(copy, player->changes);
  player_leave(player);
  if (is_done)
    return copy;
  stream_free(copy);
  return NULL;
}

// ---- The timed state ----

// `last`, or a queued change that comes between it and `cycle`.
static const StateChange *last_queued(const Player *player, const StateChange *last,
                                      ChangeKind kind, const char *stream, Frac cycle) {
  for (const PendingChange *change = player->changes; change; change = change->next) {
    const StateChange *state = change->state;
    if (state && state_change_decides(state, kind, stream) && frac_le(state->from, cycle) &&
        (!last || frac_le(last->from, state->from)))
      last = state;
  }
  return last;
}

bool player_change_at(Player *player, ChangeKind kind, const char *stream, Frac cycle,
                      StateChange *copy) {
  player_enter(player);
  const StateChange *applied = timed_state_at(&player->scheduler.timed_state, kind, stream, cycle);
  const StateChange *last = last_queued(player, applied, kind, stream, cycle);
  if (last) {
    *copy = (StateChange){last->kind, last->from, stream, last->number, last->shift, last->pattern};
    if (last != applied && kind == CHANGE_SET_CYCLE) // see set_cycle in pending_change.c
      copy->shift = clock_position_sum(last->shift, last->from);
    if (last->pattern)
      pattern_retain(last->pattern);
  }
  player_leave(player);
  return last != NULL;
}

static const StateChange *sooner(const StateChange *best, const StateChange *change,
                                 ChangeKind kind, Frac after) {
  bool counts = change && change->kind == kind && frac_lt(after, change->from);
  return counts && (!best || frac_lt(change->from, best->from)) ? change : best;
}

bool player_next_change(Player *player, ChangeKind kind, Frac after, Frac *cycle) {
  const StateChange *best = NULL;
  player_enter(player);
  for (const StateChange *each = player->scheduler.timed_state.changes; each; each = each->next)
    best = sooner(best, each, kind, after);
  for (const PendingChange *change = player->changes; change; change = change->next)
    best = sooner(best, change->state, kind, after);
  if (best)
    *cycle = best->from;
  player_leave(player);
  return best != NULL;
}

Frac player_shift(Player *player, Frac cycle) {
  player_enter(player);
  cycle = frac_max(cycle, player->clock.cycle);
  player_leave(player);
  StateChange last;
  return player_change_at(player, CHANGE_SET_CYCLE, NULL, cycle, &last) ? last.shift : frac_int(0);
}

double player_cps(Player *player, Frac cycle) {
  player_enter(player);
  cycle = frac_max(cycle, player_frontier(player));
  const StateChange *queued = last_queued(player, NULL, CHANGE_TEMPO, NULL, cycle);
  double cps = queued ? queued->number : clock_cps_at(&player->clock, cycle);
  player_leave(player);
  return cps;
}
