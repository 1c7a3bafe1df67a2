#include "base/arena.h"

#include <stdbool.h>
#include <stdlib.h>

// Most patterns are tiny, and some queries are huge. So every use starts with a small chunk, and
// each further one is a larger power of two. Past these bounds a chunk is cut to fit, and not kept.
enum { SMALLEST_CHUNK = 512, LARGEST_SPARE = 8 << 20, MAX_SLACK = 16 << 20 };

// For the fuzzers each piece has a new chunk, so that a sanitizer sees it overrun or outlived.
#ifdef NEAP_FUZZING
static const bool IS_FUZZING = true;
#else
static const bool IS_FUZZING = false;
#endif

struct Chunk {
  Chunk *next;
  size_t size;
  char bytes[];
};

static size_t chunk_size_for(const Arena *arena, size_t piece) {
  if (IS_FUZZING)
    return piece;
  if (piece >= LARGEST_SPARE || arena->size >= LARGEST_SPARE)
    return piece + MAX_SLACK;
  size_t size = arena->chunks ? 2 * arena->chunks->size : SMALLEST_CHUNK;
  while (size <= piece)
    size *= 2;
  return size;
}

static Chunk *take_chunk(Arena *arena, size_t size) {
  Chunk **link = &arena->spares;
  while (*link && (*link)->size != size)
    link = &(*link)->next;
  Chunk *spare = *link;
  if (!spare)
    return malloc(sizeof *spare + size);
  *link = spare->next;
  return spare;
}

int arena_grow(Arena *arena, size_t size) {
  size = chunk_size_for(arena, size);
  Chunk *chunk = take_chunk(arena, size);
  if (!chunk)
    return 0;
  *chunk = (Chunk){arena->chunks, size};
  *arena = (Arena){chunk->bytes, size, arena->size + size, chunk, arena->spares};
  return 1;
}

void arena_rewind(Arena *arena) {
  Chunk *spares = arena->spares;
  for (Chunk *chunk = arena->chunks, *older; chunk; chunk = older) {
    older = chunk->next;
    if (IS_FUZZING || chunk->size > LARGEST_SPARE) {
      free(chunk);
    } else {
      chunk->next = spares;
      spares = chunk;
    }
  }
  *arena = (Arena){.spares = spares};
}

Arena arena_detach(Arena *arena) {
  Arena contents = *arena;
  contents.spares = NULL;
  *arena = (Arena){.spares = arena->spares};
  return contents;
}

static void free_chunks(Chunk *chunk) {
  while (chunk) {
    Chunk *next = chunk->next;
    free(chunk);
    chunk = next;
  }
}

void arena_free(Arena *arena) {
  Arena old = *arena;
  *arena = (Arena){0};
  free_chunks(old.chunks);
  free_chunks(old.spares);
}
