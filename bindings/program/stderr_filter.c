// PortAudio, and the MP3 decoder under libsndfile, report their failures on stderr in lines that
// mean nothing to a musician, and cannot be told not to. neap reports the same failures itself.
// A library must leave its host's stderr alone, so only the program drops those lines.
#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "program.h"

#ifdef __GLIBC__ // which lets stderr be replaced

static const char *const BEGINNINGS[] = {
    "Expression '",          "Note: Illegal Audio-MPEG", "Note: Trying to resync",
    "Note: Hit end of (ava", "Note: Skipped ",           "[src/libmpg123/",
};

// Without a buffer, this gets all that one call prints.
static ssize_t pass_on(void *real, const char *text, size_t size) {
  for (size_t i = 0; i < sizeof BEGINNINGS / sizeof *BEGINNINGS; i++)
    if (size >= strlen(BEGINNINGS[i]) && memcmp(text, BEGINNINGS[i], strlen(BEGINNINGS[i])) == 0)
      return (ssize_t)size;
  return (ssize_t)fwrite(text, 1, size, real);
}

void drop_library_chatter(void) {
  FILE *filter = fopencookie(stderr, "w", (cookie_io_functions_t){.write = pass_on});
  if (filter && setvbuf(filter, NULL, _IONBF, 0) == 0)
    stderr = filter;
}

#else

void drop_library_chatter(void) {}

#endif
