#include "player/command_queue.h"

#include "player/frontier.h"
#include "player/player_internal.h"
#include "scheduler/sections.h"

// ---- Limits ----
//
// The scheduler looks through the streams and the timed state on every tick, so without these a
// runaway loop would hold up the streams that are playing.

// What ends a flood must still get through. It is queued too, so it has room beyond the limit.
static size_t limit_for(const PendingChange *change) {
  switch (change->state ? change->state->kind : CHANGE_MUTE) {
    case CHANGE_SILENCE:
    case CHANGE_PANIC: return 3 * LIMIT_PLAYER_WAITING_COMMANDS;
    case CHANGE_UNMUTE:
    case CHANGE_UNSOLO: return 2 * LIMIT_PLAYER_WAITING_COMMANDS;
    default: return LIMIT_PLAYER_WAITING_COMMANDS;
  }
}

static bool is_new_stream(const Player *player, const Stream *stream) {
  for (const PendingChange *queued = player->changes; queued; queued = queued->next)
    if (queued->stream && pending_affects(queued, stream))
      return false;
  return stream->is_once || !scheduler_find(&player->scheduler, stream->name);
}

static size_t count_streams(const Player *player) {
  size_t count = 0;
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    count++;
  for (const PendingChange *change = player->changes; change; change = change->next)
    count += change->is_new_stream;
  return count;
}

static void check_limits(Work *w, const Player *player, PendingChange *changes) {
  size_t waiting =
      player->change_count + player->scheduler.timed_state.count + player->scheduler.faders.count;
  size_t new_streams = 0;
  for (PendingChange *change = changes; change; change = change->next) {
    if (waiting++ >= limit_for(change))
      work_fail(w, "too many commands at once: the limit is %d", LIMIT_PLAYER_WAITING_COMMANDS);
    change->is_new_stream =
        change->kind == PENDING_PATTERN && is_new_stream(player, change->stream);
    new_streams += change->is_new_stream;
  }
  if (new_streams > 0 && count_streams(player) + new_streams > LIMIT_PLAYER_STREAMS)
    work_fail(w, "too many streams: the limit is %d at a time, counting each `once`",
              LIMIT_PLAYER_STREAMS);
}

// ---- Applying and queueing ----

// Returns NULL, or the last thing that went wrong.
static const char *apply_all(Player *player, PendingChange *changes, bool is_queue) {
  const char *problem = NULL;
  journal_note_changes(player, is_queue);
  if (player->journal || player->replay.is_applying) {
    Frac sent = player->journal ? player_frontier(player) : player->replay.sent;
    pending_move_up(changes, sent);
    scheduler_retire(&player->scheduler, sent);
  }
  for (PendingChange *change = changes; change; change = change->next) {
    const char *own = pending_apply(change, player);
    problem = own ? own : problem;
  }
  monitor_wake(player->monitor);
  return problem;
}

// What holds the last Sections among the changes, or NULL.
static Pattern *sections_among(const PendingChange *changes) {
  Pattern *holder = NULL;
  for (; changes; changes = changes->next)
    if (changes->state && changes->state->kind == CHANGE_SECTIONS && changes->state->pattern)
      holder = changes->state->pattern;
  return holder;
}

Pattern *player_latest_sections(const Player *player) {
  Pattern *queued = sections_among(player->changes);
  return queued ? queued : player->scheduler.sections;
}

// The clock starts once there is a pattern to play, or a section, even one without streams.
static void arm_for(Player *player, const PendingChange *changes) {
  if (sections_in(sections_among(changes))->visit_count > 0)
    player_wake(player);
  while (changes && !changes->stream)
    changes = changes->next;
  if (changes)
    player_wake(player);
}

static void enqueue(Player *player, PendingChange *changes) {
  *player->last_change = changes;
  for (; changes; changes = changes->next) {
    player->last_change = &changes->next;
    player->change_count++;
  }
}

// Holding does not delay a control value, so that a script reads back what it has just set.
static bool sets_value(const PendingChange *changes) {
  return !changes->next && changes->state && changes->state->kind == CHANGE_VALUE;
}

static bool is_held(const Player *player) {
  return player->replay.is_on ? !player->replay.is_applying : player->is_held;
}

typedef struct Submission {
  Player *player;
  PendingChange *changes; // NULL once the queue has them
  bool is_from_input, is_stale;
} Submission;

static void submit(Work *w, void *data) {
  Submission *own = data;
  Player *player = own->player;
  bool is_open = player->open_transactions > 0 && !own->is_from_input;
  bool is_value = sets_value(own->changes);
  const Pattern *sections = sections_among(own->changes);
  own->is_stale = sections && sections_in(sections)->edition !=
                                  sections_in(player_latest_sections(player))->edition + 1;
  if (own->is_stale)
    return;
  // Even an input's must wait for the Sections that they follow from.
  bool must_wait = sections && sections_among(player->changes);
  if (is_open || !is_value)
    check_limits(w, player, own->changes);
  if (!is_open)
    arm_for(player, own->changes);
  if (is_open || must_wait || (is_held(player) && !own->is_from_input && !is_value)) {
    enqueue(player, own->changes);
    own->changes = NULL;
    return;
  }
  const char *problem = apply_all(player, own->changes, false);
  if (problem)
    work_fail(w, "%s", problem);
}

bool player_submit(Player *player, Work *w, PendingChange *changes, bool is_from_input) {
  if (!changes)
    return true;
  Submission own = {player, changes, is_from_input};
  player_enter(player);
  bool is_done = work_try(w, submit, &own);
  player_leave(player);
  pending_free(own.changes);
  if (!is_done)
    work_rethrow(w);
  return !own.is_stale;
}

void player_commit(Player *player) {
  if (player->open_transactions > 0 || !player->changes || is_held(player))
    return;
  PendingChange *changes = player->changes;
  player->changes = NULL;
  player_discard_from(player, 0);
  const char *problem = apply_all(player, changes, true);
  if (problem)
    messages_post(&player->scheduler.messages, TOPIC_NOTICE, "a command was lost: %s", problem);
  pending_free(changes);
}

// ---- Transactions ----

void player_discard_from(Player *player, size_t mark) {
  PendingChange **link = &player->changes;
  for (player->change_count = 0; player->change_count < mark && *link; player->change_count++)
    link = &(*link)->next;
  pending_free(*link);
  *link = NULL;
  player->last_change = link;
}

size_t player_begin_transaction(Player *player) {
  player_enter(player);
  player->open_transactions++;
  size_t mark = player->change_count;
  player_leave(player);
  return mark;
}

void player_end_transaction(Player *player, size_t mark, bool is_kept) {
  journal_begin_turn(player);
  player_enter(player);
  player->open_transactions--;
  if (!is_kept)
    player_discard_from(player, mark);
  arm_for(player, player->changes);
  player_commit(player);
  player_leave(player);
  journal_end_turn(player);
}
