// Memory that is taken piece by piece and given back all at once.
#pragma once

#include <stddef.h>

typedef struct Chunk Chunk;

// All zeroes is an empty arena.
typedef struct Arena {
  char *next;
  size_t room; // bytes free at `next`
  size_t size; // bytes in all chunks
  Chunk *chunks;
} Arena;

// Makes room for `size` bytes in a new chunk. Returns 0 when memory has run out.
int arena_grow(Arena *arena, size_t size);

// Forgets the contents but keeps memory, so that repeated use soon stops allocating.
void arena_rewind(Arena *arena);

void arena_free(Arena *arena);
