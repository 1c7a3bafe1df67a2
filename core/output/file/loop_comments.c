#include "output/file/loop_comments.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

void loop_length_placeholder(int64_t frames, char text[LOOP_PLACEHOLDER_SIZE]) {
  snprintf(text, LOOP_PLACEHOLDER_SIZE, "#####%lld", (long long)frames);
}

// The two texts are of one length. FLAC's names are in small letters.
static bool replace(char *bytes, size_t size, const char *old, const char *replacement) {
  size_t length = strlen(old);
  for (size_t at = 0; at + length <= size; at++) {
    if (text_equals_in_any_case(bytes + at, old, length)) {
      memcpy(bytes + at, replacement, length);
      return true;
    }
  }
  return false;
}

char *loop_comments_rename(const char *bytes, size_t size) {
  char *copy = size > 0 ? malloc(size) : NULL;
  if (!copy)
    return NULL;
  memcpy(copy, bytes, size);
  if (replace(copy, size, "COMMENT=##", "LOOPSTART=") &&
      replace(copy, size, "TITLE=#####", "LOOPLENGTH="))
    return copy;
  free(copy);
  return NULL;
}
