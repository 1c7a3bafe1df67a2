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
  for (size_t i = 0; i < player->scheduler.route_count && clock->is_running; i++)
    from = frac_max(from, route_soonest(&player->scheduler.routes[i], clock));
  player_leave(player);
  return from;
}

// ---- Making changes ----

static bool silence(Scheduler *scheduler, const Order *order) {
  for (size_t i = 0; i < scheduler->route_count && !order->stream; i++) {
    Output *output = scheduler->routes[i].output;
    if (output->hush)
      output->hush(output, order->from);
  }
  bool is_done = true;
  for (Stream *stream = scheduler->streams; stream; stream = stream->next) {
    if (order->stream && !stream_is_named(stream, order->stream))
      continue;
    Take *take = take_new_silence(order->from);
    if (take)
      stream_insert(stream, take);
    is_done &= take != NULL;
  }
  return is_done;
}

static void withdraw(Scheduler *scheduler, const Order *order) {
  for (Stream *stream = scheduler->streams; stream; stream = stream->next) {
    if (order->stream && !stream_is_named(stream, order->stream))
      continue;
    stream_withdraw(stream, order->from);
    stream_recount(stream, &scheduler->desk);
  }
}

static bool add_to_desk(Scheduler *scheduler, Order order) {
  Order *copy = order_copy(order);
  if (copy)
    desk_add(&scheduler->desk, copy);
  return copy != NULL;
}

static bool mute_all(Scheduler *scheduler, Order order) {
  bool is_done = true;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next) {
    order.stream = stream->name;
    is_done &= stream->is_once || add_to_desk(scheduler, order);
  }
  return is_done;
}

static bool recount(Scheduler *scheduler, Order order) {
  bool is_done = add_to_desk(scheduler, order);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    stream_recount(stream, &scheduler->desk);
  for (size_t i = 0; i < scheduler->route_count; i++) {
    Output *output = scheduler->routes[i].output;
    if (output->recount)
      output->recount(output, order.from, order.shift);
  }
  return is_done;
}

// The order comes with the shift that it would have at cycle 0, as its place may still move.
static void place_recount(Work *w, void *data) {
  Order *order = data;
  order->shift = clock_position(frac_add(w, order->shift, order->from));
}

static bool carry_out(Player *player, Order order) {
  Scheduler *scheduler = &player->scheduler;
  switch (order.kind) {
    case ORDER_SILENCE: return silence(scheduler, &order);
    case ORDER_PANIC: return silence(scheduler, &order) && add_to_desk(scheduler, order);
    case ORDER_WITHDRAW: withdraw(scheduler, &order); return true;
    case ORDER_TEMPO:
      order.from = frac_max(order.from, unsent(player));
      player_spoil_meals(player, order.from);
      return clock_set_tempo(&player->clock, order.from, order.number);
    case ORDER_VALUE: return player_put_value(player, order.stream, order.values, order.from);
    case ORDER_RECOUNT:
      order.from = frac_max(order.from, unsent(player));
      return work_try(&scheduler->work, place_recount, &order) && recount(scheduler, order);
    case ORDER_MUTE:
      return order.stream ? add_to_desk(scheduler, order) : mute_all(scheduler, order);
    case ORDER_SOLO: // a slip of the finger must not silence everything
      return !order.stream || !scheduler_find(scheduler, order.stream) ||
             add_to_desk(scheduler, order);
    default: return add_to_desk(scheduler, order);
  }
}

static void obey(Player *player, Order order) {
  if (!carry_out(player, order))
    mailbox_post(&player->scheduler.mailbox, TOPIC_NOTICE, "out of memory: a command was lost");
  monitor_wake(player->monitor);
}

static void free_order(Order *order) {
  if (order)
    pattern_release(order->values);
  free(order);
}

void player_commit(Player *player) {
  if (player->open_drafts > 0)
    return;
  while (player->changes) {
    Change *change = player->changes;
    player->changes = change->next;
    if (change->stream)
      scheduler_adopt(&player->scheduler, change->stream);
    else
      obey(player, *change->order);
    free_order(change->order);
    free(change);
  }
  player->last_change = &player->changes;
  player->change_count = 0;
}

static bool is_valid(Order order) {
  return order.kind != ORDER_TEMPO || clock_is_tempo(order.number);
}

bool player_interject(Player *player, Order order) {
  if (!is_valid(order))
    return false;
  player_enter(player);
  order.from = player->clock.cycle;
  bool is_crowded = player_is_crowded(player, &order);
  if (!is_crowded)
    obey(player, order);
  else if (!player->has_lost_interjection)
    mailbox_post(&player->scheduler.mailbox, TOPIC_NOTICE,
                 "too many commands at once: the limit is %d, and more are ignored",
                 LIMIT_PLAYER_WAITING_COMMANDS);
  player->has_lost_interjection |= is_crowded;
  player_leave(player);
  return true;
}

// ---- Keeping them back ----

static void discard(Change change) {
  if (change.stream)
    stream_free(change.stream);
  free_order(change.order);
}

typedef struct Submission {
  Player *player;
  Change change;
} Submission;

static void enlist(Work *w, void *data) {
  Submission *submission = data;
  Player *player = submission->player;
  Change *change = &submission->change;
  player_admit(w, player, change);
  Change *kept = change->stream || change->order ? malloc(sizeof *kept) : NULL;
  if (!kept)
    work_fail(w, "out of memory");
  *kept = *change;
  *player->last_change = kept;
  player->last_change = &kept->next;
  player->change_count++;
}

void player_submit(Player *player, Work *w, Change change) {
  player_enter(player);
  bool is_enlisted = work_try(w, enlist, &(Submission){player, change});
  if (is_enlisted && !player->is_held)
    player_commit(player);
  if (is_enlisted && change.stream && player->open_drafts == 0)
    player_stir(player);
  player_leave(player);
  if (is_enlisted)
    return;
  discard(change);
  work_rethrow(w);
}

void player_order(Player *player, Work *w, Order order) {
  if (!is_valid(order))
    work_fail(w, "expected a tempo above 0, and of at most %d cycles a second", MOST_CPS);
  player_enter(player);
  order.from = frac_max(order.from, player->clock.cycle);
  player_leave(player);
  Order *copy = order_copy(order);
  if (copy && copy->values)
    pattern_retain(copy->values);
  player_submit(player, w, (Change){.order = copy});
}

size_t player_begin_draft(Player *player) {
  player_enter(player);
  player->open_drafts++;
  size_t mark = player->change_count;
  player_leave(player);
  return mark;
}

void player_discard_from(Player *player, size_t mark) {
  Change **link = &player->changes;
  for (; mark > 0 && *link; mark--)
    link = &(*link)->next;
  while (*link) {
    Change *change = *link;
    *link = change->next;
    player->change_count--;
    discard(*change);
    free(change);
  }
  player->last_change = link;
}

void player_end_draft(Player *player, size_t mark, bool is_kept) {
  player_enter(player);
  player->open_drafts--;
  if (!is_kept)
    player_discard_from(player, mark);
  for (const Change *change = player->changes; change; change = change->next)
    if (change->stream)
      player_stir(player);
  if (!player->is_held)
    player_commit(player);
  player_leave(player);
}
