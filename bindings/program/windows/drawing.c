// Drawing on the console, and undoing it on any exit that a process can see coming.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "win32.h"

static char restoring_bytes[MAX_RESTORING_BYTES];
static SRWLOCK drawing = SRWLOCK_INIT;

static void write_all(const char *bytes, size_t size) {
  DWORD written;
  WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), bytes, (DWORD)size, &written, NULL);
}

void terminal_restore(void) {
  if (!TryAcquireSRWLockExclusive(&drawing))
    return;
  write_all(restoring_bytes, strlen(restoring_bytes));
  restoring_bytes[0] = '\0';
  ReleaseSRWLockExclusive(&drawing);
}

static void restore_at_exit(void) {
  fflush(stdout);
  terminal_restore();
}

static LONG WINAPI on_crash(EXCEPTION_POINTERS *exception) {
  (void)exception;
  terminal_restore();
  return EXCEPTION_CONTINUE_SEARCH;
}

bool terminal_size(int *columns, int *rows) {
  CONSOLE_SCREEN_BUFFER_INFO about;
  if (!GetConsoleScreenBufferInfo(GetStdHandle(STD_OUTPUT_HANDLE), &about))
    return false;
  *columns = about.srWindow.Right - about.srWindow.Left + 1;
  *rows = about.srWindow.Bottom - about.srWindow.Top + 1;
  return true;
}

void terminal_draw(const char *bytes, size_t size, const char *restoring) {
  static bool is_catching;
  if (!is_catching) {
    atexit(restore_at_exit);
    SetUnhandledExceptionFilter(on_crash);
  }
  is_catching = true;
  fflush(stdout);
  AcquireSRWLockExclusive(&drawing);
  write_all(bytes, size);
  snprintf(restoring_bytes, sizeof restoring_bytes, "%s", restoring);
  ReleaseSRWLockExclusive(&drawing);
}

// A process that has restored the console never goes on.
bool terminal_was_restored(void) {
  return false;
}
