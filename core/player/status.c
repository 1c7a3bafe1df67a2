// What a player is doing, as it will be once the commands that were kept back have been made.
#include "player/player_internal.h"

typedef struct Roll {
  const Player *player;
  StreamStatus *first;
} Roll;

// Adds it if it is not there.
static StreamStatus *status_of(Work *w, Roll *roll, const char *name) {
  StreamStatus **link = &roll->first;
  while (*link && strcmp((*link)->name, name) != 0)
    link = &(*link)->next;
  if (!*link) {
    const Desk *desk = &roll->player->scheduler.desk;
    Frac never = frac_int(INT64_MAX);
    *link = WORK_NEW(w, StreamStatus, .name = work_copy_text(w, name, strlen(name)),
                     .is_muted = desk_is_muted(desk, name, never),
                     .is_soloed = desk_is_soloed(desk, name, never));
  }
  return *link;
}

static void note_stream(Work *w, Roll *roll, const Stream *stream) {
  const Take *last = stream->takes;
  while (last->next)
    last = last->next;
  if (!stream->is_once)
    status_of(w, roll, stream->name)->is_playing = last->part.pattern != NULL;
}

static void note_order(StreamStatus *status, OrderKind kind) {
  if (kind == ORDER_SILENCE || kind == ORDER_PANIC)
    status->is_playing = false;
  else if (kind == ORDER_MUTE || kind == ORDER_UNMUTE)
    status->is_muted = kind == ORDER_MUTE;
  else if (kind == ORDER_SOLO || kind == ORDER_UNSOLO)
    status->is_soloed = kind == ORDER_SOLO && status->is_playing;
}

static void note_change(Work *w, Roll *roll, const Change *change) {
  if (change->stream) {
    note_stream(w, roll, change->stream);
    return;
  }
  if (change->order->kind != ORDER_VALUE && change->order->stream)
    status_of(w, roll, change->order->stream);
  for (StreamStatus *status = roll->first; status; status = status->next)
    if (order_is_for(change->order, status->name))
      note_order(status, change->order->kind);
}

static void call_roll(Work *w, void *data) {
  Roll *roll = data;
  const Scheduler *scheduler = &roll->player->scheduler;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    note_stream(w, roll, stream);
  for (const Order *order = scheduler->desk.orders; order; order = order->next)
    if (order->stream)
      status_of(w, roll, order->stream);
  for (const Change *change = roll->player->changes; change; change = change->next)
    note_change(w, roll, change);
}

const StreamStatus *player_streams(Player *player, Work *w) {
  Roll roll = {player};
  player_with_lock(player, w, call_roll, &roll);
  return roll.first;
}

static const Order *last_kept_back(const Player *player, OrderKind kind, Frac cycle) {
  const Order *last = NULL;
  for (const Change *change = player->changes; change; change = change->next)
    if (change->order && change->order->kind == kind && frac_le(change->order->from, cycle))
      last = change->order;
  return last;
}

double player_cps(Player *player, Frac cycle) {
  player_enter(player);
  cycle = frac_max(cycle, frac_max(player->clock.cycle, scheduler_frontier(&player->scheduler)));
  const Order *order = last_kept_back(player, ORDER_TEMPO, cycle);
  double cps = order ? order->number : clock_cps_at(&player->clock, cycle);
  player_leave(player);
  return cps;
}

Frac player_shift(Player *player, Work *w, Frac cycle) {
  player_enter(player);
  cycle = frac_max(cycle, player->clock.cycle);
  const Order *order = last_kept_back(player, ORDER_RECOUNT, cycle);
  Frac from = order ? order->from : frac_int(0);
  Frac shift = order ? order->shift : desk_shift(&player->scheduler.desk, cycle);
  player_leave(player);
  return clock_position(frac_add(w, from, shift));
}
