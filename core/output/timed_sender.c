#include "output/timed_sender.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

enum { MOST_ENTRIES = 1 << 16, MOST_BYTES = 64 << 20 };

static const double LONGEST_WAIT = 60; // seconds

typedef struct Entry {
  double due;
  uint64_t serial;
  void *message;
  size_t size;
} Entry;

struct Timetable {
  Monitor *monitor;
  Send send;
  void *data;
  bool is_closing;
  uint64_t serial;
  size_t count, bytes;
  Entry heap[MOST_ENTRIES];
};

static bool is_before(const Entry *a, const Entry *b) {
  return a->due != b->due ? a->due < b->due : a->serial < b->serial;
}

static void push(Timetable *timetable, Entry entry) {
  Entry *heap = timetable->heap;
  size_t at = timetable->count++;
  for (; at > 0 && is_before(&entry, &heap[(at - 1) / 2]); at = (at - 1) / 2)
    heap[at] = heap[(at - 1) / 2];
  heap[at] = entry;
  timetable->bytes += entry.size;
}

static Entry pop(Timetable *timetable) {
  Entry *heap = timetable->heap, first = heap[0], last = heap[--timetable->count];
  size_t at = 0;
  for (size_t child = 1; child < timetable->count; at = child, child = 2 * at + 1) {
    child += child + 1 < timetable->count && is_before(&heap[child + 1], &heap[child]);
    if (is_before(&last, &heap[child]))
      break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  heap[timetable->count] = (Entry){0};
  timetable->bytes -= first.size;
  return first;
}

static void send_first(Timetable *timetable) {
  Entry entry = pop(timetable);
  monitor_unlock(timetable->monitor);
  timetable->send(timetable->data, entry.message, entry.size);
  free(entry.message);
  monitor_lock(timetable->monitor);
}

static void keep_time(void *data) {
  Timetable *timetable = data;
  monitor_lock(timetable->monitor);
  while (!timetable->is_closing) {
    double wait = timetable->count ? timetable->heap[0].due - platform_seconds() : LONGEST_WAIT;
    if (timetable->count == 0 || wait > 0)
      monitor_wait(timetable->monitor, fmin(wait, LONGEST_WAIT));
    else
      send_first(timetable);
  }
  monitor_unlock(timetable->monitor);
}

Timetable *timetable_open(Send send, void *data) {
  Timetable *timetable = calloc(1, sizeof *timetable);
  if (!timetable)
    return NULL;
  timetable->send = send;
  timetable->data = data;
  timetable->monitor = monitor_new();
  if (timetable->monitor && monitor_start(timetable->monitor, keep_time, timetable))
    return timetable;
  if (timetable->monitor)
    monitor_free(timetable->monitor);
  free(timetable);
  return NULL;
}

bool timetable_add(Timetable *timetable, double due, const void *message, size_t size) {
  void *copy = malloc(size);
  if (!copy)
    return false;
  memcpy(copy, message, size);
  monitor_lock(timetable->monitor);
  bool has_room = timetable->count < MOST_ENTRIES && timetable->bytes + size <= MOST_BYTES;
  if (has_room)
    push(timetable, (Entry){due, timetable->serial++, copy, size});
  else
    free(copy);
  if (timetable->count && timetable->heap[0].due == due)
    monitor_wake(timetable->monitor);
  monitor_unlock(timetable->monitor);
  return has_room;
}

void timetable_close(Timetable *timetable) {
  monitor_dismiss(timetable->monitor, &timetable->is_closing);
  for (size_t i = 0; i < timetable->count; i++)
    free(timetable->heap[i].message);
  free(timetable);
}
