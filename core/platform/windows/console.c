// Standard output and error, for Windows.
//
// Nothing says whether a write to a pipe or a console would wait. So a caller that may not wait
// gives its bytes to a thread of the system's pool, and is refused more until those are written.
#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "platform/windows/system.h"

enum { CHUNK_BYTES = 4096, EXIT_WAIT_MS = 500 };

// Long enough for a reader that keeps up, so that lines keep their order with the host's own.
static const double USUAL_WRITE_SECONDS = 0.002;

typedef struct Writer {
  HANDLE idle; // an event; whoever takes it has the rest, until it is set again
  HANDLE file;
  size_t size;
  char bytes[CHUNK_BYTES];
  atomic_int error; // of a write that its caller did not wait for
} Writer;

static Writer writers[2];

// A console takes UTF-16, whatever its code page.
static bool write_chunk(HANDLE file, const char *bytes, size_t size) {
  DWORD mode, written;
  if (!GetConsoleMode(file, &mode))
    return WriteFile(file, bytes, (DWORD)size, &written, NULL);
  wchar_t wide[CHUNK_BYTES];
  int length = MultiByteToWideChar(CP_UTF8, 0, bytes, (int)size, wide, CHUNK_BYTES);
  return WriteConsoleW(file, wide, (DWORD)length, &written, NULL);
}

static void CALLBACK write_and_release(PTP_CALLBACK_INSTANCE instance, void *data) {
  (void)instance;
  Writer *writer = data;
  if (!write_chunk(writer->file, writer->bytes, writer->size)) {
    fail_with_last_error();
    writer->error = errno;
  }
  SetEvent(writer->idle);
}

static void finish_writing(void) {
  WaitForMultipleObjects(2, (HANDLE[]){writers[0].idle, writers[1].idle}, TRUE, EXIT_WAIT_MS);
}

static BOOL CALLBACK start_writers(INIT_ONCE *once, void *data, void **context) {
  (void)once, (void)data, (void)context;
  platform_keep_loaded();
  for (int i = 0; i < 2; i++)
    writers[i].idle = CreateEventW(NULL, FALSE, TRUE, NULL);
  atexit(finish_writing);
  return TRUE;
}

// It ends between two characters.
static size_t chunk_size(const char *bytes, size_t size) {
  enum { MAX_CONTINUATIONS = 3 };
  if (size <= CHUNK_BYTES)
    return size;
  size = CHUNK_BYTES;
  while (size > CHUNK_BYTES - MAX_CONTINUATIONS && (bytes[size] & 0xC0) == 0x80)
    size--;
  return size;
}

static void await_briefly(Writer *writer) {
  if (wait_precisely(writer->idle, USUAL_WRITE_SECONDS))
    SetEvent(writer->idle);
}

size_t console_write(Console console, const char *bytes, size_t size, bool may_wait, int *error) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  InitOnceExecuteOnce(&once, start_writers, NULL, NULL);
  Writer *writer = &writers[console];
  if (WaitForSingleObject(writer->idle, may_wait ? INFINITE : 0) == WAIT_TIMEOUT)
    return 0;
  size_t taken = writer->size = chunk_size(bytes, size);
  memcpy(writer->bytes, bytes, taken);
  writer->file = GetStdHandle(console == CONSOLE_OUT ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
  bool may_block = !may_wait && GetFileType(writer->file) != FILE_TYPE_DISK;
  if (may_block && TrySubmitThreadpoolCallback(write_and_release, writer, NULL))
    await_briefly(writer);
  else
    write_and_release(NULL, writer);
  int failure = atomic_exchange(&writer->error, 0);
  if (failure)
    *error = failure;
  return failure ? size : taken;
}
