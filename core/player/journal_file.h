// The file of a journal. Text is added in memory, and a thread of the file's own writes it at once,
// so that a slow or full disk holds nobody up. What is in the file is always a prefix of the text.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct JournalFile JournalFile;

// It is called once at most, on the file's thread. Nothing more is written after that.
typedef void (*JournalFailure)(void *data, int error);

// Makes a new file that starts with `header`. Otherwise returns NULL and sets errno, which is
// EEXIST if there is a file already.
JournalFile *journal_file_open(const char *path, const char *header, JournalFailure on_failure,
                               void *data);

// Writes what is left.
void journal_file_close(JournalFile *file);

// For any thread. It takes no lock but its own, and does no I/O.
void journal_file_add(JournalFile *file, const char *text, size_t size);

// Keeps a place for text that is not known yet. What is added meanwhile waits behind it. Places are
// filled in the reverse of the order in which they were kept.
size_t journal_file_reserve(JournalFile *file);
void journal_file_fill(JournalFile *file, size_t place, const char *text, size_t size);
