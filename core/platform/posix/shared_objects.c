// Shared libraries, for POSIX.
#include "platform/shared_objects.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>

#include "platform/platform.h"

enum { FLAGS = RTLD_LAZY | RTLD_LOCAL };

static pthread_mutex_t library_mutex = PTHREAD_MUTEX_INITIALIZER;

#ifdef __APPLE__
// The loader does not look in the folders of Homebrew and MacPorts.
void *shared_object_open(const char *name) {
  static const char *const folders[] = {"@loader_path/", "/opt/homebrew/lib/", "/usr/local/lib/",
                                        "/opt/local/lib/", ""};
  void *handle = NULL;
  for (size_t i = 0; strstr(name, ".dylib") && !handle && i < sizeof folders / sizeof *folders;
       i++) {
    char path[PATH_ROOM];
    snprintf(path, sizeof path, "%s%s", folders[i], name);
    handle = dlopen(path, FLAGS);
  }
  return handle;
}

void platform_keep_loaded(void) {
  Dl_info self;
  if (dladdr(&library_mutex, &self))
    dlopen(self.dli_fname, FLAGS | RTLD_NOLOAD | RTLD_NODELETE);
}
#else
void *shared_object_open(const char *name) {
  return strstr(name, ".so") ? dlopen(name, FLAGS) : NULL;
}

// The linker's -z nodelete has seen to it.
void platform_keep_loaded(void) {}
#endif

void *shared_object_find(void *handle, const char *symbol) {
  return dlsym(handle, symbol);
}

void shared_object_close(void *handle) {
  dlclose(handle);
}

// A new thread inherits the signal mask of the one that starts it.
void library_call(void (*run)(void *data), void *data) {
  sigset_t all, previous;
  sigfillset(&all);
  pthread_mutex_lock(&library_mutex);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
  run(data);
  pthread_sigmask(SIG_SETMASK, &previous, NULL);
  pthread_mutex_unlock(&library_mutex);
}
