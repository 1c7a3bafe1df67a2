#include "output/file/change_log.h"

#include <stdlib.h>

enum { MIN_CAPACITY = 64 };

static bool is_over(const ChangeLog *log, size_t index, int64_t settled) {
  const LoggedChange *own = &log->items[index];
  double seconds_since = (double)(settled - own->frame) / log->rate;
  if (own->change.action != CHANNEL_FADE)
    return seconds_since > own->change.lag + own->change.seconds + 1;
  for (const LoggedChange *later = own + 1; later < log->items + log->count; later++)
    if (later->change.action == CHANNEL_FADE && later->change.stream == own->change.stream)
      return later->frame >= own->frame && later->frame < settled;
  return false;
}

// It grows unless half of it can be dropped, so that it is seldom searched.
static bool make_room(ChangeLog *log, int64_t settled) {
  size_t kept = 0;
  for (size_t i = 0; i < log->count; i++)
    if (!is_over(log, i, settled))
      log->items[kept++] = log->items[i];
  log->count = kept;
  if (kept < log->capacity / 2)
    return true;
  size_t capacity = 2 * kept + MIN_CAPACITY;
  LoggedChange *items = realloc(log->items, capacity * sizeof *items);
  if (!items)
    return false;
  log->items = items;
  log->capacity = capacity;
  return true;
}

bool change_log_add(ChangeLog *log, LoggedChange entry, int64_t settled) {
  if (log->count == log->capacity && !make_room(log, settled))
    return false;
  log->items[log->count++] = entry;
  return true;
}

void change_log_replay(const ChangeLog *log, StreamId stream, AudioEngine *engine) {
  for (size_t i = 0; i < log->count; i++)
    if (log->items[i].change.stream == stream || log->items[i].change.stream == WHOLE_MIX)
      engine_change(engine, log->items[i].change, log->items[i].frame);
}

void change_log_free(ChangeLog *log) {
  free(log->items);
}
