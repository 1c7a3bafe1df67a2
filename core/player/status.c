// What a player is doing, as it will be once the commands that were kept back have been made.
#include "player/player_internal.h"

typedef struct StatusList {
  const Player *player;
  StreamStatus *first;
} StatusList;

// Adds it if it is not there.
static StreamStatus *status_of(Work *w, StatusList *roll, const char *name) {
  StreamStatus **link = &roll->first;
  while (*link && strcmp((*link)->name, name) != 0)
    link = &(*link)->next;
  if (!*link) {
    const TimedState *timed_state = &roll->player->scheduler.timed_state;
    Frac never = frac_int(INT64_MAX);
    *link = WORK_NEW(w, StreamStatus, .name = work_copy_text(w, name, strlen(name)),
                     .is_muted = timed_state_is_muted(timed_state, name, never),
                     .is_soloed = timed_state_is_soloed(timed_state, name, never));
  }
  return *link;
}

static void note_stream(Work *w, StatusList *roll, const Stream *stream) {
  const StreamSegment *last = stream->segments;
  while (last->next)
    last = last->next;
  if (!stream->is_once)
    status_of(w, roll, stream->name)->is_playing = last->current.pattern != NULL;
}

static void note_order(StreamStatus *status, ChangeKind kind) {
  if (kind == CHANGE_SILENCE || kind == CHANGE_PANIC)
    status->is_playing = false;
  else if (kind == CHANGE_MUTE || kind == CHANGE_UNMUTE)
    status->is_muted = kind == CHANGE_MUTE;
  else if (kind == CHANGE_SOLO || kind == CHANGE_UNSOLO)
    status->is_soloed = kind == CHANGE_SOLO && status->is_playing;
}

static void note_change(Work *w, StatusList *roll, const PendingChange *change) {
  if (change->stream) {
    note_stream(w, roll, change->stream);
    return;
  }
  if (change->order->kind != CHANGE_VALUE && change->order->stream)
    status_of(w, roll, change->order->stream);
  for (StreamStatus *status = roll->first; status; status = status->next)
    if (state_change_is_for(change->order, status->name))
      note_order(status, change->order->kind);
}

static void call_roll(Work *w, void *data) {
  StatusList *roll = data;
  const Scheduler *scheduler = &roll->player->scheduler;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    note_stream(w, roll, stream);
  for (const StateChange *order = scheduler->timed_state.changes; order; order = order->next)
    if (order->stream)
      status_of(w, roll, order->stream);
  for (const PendingChange *change = roll->player->changes; change; change = change->next)
    note_change(w, roll, change);
}

const StreamStatus *player_streams(Player *player, Work *w) {
  StatusList roll = {player};
  player_with_lock(player, w, call_roll, &roll);
  return roll.first;
}

static const StateChange *last_kept_back(const Player *player, ChangeKind kind, Frac cycle) {
  const StateChange *last = NULL;
  for (const PendingChange *change = player->changes; change; change = change->next)
    if (change->order && change->order->kind == kind && frac_le(change->order->from, cycle))
      last = change->order;
  return last;
}

double player_cps(Player *player, Frac cycle) {
  player_enter(player);
  cycle = frac_max(cycle, frac_max(player->clock.cycle, scheduler_frontier(&player->scheduler)));
  const StateChange *order = last_kept_back(player, CHANGE_TEMPO, cycle);
  double cps = order ? order->number : clock_cps_at(&player->clock, cycle);
  player_leave(player);
  return cps;
}

Frac player_shift(Player *player, Work *w, Frac cycle) {
  player_enter(player);
  cycle = frac_max(cycle, player->clock.cycle);
  const StateChange *order = last_kept_back(player, CHANGE_SET_CYCLE, cycle);
  Frac from = order ? order->from : frac_int(0);
  Frac shift = order ? order->shift : timed_state_shift(&player->scheduler.timed_state, cycle);
  player_leave(player);
  return clock_position(frac_add(w, from, shift));
}
