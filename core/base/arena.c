#include "base/arena.h"

#include <stdlib.h>

// Chunks double in size between these bounds: most patterns are tiny, and some queries are huge.
enum { SMALLEST_CHUNK = 512, LARGEST_CHUNK = 16 << 20, MOST_KEPT = 16 << 20 };

struct Chunk {
  Chunk *older;
  size_t size;
  char bytes[];
};

int arena_grow(Arena *arena, size_t size) {
  // For the fuzzers each piece has a chunk of its own, so that a sanitizer sees it overrun.
#ifndef NEAP_FUZZING
  size_t usual = arena->size < LARGEST_CHUNK ? arena->size : LARGEST_CHUNK;
  size += usual > SMALLEST_CHUNK ? usual : SMALLEST_CHUNK;
#endif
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

// Several chunks are traded for one as large as all of them, so that the same use will fit.
void arena_rewind(Arena *arena) {
  Chunk *newest = arena->chunks;
  size_t size = arena->size;
  if (newest && !newest->older && size <= MOST_KEPT) {
    *arena = (Arena){newest->bytes, size, size, newest};
    return;
  }
  arena_free(arena);
  if (size > 0 && size <= MOST_KEPT / 2)
    arena_grow(arena, size);
}

void arena_free(Arena *arena) {
  Chunk *chunks = arena->chunks;
  *arena = (Arena){0};
  free_chunks(chunks);
}
