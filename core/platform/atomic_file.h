// A file in the making. It is written beside its destination and replaces that in one step, so a
// failure at any point leaves an existing file as it was. A device or a pipe is written directly.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct Draft {
  FILE *file;
  char *path;        // where the bytes are meanwhile; NULL when written directly
  char *destination; // with links followed
  int error;         // the errno of the first failure
} Draft;

// These two return 0 or an errno. After a failure nothing is left to discard.
int draft_open(Draft *draft, const char *destination);
int draft_commit(Draft *draft);

// False of a pipe. Only for one that is still empty.
bool draft_can_seek(Draft *draft);

// A failure is kept for draft_commit to report.
void draft_write(Draft *draft, const void *bytes, size_t size);
void draft_seek(Draft *draft, int64_t position);

// Gets all onto the disk, so that a commit can hardly fail. Returns 0 or an errno.
int draft_settle(Draft *draft);

// Does nothing to one that is all zeroes, committed or discarded.
void draft_discard(Draft *draft);
