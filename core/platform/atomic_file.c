#include "platform/atomic_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

enum { NAME_ROOM = 48, MOST_ATTEMPTS = 100 };

static void note_failure(Draft *draft, bool has_failed) {
  if (has_failed && !draft->error)
    draft->error = errno ? errno : EIO;
}

static int give_up(Draft *draft) {
  note_failure(draft, true);
  int error = draft->error;
  draft_discard(draft);
  return error;
}

// Unlike mkstemp, this gives the file the permissions of any other new one.
static void create_beside(Draft *draft) {
  const char *slash = strrchr(draft->destination, '/');
  int folder_length = slash ? (int)(slash + 1 - draft->destination) : 0;
  size_t size = (size_t)folder_length + NAME_ROOM;
  char *path = malloc(size);
  for (int attempt = 0; path && attempt < MOST_ATTEMPTS; attempt++) {
    snprintf(path, size, "%.*s.neap-%ld-%d.part", folder_length, draft->destination,
             platform_process_id(), attempt);
    draft->file = fopen(path, "wbx");
    if (draft->file || errno != EEXIST)
      break;
  }
  note_failure(draft, !draft->file);
  if (draft->file)
    draft->path = path;
  else
    free(path);
}

int draft_open(Draft *draft, const char *destination) {
  *draft = (Draft){0};
  FileKind kind = file_kind(destination);
  bool exists = kind != FILE_MISSING;
  if (kind == FILE_SPECIAL) {
    draft->file = fopen(destination, "wb");
    return draft->file ? 0 : give_up(draft);
  }
  if (exists && !file_is_writable(destination))
    return give_up(draft);
  draft->destination = exists ? file_real_path(destination) : strdup(destination);
  if (draft->destination)
    create_beside(draft);
  if (!draft->file)
    return give_up(draft);
  if (exists)
    file_copy_permissions(destination, draft->file);
  return 0;
}

bool draft_can_seek(Draft *draft) {
  return file_seek(draft->file, 0);
}

void draft_write(Draft *draft, const void *bytes, size_t size) {
  if (!draft->error)
    note_failure(draft, fwrite(bytes, 1, size, draft->file) != size);
}

void draft_seek(Draft *draft, int64_t position) {
  note_failure(draft, !file_seek(draft->file, position));
}

int draft_settle(Draft *draft) {
  note_failure(draft, fflush(draft->file) != 0);
  // Some file systems find that they are full only now.
  note_failure(draft, draft->path && !file_sync(draft->file));
  return draft->error;
}

int draft_commit(Draft *draft) {
  draft_settle(draft);
  note_failure(draft, fclose(draft->file) != 0);
  draft->file = NULL;
  if (draft->error || (draft->path && !file_replace(draft->destination, draft->path)))
    return give_up(draft);
  free(draft->path);
  free(draft->destination);
  *draft = (Draft){0};
  return 0;
}

void draft_discard(Draft *draft) {
  if (draft->file)
    fclose(draft->file);
  if (draft->path)
    remove(draft->path);
  free(draft->path);
  free(draft->destination);
  *draft = (Draft){0};
}
