// A short run of the fuzz targets on seeded mutations, which needs no libFuzzer.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "targets.h"

enum { LONGEST = 256, MAX_TEXTS = 1024, MAX_EDITS = 3, LINE_SIZE = 1 << 16 };

typedef struct Text {
  size_t size;
  uint8_t bytes[LONGEST];
} Text;

typedef struct Texts {
  size_t count;
  Text items[MAX_TEXTS];
} Texts;

// Xorshift, so that the run is the same everywhere.
static size_t pick(size_t count) {
  static uint64_t state = 0x9E3779B97F4A7C15;
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return state % count;
}

// Reads up to a quote or the end of the line, with \xNN for any byte.
static Text unescape(const char *at) {
  Text text = {0};
  while (*at && *at != '"' && *at != '\n' && text.size < LONGEST) {
    bool is_escape = at[0] == '\\' && at[1] == 'x' && at[2] && at[3];
    text.bytes[text.size++] =
        (uint8_t)(is_escape ? strtol((char[]){at[2], at[3], '\0'}, NULL, 16) : *at);
    at += is_escape ? 4 : 1;
  }
  return text;
}

// Takes each line of a file, or with `is_quoted` the first quotation in each line that has one.
static void read_texts(Texts *texts, const char *path, bool is_quoted) {
  static char line[LINE_SIZE];
  FILE *file = fopen(path, "r");
  texts->count = 0;
  while (file && texts->count < MAX_TEXTS && fgets(line, sizeof line, file)) {
    const char *quote = strchr(line, '"');
    if (quote || !is_quoted)
      texts->items[texts->count++] = unescape(is_quoted ? quote + 1 : line);
  }
  if (file)
    fclose(file);
  if (texts->count == 0) {
    fprintf(stderr, "nothing could be read from %s\n", path);
    exit(1);
  }
}

// Puts `piece` in place of `cut` bytes at `at`, if there is room.
static void splice(Text *text, size_t at, size_t cut, const Text *piece) {
  cut = cut < text->size - at ? cut : text->size - at;
  if (text->size - cut + piece->size > LONGEST)
    return;
  memmove(text->bytes + at + piece->size, text->bytes + at + cut, text->size - at - cut);
  memcpy(text->bytes + at, piece->bytes, piece->size);
  text->size = text->size - cut + piece->size;
}

static void mutate(Text *text, const Texts *seeds, const Texts *words) {
  size_t at = pick(text->size + 1);
  const Text *word = &words->items[pick(words->count)];
  switch (pick(5)) {
    case 0: splice(text, at, 1, &(Text){1, {(uint8_t)pick(256)}}); break;
    case 1: splice(text, at, 1 + pick(4), &(Text){0}); break;
    case 2: splice(text, at, 0, word); break;
    case 3: splice(text, at, word->size, word); break;
    default: splice(text, at, 0, &seeds->items[pick(seeds->count)]);
  }
}

// From memory of just its size, so that a sanitizer sees any reading past it.
static bool feed(FuzzTarget *target, size_t header, const Text *text) {
  size_t size = header + text->size;
  uint8_t *bytes = malloc(size > 0 ? size : 1);
  if (!bytes)
    abort();
  for (size_t i = 0; i < header; i++)
    bytes[i] = (uint8_t)pick(256);
  memcpy(bytes + header, text->bytes, text->size);
  bool is_accepted = target(bytes, size);
  free(bytes);
  return is_accepted;
}

// A run in which nearly all inputs fare alike has tested little, and so fails.
static bool fuzz(FuzzTarget *target, size_t header, int runs, const Texts *seeds,
                 const Texts *words) {
  int accepted = 0;
  for (int run = 0; run < runs; run++) {
    Text text = seeds->items[pick(seeds->count)];
    for (size_t edits = pick(MAX_EDITS + 1); edits > 0; edits--)
      mutate(&text, seeds, words);
    accepted += feed(target, header, &text);
  }
  printf("%d of %d inputs were accepted\n", accepted, runs);
  return accepted > runs / 10 && accepted < runs - runs / 10;
}

int main(void) {
  static Texts seeds, words;
  read_texts(&seeds, SPEC_FOLDER "/conformance/notation.tsv", true);
  read_texts(&words, SPEC_FOLDER "/fuzz/notation.dict", true);
  bool has_passed = fuzz(fuzz_notation, NOTATION_HEADER, 10000, &seeds, &words);
  read_texts(&seeds, SPEC_FOLDER "/fuzz/osc.seeds", false);
  read_texts(&words, SPEC_FOLDER "/fuzz/osc.dict", true);
  has_passed &= fuzz(fuzz_osc, 0, 2000, &seeds, &words);
  return !has_passed;
}
