// Listing a player's streams.
#include <stdlib.h>

#include "pattern/primitives.h"
#include "player/player_internal.h"
#include "player/preview.h"

typedef struct StatusList {
  const Player *player;
  StreamStatus *items;
  size_t count;
} StatusList;

static void add_name(Work *w, StatusList *list, const char *name) {
  list->items[list->count++] = (StreamStatus){work_copy_text(w, name, strlen(name))};
}

// With the lock held. A name may come more than once.
static void collect_names(Work *w, void *data) {
  StatusList *list = data;
  const Player *player = list->player;
  const Scheduler *scheduler = &player->scheduler;
  size_t room = scheduler->timed_state.count + player->change_count;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    room++;
  list->items = WORK_ARRAY(w, StreamStatus, room);
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (!stream->is_once && !stream->is_retired)
      add_name(w, list, stream->name);
  for (const StateChange *state = scheduler->timed_state.changes; state; state = state->next)
    if (state->stream)
      add_name(w, list, state->stream);
  for (const PendingChange *change = player->changes; change; change = change->next) {
    if (change->stream && !change->stream->is_once)
      add_name(w, list, change->stream->name);
    else if (change->state && change->state->stream && change->state->kind != CHANGE_VALUE)
      add_name(w, list, change->state->stream);
  }
}

// How many digits it has after any zeroes, or SIZE_MAX if it is no number.
static size_t magnitude(const char *name) {
  return name[strspn(name, "0123456789")] ? SIZE_MAX : strlen(name) - strspn(name, "0");
}

static int compare_names(const void *left, const void *right) {
  const char *a = ((const StreamStatus *)left)->name, *b = ((const StreamStatus *)right)->name;
  if (magnitude(a) != magnitude(b))
    return magnitude(a) < magnitude(b) ? -1 : 1;
  return strcmp(a, b);
}

// A change that is still to come counts.
static bool is_set(Player *player, ChangeKind kind, const char *name) {
  StateChange last;
  return player_change_at(player, kind, name, frac_int(INT64_MAX), &last) && last.kind == kind;
}

// Returns whether the stream has a pattern from `cycle` on, even if that is `silence`.
static bool read_stream(Work *w, Player *player, StreamStatus *status, Frac cycle) {
  Stream *stream = player_preview_stream(player, status->name);
  if (!stream)
    work_fail(w, "out of memory");
  bool has_pattern = false;
  const StreamSegment *first = stream_segment_at(stream, cycle);
  for (const StreamSegment *each = first ? first : stream->segments; each; each = each->next) {
    const Pattern *given = segment_rest(each, cycle).current.given;
    has_pattern |= given != NULL;
    status->is_playing |= given && !pat_is_silence(given->root);
    status->owner = given ? each->owner : status->owner;
  }
  stream_free(stream);
  return has_pattern;
}

const StreamStatus *player_streams(Player *player, Work *w, Frac cycle, size_t *count) {
  StatusList list = {player};
  player_with_lock(player, w, collect_names, &list);
  qsort(list.items, list.count, sizeof *list.items, compare_names);
  *count = 0;
  const char *last = NULL;
  for (size_t i = 0; i < list.count; i++) {
    StreamStatus status = list.items[i];
    if (last && strcmp(last, status.name) == 0)
      continue;
    last = status.name;
    status.is_muted = is_set(player, CHANGE_MUTE, status.name);
    status.is_soloed = is_set(player, CHANGE_SOLO, status.name);
    status.has_pattern = read_stream(w, player, &status, cycle);
    if (status.has_pattern || status.is_muted || status.is_soloed)
      list.items[(*count)++] = status;
  }
  return list.items;
}

const StreamStatus *stream_status_named(const StreamStatus *streams, size_t count,
                                        const char *name) {
  return bsearch(&(StreamStatus){name}, streams, count, sizeof *streams, compare_names);
}
