#include "player/journal_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

enum { MAX_WAITING_BYTES = 256 << 20, IDLE_SECONDS = 60 };

struct JournalFile {
  FILE *stream; // this and the next two are the thread's
  JournalFailure on_failure;
  void *data;

  Monitor *monitor; // guards the rest
  char *waiting;
  size_t size, capacity;
  int reserved; // while there are places to fill, the thread takes nothing
  int error;    // once it is set, nothing is added: the text after a gap would be wrong
  bool is_closing;
};

// Returns an errno, or 0.
static int write_through(FILE *stream, const char *text, size_t size) {
  errno = 0;
  bool is_written = fwrite(text, 1, size, stream) == size && fflush(stream) == 0;
  return is_written ? 0 : errno ? errno : EIO;
}

// With the lock, which it lets go of meanwhile.
static void write_waiting(JournalFile *file) {
  char *text = file->waiting;
  size_t size = file->size;
  file->waiting = NULL;
  file->size = file->capacity = 0;
  monitor_unlock(file->monitor);
  int error = write_through(file->stream, text, size);
  free(text);
  monitor_lock(file->monitor);
  file->error = file->error ? file->error : error;
}

static void run_writer(void *data) {
  JournalFile *file = data;
  monitor_lock(file->monitor);
  while (!file->error) {
    if (file->size > 0 && file->reserved == 0)
      write_waiting(file);
    else if (file->is_closing)
      break;
    else
      monitor_wait(file->monitor, IDLE_SECONDS);
  }
  int error = file->error;
  monitor_unlock(file->monitor);
  if (error)
    file->on_failure(file->data, error);
}

// Returns an errno, or 0.
static int start(JournalFile *file, const char *header) {
  setvbuf(file->stream, NULL, _IONBF, 0); // or closing would try a failed write again
  int error = write_through(file->stream, header, strlen(header));
  if (error)
    return error;
  file->monitor = monitor_new();
  return file->monitor && monitor_start(file->monitor, run_writer, file) ? 0 : ENOMEM;
}

JournalFile *journal_file_open(const char *path, const char *header, JournalFailure on_failure,
                               void *data) {
  FILE *stream = file_open(path, "wbx");
  if (!stream)
    return NULL;
  JournalFile *file = malloc(sizeof *file);
  if (file)
    *file = (JournalFile){stream, on_failure, data};
  int error = file ? start(file, header) : ENOMEM;
  if (!error)
    return file;
  if (file && file->monitor)
    monitor_free(file->monitor);
  free(file);
  fclose(stream);
  file_remove(path);
  errno = error;
  return NULL;
}

void journal_file_close(JournalFile *file) {
  monitor_dismiss(file->monitor, &file->is_closing);
  fclose(file->stream);
  free(file->waiting);
  free(file);
}

// ---- Adding ----

static bool make_room(JournalFile *file, size_t more) {
  size_t needed = file->size + more;
  if (needed <= file->capacity)
    return true;
  char *grown = needed <= MAX_WAITING_BYTES ? realloc(file->waiting, 2 * needed) : NULL;
  if (!grown)
    return false;
  file->waiting = grown;
  file->capacity = 2 * needed;
  return true;
}

// With the lock.
static void insert(JournalFile *file, size_t place, const char *text, size_t size) {
  if (!file->error && !make_room(file, size))
    file->error = ENOMEM;
  if (!file->error && size > 0) {
    memmove(file->waiting + place + size, file->waiting + place, file->size - place);
    memcpy(file->waiting + place, text, size);
    file->size += size;
  }
  monitor_wake(file->monitor);
}

void journal_file_add(JournalFile *file, const char *text, size_t size) {
  monitor_lock(file->monitor);
  insert(file, file->size, text, size);
  monitor_unlock(file->monitor);
}

size_t journal_file_reserve(JournalFile *file) {
  monitor_lock(file->monitor);
  file->reserved++;
  size_t place = file->size;
  monitor_unlock(file->monitor);
  return place;
}

void journal_file_fill(JournalFile *file, size_t place, const char *text, size_t size) {
  monitor_lock(file->monitor);
  file->reserved--;
  insert(file, place, text, size);
  monitor_unlock(file->monitor);
}
