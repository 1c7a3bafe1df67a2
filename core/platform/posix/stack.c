// The limits of a thread's stack, for which POSIX has no call of its own.
#define _GNU_SOURCE // NOLINT: the C library's own switch, for pthread_getattr_np
#include <pthread.h>

#include "platform/platform.h"

#if defined(__APPLE__)
static Stack measure(void) {
  uintptr_t top = (uintptr_t)pthread_get_stackaddr_np(pthread_self());
  return (Stack){top - pthread_get_stacksize_np(pthread_self()), top};
}
#elif defined(__EMSCRIPTEN__)
#include <emscripten/stack.h>

static Stack measure(void) {
  return (Stack){emscripten_stack_get_end(), emscripten_stack_get_base()};
}
#elif defined(__linux__)
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

// Of the main thread, musl reports only as much as has been used so far.
static size_t full_size(size_t reported) {
#ifndef __GLIBC__
  struct rlimit limit;
  if (syscall(SYS_gettid) == getpid() && getrlimit(RLIMIT_STACK, &limit) == 0)
    return limit.rlim_cur < THREAD_STACK_BYTES ? limit.rlim_cur : THREAD_STACK_BYTES;
#endif
  return reported;
}

static Stack measure(void) {
  pthread_attr_t attributes;
  void *bottom = NULL;
  size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0)
    return (Stack){0};
  pthread_attr_getstack(&attributes, &bottom, &size);
  pthread_attr_destroy(&attributes);
  uintptr_t top = (uintptr_t)bottom + size;
  return (Stack){top - full_size(size), top};
}
#else
static Stack measure(void) {
  return (Stack){0};
}
#endif

// For the main thread, measuring reads a file.
Stack platform_stack(void) {
  static _Thread_local Stack stack;
  static _Thread_local bool is_measured;
  if (!is_measured)
    stack = measure();
  is_measured = true;
  return stack;
}
