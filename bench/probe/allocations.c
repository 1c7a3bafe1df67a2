// Counts allocations on every thread, by standing in front of glibc's allocator.
#include <dlfcn.h>
#include <execinfo.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>

#include "probe.h"

void *glibc_malloc(size_t size) __asm__("__libc_malloc");
void *glibc_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *glibc_realloc(void *memory, size_t size) __asm__("__libc_realloc");
void *glibc_memalign(size_t alignment, size_t size) __asm__("__libc_memalign");

enum { OWN_FRAMES = 2, FRAMES = OWN_FRAMES + 2 };

static atomic_bool is_counting;
static atomic_long by_liblo, by_engine;

static bool is_in_liblo(const void *code) {
  Dl_info info;
  return dladdr(code, &info) && strstr(info.dli_fname, "/liblo.");
}

// liblo calls the allocator itself or through strdup. All else is held against the engine.
__attribute__((noinline)) static void note_allocation(void) {
  if (!is_counting)
    return;
  void *frames[FRAMES];
  int depth = backtrace(frames, FRAMES);
  bool is_liblo = false;
  for (int i = OWN_FRAMES; i < depth && !is_liblo; i++)
    is_liblo = is_in_liblo(frames[i]);
  atomic_fetch_add(is_liblo ? &by_liblo : &by_engine, 1);
}

#pragma GCC visibility push(default)

void *malloc(size_t size) {
  note_allocation();
  return glibc_malloc(size);
}

void *calloc(size_t count, size_t size) {
  note_allocation();
  return glibc_calloc(count, size);
}

void *realloc(void *memory, size_t size) {
  note_allocation();
  return glibc_realloc(memory, size);
}

void *aligned_alloc(size_t alignment, size_t size) {
  note_allocation();
  return glibc_memalign(alignment, size);
}

#pragma GCC visibility pop

// count_allocations(f, ...) returns the engine's and liblo's during the call, then its result.
static int count_allocations(lua_State *L) {
  void *frame;
  backtrace(&frame, 1); // its first call allocates
  by_engine = by_liblo = 0;
  is_counting = true;
  lua_call(L, lua_gettop(L) - 1, 1);
  is_counting = false;
  lua_pushinteger(L, by_engine);
  lua_pushinteger(L, by_liblo);
  lua_rotate(L, -3, 2);
  return 3;
}

const luaL_Reg allocation_probes[] = {{"count_allocations", count_allocations}, {0}};
