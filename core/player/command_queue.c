// How commands reach the scheduler: at once, or kept back to arrive together or not at all.
#include <stdlib.h>

#include "player/player_internal.h"

static Frac unsent(const Player *player) {
  return frac_max(player->clock.cycle, scheduler_frontier(&player->scheduler));
}

Frac player_unsent(Player *player, Frac from) {
  player_enter(player);
  const Clock *clock = &player->clock;
  from = frac_max(from, unsent(player));
  for (size_t i = 0; i < player->scheduler.slot_count && clock->is_running; i++)
    from = frac_max(from, slot_soonest(&player->scheduler.slots[i], clock));
  player_leave(player);
  return from;
}

// ---- Making changes ----

static bool silence(Scheduler *scheduler, const StateChange *order) {
  for (size_t i = 0; i < scheduler->slot_count && !order->stream; i++) {
    Output *output = scheduler->slots[i].output;
    if (output->hush)
      output->hush(output, order->from);
  }
  bool is_done = true;
  for (Stream *stream = scheduler->streams; stream; stream = stream->next) {
    if (order->stream && !stream_is_named(stream, order->stream))
      continue;
    StreamSegment *segment = segment_new_silence(order->from);
    if (segment)
      stream_insert(stream, segment);
    is_done &= segment != NULL;
  }
  return is_done;
}

static void withdraw(Scheduler *scheduler, const StateChange *order) {
  for (Stream *stream = scheduler->streams; stream; stream = stream->next) {
    if (order->stream && !stream_is_named(stream, order->stream))
      continue;
    stream_withdraw(stream, order->from);
    stream_recount(stream, &scheduler->timed_state);
  }
}

static bool add_to_timed_state(Scheduler *scheduler, StateChange order) {
  StateChange *copy = state_change_copy(order);
  if (copy)
    timed_state_add(&scheduler->timed_state, copy);
  return copy != NULL;
}

static bool mute_all(Scheduler *scheduler, StateChange order) {
  bool is_done = true;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next) {
    order.stream = stream->name;
    is_done &= stream->is_once || add_to_timed_state(scheduler, order);
  }
  return is_done;
}

static bool recount(Scheduler *scheduler, StateChange order) {
  bool is_done = add_to_timed_state(scheduler, order);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    stream_recount(stream, &scheduler->timed_state);
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    Output *output = scheduler->slots[i].output;
    if (output->recount)
      output->recount(output, order.from, order.shift);
  }
  return is_done;
}

// The order comes with the shift that it would have at cycle 0, as its place may still move.
static void place_recount(Work *w, void *data) {
  StateChange *order = data;
  order->shift = clock_position(frac_add(w, order->shift, order->from));
}

static bool carry_out(Player *player, StateChange order) {
  Scheduler *scheduler = &player->scheduler;
  switch (order.kind) {
    case CHANGE_SILENCE: return silence(scheduler, &order);
    case CHANGE_PANIC: return silence(scheduler, &order) && add_to_timed_state(scheduler, order);
    case CHANGE_CANCEL_PENDING: withdraw(scheduler, &order); return true;
    case CHANGE_TEMPO:
      order.from = frac_max(order.from, unsent(player));
      player_invalidate_prefetched(player, order.from);
      return clock_set_tempo(&player->clock, order.from, order.number);
    case CHANGE_VALUE: return player_put_value(player, order.stream, order.values, order.from);
    case CHANGE_SET_CYCLE:
      order.from = frac_max(order.from, unsent(player));
      return work_try(&scheduler->work, place_recount, &order) && recount(scheduler, order);
    case CHANGE_MUTE:
      return order.stream ? add_to_timed_state(scheduler, order) : mute_all(scheduler, order);
    case CHANGE_SOLO: // a slip of the finger must not silence everything
      return !order.stream || !scheduler_find(scheduler, order.stream) ||
             add_to_timed_state(scheduler, order);
    default: return add_to_timed_state(scheduler, order);
  }
}

