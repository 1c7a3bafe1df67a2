// How many streams and waiting commands a player takes on. The scheduler looks through both on
// every tick, so without a limit a runaway loop would starve the streams that are playing.
#include "player/player_internal.h"

// What ends the crowding must still get through. It waits too, until its cycle has come, so what
// stops the sound has room beyond that.
static size_t shares_for(const StateChange *order) {
  switch (order->kind) {
    case CHANGE_SILENCE:
    case CHANGE_CANCEL_PENDING:
    case CHANGE_PANIC: return 3;
    case CHANGE_UNMUTE:
    case CHANGE_UNSOLO: return 2;
    default: return 1;
  }
}

bool player_is_crowded(const Player *player, const StateChange *order) {
  size_t waiting = player->change_count + player->scheduler.timed_state.count;
  return waiting >= (order ? shares_for(order) : 1) * LIMIT_PLAYER_WAITING_COMMANDS;
}

static bool is_known(const Player *player, const char *name) {
  for (const PendingChange *change = player->changes; change; change = change->next)
    if (change->stream && stream_is_named(change->stream, name))
      return true;
  return scheduler_find(&player->scheduler, name) != NULL;
}

static size_t count_streams(const Player *player) {
  size_t count = 0;
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    count++;
  for (const PendingChange *change = player->changes; change; change = change->next)
    count += change->is_new_stream;
  return count;
}

void player_admit(Work *w, const Player *player, PendingChange *change) {
  if (player_is_crowded(player, change->order))
    work_fail(w, "too many commands at once: the limit is %d", LIMIT_PLAYER_WAITING_COMMANDS);
  const Stream *stream = change->stream;
  change->is_new_stream = stream && (stream->is_once || !is_known(player, stream->name));
  if (change->is_new_stream && count_streams(player) >= LIMIT_PLAYER_STREAMS)
    work_fail(w, "too many streams: the limit is %d at a time, counting each `once`",
              LIMIT_PLAYER_STREAMS);
}
