// A file in the making. It is written beside its destination and replaces that in one step, so a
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
int atomic_file_open(AtomicFile *atomic_file, const char *destination);
int atomic_file_commit(AtomicFile *atomic_file);

// False of a pipe. Only for one that is still empty.
bool atomic_file_can_seek(AtomicFile *atomic_file);

// A failure is kept for atomic_file_commit to report.
void atomic_file_write(AtomicFile *atomic_file, const void *bytes, size_t size);
void atomic_file_seek(AtomicFile *atomic_file, int64_t position);

// Gets all onto the disk, so that a commit can hardly fail. Returns 0 or an errno.
int atomic_file_settle(AtomicFile *atomic_file);

// Does nothing to one that is all zeroes, committed or discarded.
void atomic_file_discard(AtomicFile *atomic_file);
