// An allocator that fails on cue. The test is linked so that neap's calls of malloc and its kin
// come here; those of the C library and of Lua do not.
#pragma once

#include <stdbool.h>
#include <stddef.h>

static struct {
  long countdown;  // the allocation that brings this to 0 fails; at 0, none is going to
  bool is_lasting; // once one has failed, so do the rest
  bool has_failed;
  long blocks; // that neap holds
} failing;

// Has the `point`th allocation from now fail, or none if that is 0.
static inline void fail_at(long point, bool is_lasting) {
  failing.countdown = point;
  failing.is_lasting = is_lasting;
  failing.has_failed = false;
}

static inline bool is_time_to_fail(void) {
  if (failing.countdown == 0 || --failing.countdown > 0)
    return false;
  failing.countdown = failing.is_lasting;
  failing.has_failed = true;
  return true;
}

static inline void *counted(void *block) {
  failing.blocks += block != NULL;
  return block;
}

// The linker gives these names their meaning.
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) {
  return is_time_to_fail() ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size) {
  return is_time_to_fail() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *block, size_t size) {
  if (!block)
    return __wrap_malloc(size);
  return is_time_to_fail() ? NULL : __real_realloc(block, size);
}

void __wrap_free(void *block) {
  failing.blocks -= block != NULL;
  __real_free(block);
}
