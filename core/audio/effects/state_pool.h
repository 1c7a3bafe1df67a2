// Memory for the voices whose effects need more than a voice has of its own.
//
// It is made when an event first needs it. From then on only the thread that renders uses it.
#pragma once

#include <stddef.h>

// What each voice has of its own: enough for `fm` or `squiz`, and most effects besides.
enum { OWN_STATE_SIZE = 34 * 1024 };

typedef struct StatePool StatePool;

// NULL when memory has run out. Give it back with free.
StatePool *state_pool_new(void);

// `size` is a multiple of malloc's alignment. Returns NULL if there is no such room.
char *state_pool_take(StatePool *pool, size_t size);

// Does nothing for memory that is not from the pool.
void state_pool_give_back(StatePool *pool, const char *states);
