#include "platform/atomic_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

enum { NAME_ROOM = 48, MAX_ATTEMPTS = 100 };

static void note_failure(AtomicFile *atomic_file, bool has_failed) {
  if (has_failed && !atomic_file->error)
    atomic_file->error = errno ? errno : EIO;
}

static int give_up(AtomicFile *atomic_file) {
  note_failure(atomic_file, true);
  int error = atomic_file->error;
  atomic_file_discard(atomic_file);
  return error;
}

// Unlike mkstemp, this gives the file the permissions of any other new one.
static void create_beside(AtomicFile *atomic_file) {
  const char *slash = strrchr(atomic_file->destination, '/');
  int folder_length = slash ? (int)(slash + 1 - atomic_file->destination) : 0;
  size_t size = (size_t)folder_length + NAME_ROOM;
  char *path = malloc(size);
  for (int attempt = 0; path && attempt < MAX_ATTEMPTS; attempt++) {
    snprintf(path, size, "%.*s.neap-%ld-%d.part", folder_length, atomic_file->destination,
             platform_process_id(), attempt);
    atomic_file->file = fopen(path, "wbx");
    if (atomic_file->file || errno != EEXIST)
      break;
  }
  note_failure(atomic_file, !atomic_file->file);
  if (atomic_file->file)
    atomic_file->path = path;
  else
    free(path);
}

int atomic_file_open(AtomicFile *atomic_file, const char *destination) {
  *atomic_file = (AtomicFile){0};
  FileKind kind = file_kind(destination);
  bool exists = kind != FILE_MISSING;
  if (kind == FILE_SPECIAL) {
    atomic_file->file = fopen(destination, "wb");
    return atomic_file->file ? 0 : give_up(atomic_file);
  }
  if (exists && !file_is_writable(destination))
    return give_up(atomic_file);
  atomic_file->destination = exists ? file_real_path(destination) : strdup(destination);
  if (atomic_file->destination)
    create_beside(atomic_file);
  if (!atomic_file->file)
    return give_up(atomic_file);
  if (exists)
    file_copy_permissions(destination, atomic_file->file);
  return 0;
}

bool atomic_file_can_seek(AtomicFile *atomic_file) {
  return file_seek(atomic_file->file, 0);
}

void atomic_file_write(AtomicFile *atomic_file, const void *bytes, size_t size) {
  if (!atomic_file->error)
    note_failure(atomic_file, fwrite(bytes, 1, size, atomic_file->file) != size);
}

void atomic_file_seek(AtomicFile *atomic_file, int64_t position) {
  note_failure(atomic_file, !file_seek(atomic_file->file, position));
}

int atomic_file_settle(AtomicFile *atomic_file) {
  note_failure(atomic_file, fflush(atomic_file->file) != 0);
  // Some file systems find that they are full only now.
  note_failure(atomic_file, atomic_file->path && !file_sync(atomic_file->file));
  return atomic_file->error;
}

int atomic_file_commit(AtomicFile *atomic_file) {
  atomic_file_settle(atomic_file);
  note_failure(atomic_file, fclose(atomic_file->file) != 0);
  atomic_file->file = NULL;
  if (atomic_file->error ||
      (atomic_file->path && !file_replace(atomic_file->destination, atomic_file->path)))
    return give_up(atomic_file);
  free(atomic_file->path);
  free(atomic_file->destination);
  *atomic_file = (AtomicFile){0};
  return 0;
}

void atomic_file_discard(AtomicFile *atomic_file) {
  if (atomic_file->file)
    fclose(atomic_file->file);
  if (atomic_file->path)
    remove(atomic_file->path);
  free(atomic_file->path);
  free(atomic_file->destination);
  *atomic_file = (AtomicFile){0};
}
