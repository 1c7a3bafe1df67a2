// A thread that sleeps until each of the messages given to it is due, and then sends it.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct TimedSender TimedSender;

// Called on the timed sender's thread, without a lock. The message is aligned for any type.
typedef void (*Send)(void *data, const void *message, size_t size);

TimedSender *timed_sender_open(Send send, void *data); // NULL on failure

// For any thread. `due` is in platform_seconds; messages that are due together keep their order.
// Copies the message, or returns false if too much is waiting already.
bool timed_sender_add(TimedSender *timed_sender, double due, const void *message, size_t size);

// Drops what is still waiting.
void timed_sender_close(TimedSender *timed_sender);