static void apply(Player *player, StateChange order) {
  if (!carry_out(player, order))
    messages_post(&player->scheduler.messages, TOPIC_NOTICE, "out of memory: a command was lost");
  monitor_wake(player->monitor);
}

static void free_order(StateChange *order) {
  if (order)
    pattern_release(order->values);
  free(order);
}

void player_commit(Player *player) {
  if (player->open_transactions > 0)
    return;
  while (player->changes) {
    PendingChange *change = player->changes;
    player->changes = change->next;
    if (change->stream)
      scheduler_adopt(&player->scheduler, change->stream);
    else
      apply(player, *change->order);
    free_order(change->order);
    free(change);
  }
  player->last_change = &player->changes;
  player->change_count = 0;
}

static bool is_valid(StateChange order) {
  return order.kind != CHANGE_TEMPO || clock_is_tempo(order.number);
}

bool player_post_change(Player *player, StateChange order) {
  if (!is_valid(order))
    return false;
  player_enter(player);
  order.from = player->clock.cycle;
  bool is_crowded = player_is_crowded(player, &order);
  if (!is_crowded)
    apply(player, order);
  else if (!player->has_lost_interjection)
    messages_post(&player->scheduler.messages, TOPIC_NOTICE,
                  "too many commands at once: the limit is %d, and more are ignored",
                  LIMIT_PLAYER_WAITING_COMMANDS);
  player->has_lost_interjection |= is_crowded;
  player_leave(player);
  return true;
}

// ---- Keeping them back ----

static void discard(PendingChange change) {
  if (change.stream)
    stream_free(change.stream);
  free_order(change.order);
}

typedef struct Submission {
  Player *player;
  PendingChange change;
} Submission;

static void enlist(Work *w, void *data) {
  Submission *submission = data;
  Player *player = submission->player;
  PendingChange *change = &submission->change;
  player_admit(w, player, change);
  PendingChange *kept = change->stream || change->order ? malloc(sizeof *kept) : NULL;
  if (!kept)
    work_fail(w, "out of memory");
  *kept = *change;
  *player->last_change = kept;
  player->last_change = &kept->next;
  player->change_count++;
}

void player_submit(Player *player, Work *w, PendingChange change) {
  player_enter(player);
  bool is_enlisted = work_try(w, enlist, &(Submission){player, change});
  if (is_enlisted && !player->is_held)
    player_commit(player);
  if (is_enlisted && change.stream && player->open_transactions == 0)
    player_wake(player);
  player_leave(player);
  if (is_enlisted)
    return;
  discard(change);
  work_rethrow(w);
}

void player_change(Player *player, Work *w, StateChange order) {
  if (!is_valid(order))
    work_fail(w, "expected a tempo above 0, and of at most %d cycles a second", MAX_CPS);
  player_enter(player);
  order.from = frac_max(order.from, player->clock.cycle);
  player_leave(player);
  StateChange *copy = state_change_copy(order);
  if (copy && copy->values)
    pattern_retain(copy->values);
  player_submit(player, w, (PendingChange){.order = copy});
}

size_t player_begin_transaction(Player *player) {
  player_enter(player);
  player->open_transactions++;
  size_t mark = player->change_count;
  player_leave(player);
  return mark;
}

void player_discard_from(Player *player, size_t mark) {
  PendingChange **link = &player->changes;
  for (; mark > 0 && *link; mark--)
    link = &(*link)->next;
  while (*link) {
    PendingChange *change = *link;
    *link = change->next;
    player->change_count--;
    discard(*change);
    free(change);
  }
  player->last_change = link;
}

void player_end_transaction(Player *player, size_t mark, bool is_kept) {
  player_enter(player);
  player->open_transactions--;
  if (!is_kept)
    player_discard_from(player, mark);
  for (const PendingChange *change = player->changes; change; change = change->next)
    if (change->stream)
      player_wake(player);
  if (!player->is_held)
    player_commit(player);
  player_leave(player);
}
