// The standard streams, as the archives that archives.cmake prepares know them.
#include <stdio.h>

FILE *archive_stdin, *archive_stdout, *archive_stderr;

__attribute__((constructor)) static void find_streams(void) {
  archive_stdin = stdin;
  archive_stdout = stdout;
  archive_stderr = stderr;
}
