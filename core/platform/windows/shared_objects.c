// DLLs.
#include "platform/shared_objects.h"

#include <stdlib.h>
#include <string.h>

#include "platform/windows/system.h"

#include <objbase.h>

void platform_keep_loaded(void) {
  static const wchar_t anywhere_in_it[] = L"";
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     anywhere_in_it, &(HMODULE){NULL});
}

// `folders` has semicolons between them. What the DLL needs in turn is first looked for beside it.
static HMODULE open_among(const wchar_t *folders, const wchar_t *name) {
  wchar_t path[PATH_ROOM];
  DWORD length = SearchPathW(folders, name, NULL, PATH_ROOM, path, NULL);
  if (length == 0 || length >= PATH_ROOM)
    return NULL;
  return LoadLibraryExW(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
}

// Beside neap, then beside the program and in the system's folder, then along PATH. The current
// folder is left out, since it may be a stranger's pack of samples.
static HMODULE search(const wchar_t *name) {
  wchar_t folder[PATH_ROOM];
  HMODULE module = own_folder(folder) ? open_among(folder, name) : NULL;
  if (!module)
    module = LoadLibraryExW(name, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
  const wchar_t *folders = _wgetenv(L"PATH");
  return module || !folders || !folders[0] ? module : open_among(folders, name);
}

// WASAPI needs COM on every thread that calls it, and the host's threads are not neap's to set up.
// This lets any thread that has not set itself up use it.
static void allow_com(void) {
  static CO_MTA_USAGE_COOKIE cookie;
  if (!cookie)
    CoIncrementMTAUsage(&cookie);
}

void *shared_object_open(const char *name) {
  wchar_t wide[MAX_PATH];
  if (!strstr(name, ".dll") || !MultiByteToWideChar(CP_UTF8, 0, name, -1, wide, MAX_PATH))
    return NULL;
  DWORD mode;
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, &mode); // or a broken one would open a dialogue box
  HMODULE module = search(wide);
  SetThreadErrorMode(mode, NULL);
  if (module)
    allow_com();
  return module;
}

void *shared_object_find(void *handle, const char *symbol) {
  return handle ? (void *)GetProcAddress(handle, symbol) : NULL;
}

void shared_object_close(void *handle) {
  FreeLibrary(handle);
}

void library_call(void (*run)(void *data), void *data) {
  static SRWLOCK lock = SRWLOCK_INIT;
  AcquireSRWLockExclusive(&lock);
  run(data);
  ReleaseSRWLockExclusive(&lock);
}
