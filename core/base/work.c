#include "base/work.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "platform/platform.h"

// Enough for a graph at its depth limit. Sanitizers make every frame several times larger.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
enum { STACK_ALLOWANCE = 6 << 20 };
#else
enum { STACK_ALLOWANCE = 3 << 20 };
#endif

// What is kept free below the deepest recursion, for the C library, GMP and the host's callbacks.
// A small stack keeps a third of itself.
enum { STACK_RESERVE = 256 << 10 };

// The lowest address that the thread's stack allows, or 0 if `here` is on a stack of unknown size.
static uintptr_t thread_floor(Stack stack, uintptr_t here) {
  if (here < stack.bottom || here >= stack.top)
    return 0;
  uintptr_t third = (stack.top - stack.bottom) / 3;
  return stack.bottom + (third < STACK_RESERVE ? third : STACK_RESERVE);
}

static uintptr_t stack_floor_below(uintptr_t here) {
  uintptr_t floor = thread_floor(platform_stack(), here);
  return here > floor + STACK_ALLOWANCE ? here - STACK_ALLOWANCE : floor;
}

// What a task may leave half changed when it fails.
typedef struct Checkpoint {
  jmp_buf *on_failure;
  uintptr_t stack_floor;
  Blame blame;
  size_t count;
  const struct Binding *bindings;
  int reading;
  const struct Answer *answers;
  uint64_t bindings_serial;
  int repeats;
  bool defers_moves, is_final_query;
} Checkpoint;

bool work_try(Work *w, Task task, void *data) {
  const Checkpoint before = {w->on_failure, w->stack_floor,  w->blame,         w->count,
                             w->bindings,   w->reading,      w->answers,       w->bindings_serial,
                             w->repeats,    w->defers_moves, w->is_final_query};
  jmp_buf on_failure;
  if (setjmp(on_failure)) {
    w->on_failure = before.on_failure;
    w->stack_floor = before.stack_floor;
    w->blame = before.blame;
    w->count = before.count < w->count ? before.count : w->count;
    w->bindings = before.bindings;
    w->reading = before.reading;
    w->answers = before.answers;
    w->bindings_serial = before.bindings_serial;
    w->repeats = before.repeats;
    w->defers_moves = before.defers_moves;
    w->is_final_query = before.is_final_query;
    return false;
  }
  w->on_failure = &on_failure;
  if (!w->stack_floor)
    w->stack_floor = stack_floor_below((uintptr_t)__builtin_frame_address(0));
  task(w, data);
  w->on_failure = before.on_failure;
  w->stack_floor = before.stack_floor;
  return true;
}

static int write_blame(char *text, size_t size, Blame blame) {
  if (blame.function && blame.argument)
    return snprintf(text, size, "%.60s: argument '%.60s': ", blame.function, blame.argument);
  return blame.function ? snprintf(text, size, "%.60s: ", blame.function) : 0;
}

void work_fail(Work *w, const char *format, ...) {
  char message[WORK_ERROR_SIZE]; // not w->error, which may be among the arguments
  int used = write_blame(message, sizeof message, w->blame);
  va_list args;
  va_start(args, format);
  vsnprintf(message + used, sizeof message - (size_t)used, format, args);
  va_end(args);
  memcpy(w->error, message, sizeof message);
  work_rethrow(w);
}

void work_rethrow(Work *w) {
  longjmp(*w->on_failure, 1);
}

void work_rethrow_advising(Work *w, const char *format, ...) {
  char advice[WORK_WARNING_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(advice, sizeof advice, format, arguments);
  va_end(arguments);
  size_t used = strlen(w->error);
  if (used + strlen("\n  ") + strlen(advice) < WORK_ERROR_SIZE)
    snprintf(w->error + used, WORK_ERROR_SIZE - used, "\n  %s", advice);
  work_rethrow(w);
}

void work_warn(Work *w, const char *format, ...) {
  if (w->warning[0])
    return;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(w->warning, sizeof w->warning, format, arguments);
  va_end(arguments);
}

void work_fail_budget(Work *w) {
  work_fail(w, "too much work: past the limit for one query (about that of 5 million events)");
}

void work_fail_depth(Work *w) {
  Stack stack = platform_stack();
  uintptr_t here = (uintptr_t)__builtin_frame_address(0);
  if (here < thread_floor(stack, here))
    work_fail(w, "pattern nested too deeply for this thread's stack of %zu KiB",
              (size_t)(stack.top - stack.bottom) >> 10);
  if (IS_IN_BROWSER && here < w->stack_floor)
    work_fail(w, "pattern nested too deeply for a browser's stack");
  work_fail(w, "pattern nested too deeply: the limit is a depth of %d", LIMIT_PATTERN_DEPTH);
}

void (*work_poll)(void);

void work_grow(Work *w, size_t size) {
  const size_t most = (size_t)LIMIT_WORK_MIB << 20;
  if (size > most || w->arena.size + size > most)
    work_fail(w, "too much memory: the limit for one pattern or query is %d MiB", LIMIT_WORK_MIB);
  if (!arena_grow(&w->arena, size))
    work_fail(w, "out of memory");
}

void *work_alloc_array(Work *w, int64_t count, size_t item_size) {
  if (count < 0 || count > LIMIT_QUERY_EVENTS)
    work_fail(w, "too many steps: the limit is 5 million events");
  work_spend(w, count);
  return work_alloc(w, (size_t)count * item_size);
}

char *work_copy_text(Work *w, const char *text, size_t length) {
  char *copy = work_alloc(w, length + 1);
  memcpy(copy, text, length);
  copy[length] = '\0';
  return copy;
}

char *work_format(Work *w, const char *format, ...) {
  va_list args;
  va_start(args, format);
  size_t size = (size_t)vsnprintf(NULL, 0, format, args) + 1;
  va_end(args);
  char *text = work_alloc(w, size);
  va_start(args, format);
  vsnprintf(text, size, format, args);
  va_end(args);
  return text;
}
