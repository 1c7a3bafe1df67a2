// The one way by which a player says anything. Lines wait here for the console, or for a host that
// has asked to take them, so that a slow reader never holds up the music.
//
// It has no lock of its own: the player's covers it.
#pragma once

#include "base/work.h"

typedef enum Topic { TOPIC_NOTICE, TOPIC_EVENT, TOPIC_COUNT } Topic;

// A longer message is cut short.
enum { MESSAGE_SIZE = 4096 };

typedef struct Tray {
  char *bytes; // from `start` to `end`: messages, each ending in a NUL
  size_t start, end, capacity;
  bool is_diverted; // the host takes them
  int error;        // the errno with which the console last lost one, or 0
} Tray;

// All zeroes is an empty one that writes to the console.
typedef struct Mailbox {
  Tray trays[TOPIC_COUNT];
} Mailbox;

void mailbox_post(Mailbox *mailbox, Topic topic, const char *format, ...) PRINTF_LIKE(3);

// Moves the oldest diverted message to `text`, notices first. Returns false if there is none.
bool mailbox_take(Mailbox *mailbox, char text[MESSAGE_SIZE]);

// Writes what is not diverted: notices to standard error, events to standard output.
void mailbox_flush(Mailbox *mailbox, bool may_wait);

// Writes all that is left.
void mailbox_close(Mailbox *mailbox);
