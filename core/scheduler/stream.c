#include "scheduler/stream.h"

#include <stdlib.h>
#include <string.h>

#include "scheduler/stream_history.h"

Stream *stream_new(const char *name) {
  size_t size = strlen(name) + 1;
  Stream *stream = calloc(1, sizeof *stream + size);
  if (stream)
    memcpy(stream->name, name, size);
  return stream;
}

static void drop_take(Take **link) {
  Take *take = *link;
  *link = take->next;
  take_free(take);
}

void stream_free(Stream *stream) {
  while (stream->takes)
    drop_take(&stream->takes);
  free(stream);
}

Take *stream_take_at(const Stream *stream, Frac cycle) {
  Take *found = NULL;
  for (Take *take = stream->takes; take && frac_le(take->from, cycle); take = take->next)
    found = take;
  return found;
}

void stream_insert(Stream *stream, Take *take) {
  Take **link = &stream->takes;
  while (*link && frac_lt((*link)->from, take->from))
    link = &(*link)->next;
  if (*link && frac_eq((*link)->from, take->from))
    drop_take(link);
  take->next = *link;
  *link = take;
}

void stream_change(Stream *stream, Take *take) {
  const Take *old = stream_take_at(stream, take->from);
  // A pattern that is given twice, as when a file is run again, is no fallback for itself.
  if (old && take->part.pattern)
    take_set_fallback(take, old->part.pattern == take->part.pattern ? old->fallback : old->part);
  take->fallback.shift = take->part.shift;
  stream_insert(stream, take);
}

void stream_withdraw(Stream *stream, Frac cycle) {
  Take *last = stream->takes;
  while (last->next && frac_le(last->next->from, cycle))
    last = last->next;
  while (last->next)
    drop_take(&last->next);
}

void stream_fall_back(Stream *stream, Take *take, Frac cycle, const char *why, Mailbox *mailbox) {
  if (!take->has_failed)
    mailbox_post(mailbox, TOPIC_NOTICE, "stream %s %s: %s", stream->name,
                 take->fallback.pattern ? "is back on its last good pattern" : "has stopped", why);
  take->has_failed = true;
  Take *rescue = take_new(cycle, take->fallback);
  if (rescue) {
    stream_insert(stream, rescue);
  } else {
    pattern_release(take->part.pattern);
    take->part.pattern = NULL;
  }
}

// What the old take was fed does not fit the new count, so a new one takes its place.
static void recount_from(Stream *stream, Frac from, Frac shift) {
  const Take *old = stream_take_at(stream, from);
  if (!old || !old->part.pattern || frac_eq(old->part.shift, shift))
    return;
  Take *take = take_carry_on(old, from);
  if (!take)
    return;
  take_set_fallback(take, old->fallback);
  take->part.shift = take->fallback.shift = shift;
  stream_insert(stream, take);
}

void stream_recount(Stream *stream, const Desk *desk) {
  for (const Order *order = desk->orders; order && !stream->is_once; order = order->next) {
    if (order->kind != ORDER_RECOUNT)
      continue;
    recount_from(stream, order->from, desk_shift(desk, order->from));
    for (const Take *take = stream->takes, *next; take; take = next) {
      next = take->next;
      if (frac_lt(order->from, take->from))
        recount_from(stream, take->from, desk_shift(desk, take->from));
    }
  }
}

Frac stream_played(const Stream *stream) {
  Frac played = stream->cursors[0];
  for (size_t i = 1; i < stream->cursor_count; i++)
    played = frac_min(played, stream->cursors[i]);
  return played;
}

bool stream_prune(Stream *stream) {
  Frac played = stream_played(stream);
  while (stream->takes->next && frac_le(stream->takes->next->from, played))
    drop_take(&stream->takes);
  take_settle(stream->takes, played);
  return stream->takes->next || stream->takes->part.pattern;
}

bool stream_holds(const Stream *stream, const Pattern *pattern) {
  for (const Take *take = stream->takes; take; take = take->next)
    if (take_holds(take, pattern))
      return true;
  return false;
}
