// Workaround: the program drops some lines that libraries write to stderr.
//
// PortAudio, and the MP3 decoder under libsndfile, report their failures in lines that mean nothing
// to a musician; neap reports the same failures itself. Neither can be told not to. PortAudio has
// no public way to set a handler, and mpg123's MPG123_QUIET needs the handle that libsndfile keeps
// to itself. ALSA and JACK do have handlers, which library_silence sets.
//
// glibc documents both fopencookie and assigning to stderr. A library must leave its host's stderr
// alone, so only the program does this.
#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "posix.h"

#ifdef __GLIBC__ // which lets stderr be replaced

static const char *const DROPPED_PREFIXES[] = {
    "Expression '",          "Note: Illegal Audio-MPEG", "Note: Trying to resync",
    "Note: Hit end of (ava", "Note: Skipped ",           "[src/libmpg123/",
};

// The stream has no buffer, so `text` starts where a call of fprintf does.
static ssize_t write_filtered(void *real, const char *text, size_t size) {
  for (size_t i = 0; i < sizeof DROPPED_PREFIXES / sizeof *DROPPED_PREFIXES; i++)
    if (size >= strlen(DROPPED_PREFIXES[i]) &&
        memcmp(text, DROPPED_PREFIXES[i], strlen(DROPPED_PREFIXES[i])) == 0)
      return (ssize_t)size;
  return (ssize_t)fwrite(text, 1, size, real);
}

void install_stderr_filter(void) {
  FILE *filter = fopencookie(stderr, "w", (cookie_io_functions_t){.write = write_filtered});
  if (filter && setvbuf(filter, NULL, _IONBF, 0) == 0)
    stderr = filter;
}

#else

void install_stderr_filter(void) {}

#endif
