// A thread that sleeps until each of the messages given to it is due, and then sends it.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Timetable Timetable;

// Called on the timetable's thread, without a lock. The message is aligned for any type.
typedef void (*Send)(void *data, const void *message, size_t size);

Timetable *timetable_open(Send send, void *data); // NULL on failure

// For any thread. `due` is in platform_seconds; messages that are due together keep their order.
// Copies the message, or returns false if too much is waiting already.
bool timetable_add(Timetable *timetable, double due, const void *message, size_t size);

// Drops what is still waiting.
void timetable_close(Timetable *timetable);
