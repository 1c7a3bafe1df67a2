#include "audio/effects/state_pool.h"

#include <stdlib.h>
#include <string.h>

enum { POOL_SIZE = 64 << 20, MAX_LOANS = 1024 };

typedef struct Loan {
  size_t start, end;
} Loan;

struct StatePool {
  size_t count;
  Loan loans[MAX_LOANS]; // in order of place
  _Alignas(max_align_t) char memory[POOL_SIZE];
};

StatePool *state_pool_new(void) {
  StatePool *pool = malloc(sizeof *pool);
  if (pool)
    pool->count = 0;
  return pool;
}

// It takes the first gap that fits, so that the pages further on are never touched.
char *state_pool_take(StatePool *pool, size_t size) {
  size_t i = 0, start = 0;
  while (i < pool->count && pool->loans[i].start - start < size)
    start = pool->loans[i++].end;
  if (pool->count == MAX_LOANS || size > POOL_SIZE - start)
    return NULL;
  memmove(pool->loans + i + 1, pool->loans + i, (pool->count++ - i) * sizeof(Loan));
  pool->loans[i] = (Loan){start, start + size};
  return pool->memory + start;
}

void state_pool_give_back(StatePool *pool, const char *states) {
  for (size_t i = 0; i < pool->count; i++) {
    if (pool->memory + pool->loans[i].start == states) {
      memmove(pool->loans + i, pool->loans + i + 1, (--pool->count - i) * sizeof(Loan));
      return;
    }
  }
}
