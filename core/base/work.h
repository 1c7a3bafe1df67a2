// A Work is the context of building or querying patterns: its memory, budget and failure.
//
// Everything made under a Work lives in its arena, so no code frees anything, and a failure can
// jump straight back to work_try, as a Lua error does to pcall. A function that takes a Work may
// therefore not return: it must hold no lock and no malloc'd memory across such a call.
// One thread uses a Work at a time.
#pragma once

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "base/arena.h"
#include "base/limits.h"
#include "platform/browser.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define ALWAYS_INLINE inline __attribute__((always_inline))
// To GCC, a plain "printf" may mean that of a C library which is older than C99.
#ifdef __clang__
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at) __attribute__((format(gnu_printf, format_at, (format_at) + 1)))
#endif

// Whom a failure is about; its message starts with this.
typedef struct Blame {
  const char *function;
  const char *argument; // or NULL
} Blame;

// Where notation that has a site (pattern/places.h) is wrong.
typedef struct Mistake {
  uint32_t site, at;
} Mistake;

enum { WORK_ERROR_SIZE = 1024, WORK_WARNING_SIZE = 256, WORK_ALIGNMENT = 8 };

// The memory of pattern/cycle_cache.h, which outlasts work_reset until it has grown too large.
typedef struct CycleCache {
  Arena arena;
  struct Kept *kept;
  struct CachedCycle **buckets; // in the arena, or NULL
  size_t limit;                 // in bytes; 0 until the first use since it was emptied has ended
  bool is_in_use;               // its arena and `kept` have changed places with the Work's
  bool has_called_host, has_host_failed;
} CycleCache;

enum { CACHE_FIRST_BYTES = 1 << 20 };

typedef struct Work {
  Arena arena;
  int64_t steps_left;
  uintptr_t stack_floor; // the lowest address that recursion may reach
  jmp_buf *on_failure;
  Blame blame;

  // The rest belongs to pattern/.
  struct Event *events; // the answer so far: a query appends, and its caller edits in place
  size_t count, capacity;
  size_t max_events;
  struct Kept *kept;              // the patterns that the arena's contents point into
  const struct Pattern *sealed;   // the last one that it made
  const struct Binding *bindings; // what the placeholders stand for
  const struct Answer *answers;   // what shared patterns have answered
  struct QueryEnv *env;           // what the player shows of itself; NULL outside one
  int reading;                    // the Reading of whatever consumes the events being made
  bool wants_onsets;              // see node_query_for
  bool needs_host;                // what is being built calls the host when it is queried
  bool joins_origins;             // combined events remember every source, not only the first
  void *host;                     // for callbacks; NULL on a thread that may not run them
  uint64_t bindings_serial;       // tells one set of bindings from every other; 0 for none
  int repeats;                    // see memo.c
  double reach;                   // of what is being built; see displacement.h
  bool defers_moves;              // displacements will be applied to the events being made
  bool is_final_query;            // see final_query.h
  CycleCache cache;

  char warning[WORK_WARNING_SIZE]; // see work_warn; empty if there is none
  char error[WORK_ERROR_SIZE];
  Mistake mistake; // the first since the Work's owner last cleared it
} Work;

typedef void (*Task)(Work *w, void *data);

// Runs `task`. If it fails, returns false with the message in w->error. Calls may nest.
bool work_try(Work *w, Task task, void *data);

_Noreturn void work_fail(Work *w, const char *format, ...) PRINTF_LIKE(2);

// Fails again with the message that a nested work_try left.
_Noreturn void work_rethrow(Work *w);

// Likewise, with a line of advice under that message.
_Noreturn void work_rethrow_advising(Work *w, const char *format, ...) PRINTF_LIKE(2);

// Notes a likely mistake that is no failure, for the Work's owner to pass on. The first is kept.
void work_warn(Work *w, const char *format, ...) PRINTF_LIKE(2);

_Noreturn void work_fail_budget(Work *w);
_Noreturn void work_fail_depth(Work *w);

// A host without threads builds with NEAP_WORK_POLLS, and has this called once in so many steps,
// to keep its sound going. A lock may be held. It is NULL unless the host sets it.
extern void (*work_poll)(void);
enum { WORK_POLL_BITS = 12 };

// Every loop whose length a user controls spends from the budget, so that none can hang.
static inline void work_spend(Work *w, int64_t steps) {
#ifdef NEAP_WORK_POLLS
  if ((w->steps_left ^ (w->steps_left - steps)) >> WORK_POLL_BITS && work_poll)
    work_poll();
#endif
  w->steps_left -= steps;
  if (w->steps_left < 0)
    work_fail_budget(w);
}

// Pays for comparing or searching text, which a user may make as long as memory allows.
static inline void work_spend_bytes(Work *w, size_t length) {
  enum { BYTES_PER_STEP = 64 };
  work_spend(w, (int64_t)(length / BYTES_PER_STEP));
}

// Every recursion whose depth a user controls calls this, so that none can overflow the stack.
static inline __attribute__((always_inline)) void work_descend(Work *w) {
  RESERVE_STACK_FOR_LEVEL(1);
  work_spend(w, 1);
  if ((uintptr_t)__builtin_frame_address(0) < w->stack_floor)
    work_fail_depth(w);
}

void work_grow(Work *w, size_t size);

// Uninitialised memory, never NULL, that lasts as long as the Work's other contents.
static inline void *work_alloc(Work *w, size_t size) {
  size = (size + WORK_ALIGNMENT - 1) & ~(size_t)(WORK_ALIGNMENT - 1);
  if (size >= w->arena.room)
    work_grow(w, size);
  void *memory = w->arena.next;
  w->arena.next += size;
  w->arena.room -= size;
  return memory;
}

// Fails on a count that no query could hold, and spends a step for each item.
void *work_alloc_array(Work *w, int64_t count, size_t item_size);

static inline void *work_copy(Work *w, const void *source, size_t size) {
  return memcpy(work_alloc(w, size), source, size);
}

char *work_copy_text(Work *w, const char *text, size_t length);
char *work_format(Work *w, const char *format, ...) PRINTF_LIKE(2);

#define WORK_ARRAY(w, Type, count) ((Type *)work_alloc_array(w, (int64_t)(count), sizeof(Type)))

// WORK_NEW(w, Echo, .count = 3) is a new Echo in the arena.
#define WORK_NEW(w, Type, ...) ((Type *)work_copy(w, &(Type){__VA_ARGS__}, sizeof(Type)))
