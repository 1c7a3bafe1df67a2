#include "platform/atomic_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

enum { NAME_ROOM = 48, MAX_ATTEMPTS = 100 };

static void note_failure(AtomicFile *out, bool has_failed) {
  if (has_failed && !out->error)
    out->error = errno ? errno : EIO;
}

static int discard_with_error(AtomicFile *out) {
  note_failure(out, true);
  int error = out->error;
  atomic_file_discard(out);
  return error;
}

// Unlike mkstemp, this gives the file the permissions of any other new one.
static void create_beside(AtomicFile *out) {
  const char *slash = strrchr(out->destination, '/');
  int folder_length = slash ? (int)(slash + 1 - out->destination) : 0;
  size_t size = (size_t)folder_length + NAME_ROOM;
  char *path = malloc(size);
  for (int attempt = 0; path && attempt < MAX_ATTEMPTS; attempt++) {
    snprintf(path, size, "%.*s.neap-%ld-%d.part", folder_length, out->destination,
             platform_process_id(), attempt);
    out->file = file_open(path, "wbx");
    if (out->file || errno != EEXIST)
      break;
  }
  note_failure(out, !out->file);
  if (out->file)
    out->path = path;
  else
    free(path);
}

int atomic_file_open(AtomicFile *out, const char *destination) {
  *out = (AtomicFile){0};
  FileKind kind = file_kind(destination);
  bool exists = kind != FILE_MISSING;
  if (kind == FILE_SPECIAL) {
    out->file = file_open(destination, "wb");
    return out->file ? 0 : discard_with_error(out);
  }
  if (exists && !file_is_writable(destination))
    return discard_with_error(out);
  out->destination = exists ? file_real_path(destination) : strdup(destination);
  if (out->destination) {
    path_use_slashes(out->destination);
    create_beside(out);
  }
  if (!out->file)
    return discard_with_error(out);
  if (exists)
    file_copy_permissions(destination, out->file);
  return 0;
}

bool atomic_file_can_seek(AtomicFile *out) {
  return file_seek(out->file, 0);
}

void atomic_file_write(AtomicFile *out, const void *bytes, size_t size) {
  if (!out->error)
    note_failure(out, fwrite(bytes, 1, size, out->file) != size);
}

void atomic_file_seek(AtomicFile *out, int64_t position) {
  note_failure(out, !file_seek(out->file, position));
}

int atomic_file_settle(AtomicFile *out) {
  note_failure(out, fflush(out->file) != 0);
  // Some file systems find that they are full only now.
  note_failure(out, out->path && !file_sync(out->file));
  return out->error;
}

int atomic_file_commit(AtomicFile *out) {
  atomic_file_settle(out);
  note_failure(out, fclose(out->file) != 0);
  out->file = NULL;
  if (out->error || (out->path && !file_replace(out->destination, out->path)))
    return discard_with_error(out);
  free(out->path);
  free(out->destination);
  *out = (AtomicFile){0};
  return 0;
}

void atomic_file_discard(AtomicFile *out) {
  if (out->file)
    fclose(out->file);
  if (out->path)
    file_remove(out->path);
  free(out->path);
  free(out->destination);
  *out = (AtomicFile){0};
}
