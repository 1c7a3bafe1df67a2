// A file that is written beside its destination and then replaces that in one step, so a
// failure at any point leaves an existing file as it was. A device or a pipe is written directly.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct AtomicFile {
  FILE *file;
  char *path;        // where the bytes are meanwhile; NULL when written directly
  char *destination; // with links followed
  int error;         // the errno of the first failure
} AtomicFile;

// These two return 0 or an errno. After a failure nothing is left to discard.
int atomic_file_open(AtomicFile *out, const char *destination);
int atomic_file_commit(AtomicFile *out);

// False of a pipe. Only for one that is still empty.
bool atomic_file_can_seek(AtomicFile *out);

// A failure is kept for atomic_file_commit to report.
void atomic_file_write(AtomicFile *out, const void *bytes, size_t size);
void atomic_file_seek(AtomicFile *out, int64_t position);

// Gets all onto the disk, so that a commit can hardly fail. Returns 0 or an errno.
int atomic_file_settle(AtomicFile *out);

// Does nothing to one that is all zeroes, committed or discarded.
void atomic_file_discard(AtomicFile *out);
