#include "base/arena.h"

#include <stdlib.h>

// Chunks double in size between these bounds: most patterns are tiny, and some queries are huge.
enum { SMALLEST_CHUNK = 512, LARGEST_CHUNK = 16 << 20, MOST_KEPT = 4 << 20 };

struct Chunk {
  Chunk *older;
  size_t size;
  char bytes[];
};

int arena_grow(Arena *arena, size_t size) {
  size_t usual = arena->size < LARGEST_CHUNK ? arena->size : LARGEST_CHUNK;
  size += usual > SMALLEST_CHUNK ? usual : SMALLEST_CHUNK;
  Chunk *chunk = malloc(sizeof *chunk + size);
  if (!chunk)
    return 0;
  *chunk = (Chunk){arena->chunks, size};
  *arena = (Arena){chunk->bytes, size, arena->size + size, chunk};
  return 1;
}

static void free_chunks(Chunk *chunk) {
  while (chunk) {
    Chunk *older = chunk->older;
    free(chunk);
    chunk = older;
  }
}

// The newest chunk is the largest, so it alone is kept.
void arena_rewind(Arena *arena) {
  Chunk *newest = arena->chunks;
  if (!newest || newest->size > MOST_KEPT) {
    arena_free(arena);
    return;
  }
  free_chunks(newest->older);
  newest->older = NULL;
  *arena = (Arena){newest->bytes, newest->size, newest->size, newest};
}

void arena_free(Arena *arena) {
  Chunk *chunks = arena->chunks;
  *arena = (Arena){0};
  free_chunks(chunks);
}
