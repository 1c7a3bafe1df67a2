#include "output/timed_sender.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

enum { MAX_ENTRIES = 1 << 16, MAX_BYTES = 64 << 20, SMALL_SIZE = 32 };

static const double MAX_WAIT = 60; // seconds

typedef struct Entry {
  double due;
  uint64_t serial;
  void *message; // NULL if it fits in `small`, as MIDI does, which so needs no allocation
  size_t size;
  _Alignas(max_align_t) char small[SMALL_SIZE];
} Entry;

// `heap` is a binary min-heap by due time, and then by serial number, which keeps ties in order.
struct TimedSender {
  Monitor *monitor; // guards all but `send` and `data`, which never change
  Send send;
  void *data;
  bool is_closing;
  uint64_t serial;
  size_t count, bytes;
  Entry heap[MAX_ENTRIES];
};

static bool is_before(const Entry *a, const Entry *b) {
  return a->due != b->due ? a->due < b->due : a->serial < b->serial;
}

static void push(TimedSender *timed_sender, Entry entry) {
  Entry *heap = timed_sender->heap;
  size_t at = timed_sender->count++;
  for (; at > 0 && is_before(&entry, &heap[(at - 1) / 2]); at = (at - 1) / 2)
    heap[at] = heap[(at - 1) / 2];
  heap[at] = entry;
  timed_sender->bytes += entry.size;
}

static Entry pop(TimedSender *timed_sender) {
  Entry *heap = timed_sender->heap, first = heap[0], last = heap[--timed_sender->count];
  size_t at = 0;
  for (size_t child = 1; child < timed_sender->count; at = child, child = 2 * at + 1) {
    child += child + 1 < timed_sender->count && is_before(&heap[child + 1], &heap[child]);
    if (is_before(&last, &heap[child]))
      break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  heap[timed_sender->count] = (Entry){0};
  timed_sender->bytes -= first.size;
  return first;
}

// Called with the lock, which it lets go of while sending, so that adding never waits for a port.
static void send_first(TimedSender *timed_sender) {
  Entry entry = pop(timed_sender);
  monitor_unlock(timed_sender->monitor);
  timed_sender->send(timed_sender->data, entry.message ? entry.message : entry.small, entry.size);
  free(entry.message);
  monitor_lock(timed_sender->monitor);
}

static void run_sender(void *data) {
  TimedSender *timed_sender = data;
  monitor_lock(timed_sender->monitor);
  while (!timed_sender->is_closing) {
    double wait = timed_sender->count ? timed_sender->heap[0].due - platform_seconds() : MAX_WAIT;
    if (timed_sender->count == 0 || wait > 0)
      monitor_wait(timed_sender->monitor, fmin(wait, MAX_WAIT));
    else
      send_first(timed_sender);
  }
  monitor_unlock(timed_sender->monitor);
}

TimedSender *timed_sender_open(Send send, void *data) {
  TimedSender *timed_sender = calloc(1, sizeof *timed_sender);
  if (!timed_sender)
    return NULL;
  timed_sender->send = send;
  timed_sender->data = data;
  timed_sender->monitor = monitor_new();
  if (timed_sender->monitor && monitor_start(timed_sender->monitor, run_sender, timed_sender))
    return timed_sender;
  if (timed_sender->monitor)
    monitor_free(timed_sender->monitor);
  free(timed_sender);
  return NULL;
}

bool timed_sender_add(TimedSender *timed_sender, double due, const void *message, size_t size) {
  Entry entry = {due, .message = size > SMALL_SIZE ? malloc(size) : NULL, .size = size};
  if (size > SMALL_SIZE && !entry.message)
    return false;
  memcpy(entry.message ? entry.message : entry.small, message, size);
  monitor_lock(timed_sender->monitor);
  bool has_room = timed_sender->count < MAX_ENTRIES && timed_sender->bytes + size <= MAX_BYTES;
  entry.serial = timed_sender->serial++;
  if (has_room)
    push(timed_sender, entry);
  else
    free(entry.message);
  if (timed_sender->count && timed_sender->heap[0].due == due) // its sleep may now be too long
    monitor_wake(timed_sender->monitor);
  monitor_unlock(timed_sender->monitor);
  return has_room;
}

void timed_sender_close(TimedSender *timed_sender) {
  monitor_dismiss(timed_sender->monitor, &timed_sender->is_closing);
  for (size_t i = 0; i < timed_sender->count; i++)
    free(timed_sender->heap[i].message);
  free(timed_sender);
}
