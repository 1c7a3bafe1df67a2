#include "scheduler/message_queue.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "platform/platform.h"

// When this much lies unread, nobody is reading, and further messages are dropped.
enum { MAX_UNREAD_BYTES = 16 << 20 };

// For one more message.
static bool make_room(Channel *channel) {
  if (channel->capacity - channel->end >= MESSAGE_SIZE)
    return true;
  if (channel->start > 0) {
    memmove(channel->bytes, channel->bytes + channel->start, channel->end - channel->start);
    channel->end -= channel->start;
    channel->start = 0;
  }
  size_t capacity = 2 * (channel->end + MESSAGE_SIZE);
  if (capacity <= channel->capacity)
    return true;
  char *grown = channel->end < MAX_UNREAD_BYTES ? realloc(channel->bytes, capacity) : NULL;
  if (!grown)
    return false;
  channel->bytes = grown;
  channel->capacity = capacity;
  return true;
}

void messages_post(MessageQueue *messages, Topic topic, const char *format, ...) {
  Channel *channel = &messages->channels[topic];
  if (!make_room(channel))
    return;
  char raw[MESSAGE_SIZE], *text = channel->bytes + channel->end;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(raw, sizeof raw, format, arguments);
  va_end(arguments);
  characters_copy_printable(text, MESSAGE_SIZE, raw, topic == TOPIC_NOTICE ? "\n\t" : "");
  channel->end += strlen(text) + 1;
}

bool messages_take(MessageQueue *messages, char text[MESSAGE_SIZE]) {
  for (Channel *channel = messages->channels; channel < messages->channels + TOPIC_COUNT;
       channel++) {
    if (channel->is_diverted && channel->start < channel->end) {
      size_t size = strlen(channel->bytes + channel->start) + 1;
      memcpy(text, channel->bytes + channel->start, size);
      channel->start += size;
      return true;
    }
  }
  return false;
}

// What there is no room for is dropped, as when it is posted.
static void move_messages(Channel *from, Channel *to) {
  while (from->start < from->end && make_room(to)) {
    size_t size = strlen(from->bytes + from->start) + 1;
    memcpy(to->bytes + to->end, from->bytes + from->start, size);
    from->start += size;
    to->end += size;
  }
  from->start = from->end = 0;
}

void messages_exchange(MessageQueue *host, MessageQueue *console) {
  for (int topic = 0; topic < TOPIC_COUNT; topic++) {
    Channel *for_host = &host->channels[topic], *for_console = &console->channels[topic];
    for_console->is_diverted = for_host->is_diverted;
    if (for_host->is_diverted)
      move_messages(for_console, for_host);
    else
      move_messages(for_host, for_console);
  }
}

// A line that was written in part goes on from there the next time.
static void flush_channel(Channel *channel, Console console, bool may_wait) {
  while (!channel->is_diverted && channel->start < channel->end) {
    char *line = channel->bytes + channel->start;
    size_t length = strlen(line);
    line[length] = '\n';
    size_t written = console_write(console, line, length + 1, may_wait, &channel->error);
    line[length] = '\0';
    if (written == 0)
      return;
    channel->start += written;
  }
}

void messages_flush(MessageQueue *messages, bool may_wait) {
  Channel *notices = &messages->channels[TOPIC_NOTICE], *events = &messages->channels[TOPIC_EVENT];
  bool had_failed = events->error != 0;
  flush_channel(notices, CONSOLE_ERROR, may_wait);
  flush_channel(events, CONSOLE_OUT, may_wait);
  if (had_failed || !events->error)
    return;
  messages_post(messages, TOPIC_NOTICE, "cannot print the events: %s",
                events->error == EPIPE ? "the pipe is closed" : strerror(events->error));
  flush_channel(notices, CONSOLE_ERROR, may_wait);
}

void messages_close(MessageQueue *messages) {
  for (int topic = 0; topic < TOPIC_COUNT; topic++)
    messages->channels[topic].is_diverted = false;
  messages_flush(messages, true);
  for (int topic = 0; topic < TOPIC_COUNT; topic++)
    free(messages->channels[topic].bytes);
}
