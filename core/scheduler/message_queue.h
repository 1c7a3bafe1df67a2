// The one way by which a player says anything. Lines wait here for the console, or for a host that
// has asked to take them, so that a slow reader never holds up the music.
//
// It has no lock of its own: scheduler.h says which lock guards each of its two queues.
#pragma once

#include "base/work.h"

typedef enum Topic { TOPIC_NOTICE, TOPIC_EVENT, TOPIC_COUNT } Topic;

// A longer message is cut short.
enum { MESSAGE_SIZE = 4096 };

typedef struct Channel {
  char *bytes; // from `start` to `end`: messages, each ending in a NUL
  size_t start, end, capacity;
  bool is_diverted; // the host takes them
  int error;        // the errno with which the console last lost one, or 0
} Channel;

// All zeroes is an empty one that writes to the console.
typedef struct MessageQueue {
  Channel channels[TOPIC_COUNT];
} MessageQueue;

void messages_post(MessageQueue *messages, Topic topic, const char *format, ...) PRINTF_LIKE(3);

// Moves the oldest diverted message to `text`, notices first. Returns false if there is none.
bool messages_take(MessageQueue *messages, char text[MESSAGE_SIZE]);

// Moves the diverted messages to `host`, and the rest to `console`, which can then be written
// without the host's lock. It is `host` that says what is diverted.
void messages_exchange(MessageQueue *host, MessageQueue *console);

// Writes what is not diverted: notices to standard error, events to standard output.
void messages_flush(MessageQueue *messages, bool may_wait);

// Writes all that is left.
void messages_close(MessageQueue *messages);
