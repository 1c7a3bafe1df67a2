// Loading a library and its symbols, by way of each side's shared_objects.c.
#include <string.h>

#include "platform/platform.h"
#include "platform/shared_objects.h"

bool library_find(const Library *library, Symbol symbol) {
  void *function = shared_object_find(library->handle, symbol.name);
  memcpy(symbol.pointer, &function, sizeof function); // ISO C has no cast to a function pointer
  return function != NULL;
}

// It stands for handlers of several types, none of whose arguments it looks at.
static void say_nothing(void) {}

// ALSA and JACK document these setters. They are looked up by name, since neap links neither.
// PortAudio's is in no public header, and Debian's build does not export it: see
// bindings/program/stderr_filter.c for the lines that get through.
void library_silence(const Library *library) {
  static const char *const setters[] = {"snd_lib_error_set_handler", "jack_set_error_function",
                                        "jack_set_info_function", "PaUtil_SetDebugPrintFunction"};
  for (size_t i = 0; i < sizeof setters / sizeof *setters; i++) {
    void (*set_handler)(void (*handler)(void));
    if (library_find(library, (Symbol){setters[i], &set_handler}))
      set_handler(say_nothing);
  }
}

static bool open_library(Library *library) {
  for (size_t i = 0; i < LIBRARY_NAMES && library->names[i] && !library->handle; i++)
    library->handle = shared_object_open(library->names[i]);
  bool is_whole = library->handle != NULL;
  for (size_t i = 0; i < library->symbol_count && is_whole; i++)
    is_whole = library_find(library, library->symbols[i]);
  return is_whole;
}

static void load(void *data) {
  Library *library = data;
  if (!library->is_loaded)
    library->is_loaded = open_library(library);
}

bool library_load(Library *library) {
  platform_keep_loaded();
  library_call(load, library);
  return library->is_loaded;
}

bool library_reload(Library *library) {
  if (library->handle)
    shared_object_close(library->handle);
  library->handle = NULL;
  return library->is_loaded = open_library(library);
}
