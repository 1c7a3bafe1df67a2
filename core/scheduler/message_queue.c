#include "scheduler/message_queue.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "platform/platform.h"

// When this much lies unread, nobody is reading, and further messages are dropped.
enum { MOST_UNREAD_BYTES = 16 << 20 };

static bool make_room(Tray *tray) {
  if (tray->capacity - tray->end >= MESSAGE_SIZE)
    return true;
  if (tray->start > 0) {
    memmove(tray->bytes, tray->bytes + tray->start, tray->end - tray->start);
    tray->end -= tray->start;
    tray->start = 0;
  }
  size_t capacity = 2 * (tray->end + MESSAGE_SIZE);
  if (capacity <= tray->capacity)
    return true;
  char *grown = tray->end < MOST_UNREAD_BYTES ? realloc(tray->bytes, capacity) : NULL;
  if (!grown)
    return false;
  tray->bytes = grown;
  tray->capacity = capacity;
  return true;
}

void mailbox_post(Mailbox *mailbox, Topic topic, const char *format, ...) {
  Tray *tray = &mailbox->trays[topic];
  if (!make_room(tray))
    return;
  char raw[MESSAGE_SIZE], *text = tray->bytes + tray->end;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(raw, sizeof raw, format, arguments);
  va_end(arguments);
  characters_copy_printable(text, MESSAGE_SIZE, raw, topic == TOPIC_NOTICE ? "\n\t" : "");
  tray->end += strlen(text) + 1;
}

bool mailbox_take(Mailbox *mailbox, char text[MESSAGE_SIZE]) {
  for (Tray *tray = mailbox->trays; tray < mailbox->trays + TOPIC_COUNT; tray++) {
    if (tray->is_diverted && tray->start < tray->end) {
      size_t size = strlen(tray->bytes + tray->start) + 1;
      memcpy(text, tray->bytes + tray->start, size);
      tray->start += size;
      return true;
    }
  }
  return false;
}

static void flush_tray(Tray *tray, Console console, bool may_wait) {
  while (!tray->is_diverted && tray->start < tray->end) {
    char *line = tray->bytes + tray->start;
    size_t length = strlen(line);
    line[length] = '\n';
    size_t written = console_write(console, line, length + 1, may_wait, &tray->error);
    line[length] = '\0';
    if (written == 0)
      return;
    tray->start += written;
  }
}

void mailbox_flush(Mailbox *mailbox, bool may_wait) {
  Tray *notices = &mailbox->trays[TOPIC_NOTICE], *events = &mailbox->trays[TOPIC_EVENT];
  bool had_failed = events->error != 0;
  flush_tray(notices, CONSOLE_ERROR, may_wait);
  flush_tray(events, CONSOLE_OUT, may_wait);
  if (had_failed || !events->error)
    return;
  mailbox_post(mailbox, TOPIC_NOTICE, "cannot print the events: %s",
               events->error == EPIPE ? "the pipe is closed" : strerror(events->error));
  flush_tray(notices, CONSOLE_ERROR, may_wait);
}

void mailbox_close(Mailbox *mailbox) {
  for (int topic = 0; topic < TOPIC_COUNT; topic++)
    mailbox->trays[topic].is_diverted = false;
  mailbox_flush(mailbox, true);
  for (int topic = 0; topic < TOPIC_COUNT; topic++)
    free(mailbox->trays[topic].bytes);
}
