#include "base/text.h"

#include <stdio.h>

enum { MAX_NAME = 48 };

static bool is_part_of_number(char c) {
  return is_digit(c) || (c >= 'a' && c <= 'z') || c == '-' || c == '+';
}

void text_of_number(char text[NUMBER_TEXT_SIZE], double number, int digits) {
  snprintf(text, NUMBER_TEXT_SIZE, "%.*g", digits, number == 0 ? 0.0 : number);
  // Whatever else is in there is the locale's decimal mark, which may take several bytes.
  char *out = text;
  for (const char *in = text; *in; in++) {
    if (is_part_of_number(*in))
      *out++ = *in;
    else if (out == text || out[-1] != '.')
      *out++ = '.';
  }
  *out = '\0';
}

const char *text_show_number(Work *w, double number) {
  char *text = work_alloc(w, NUMBER_TEXT_SIZE);
  text_of_number(text, number, MESSAGE_DIGITS);
  return text;
}

size_t text_name_length(Work *w, const char *name) {
  size_t length = strlen(name);
  if (length > LIMIT_NAME_BYTES)
    work_fail(w, "a name is past the limit of %d bytes", LIMIT_NAME_BYTES);
  return length;
}

static int folded(char c) {
  return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

// Counts insertions, deletions, replacements and swaps of neighbours, and ignores case.
static size_t edit_distance(const char *a, size_t rows, const char *b, size_t columns) {
  size_t cost[MAX_NAME + 1][MAX_NAME + 1];
  for (size_t i = 0; i <= rows; i++) {
    for (size_t j = 0; j <= columns; j++) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      size_t replaced = cost[i - 1][j - 1] + (folded(a[i - 1]) != folded(b[j - 1]));
      cost[i][j] = least(replaced, least(cost[i - 1][j], cost[i][j - 1]) + 1);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[rows][columns];
}

void nearest_offer(Nearest *nearest, const char *candidate) {
  size_t wanted_length = strlen(nearest->wanted), length = strlen(candidate);
  if (wanted_length > MAX_NAME || length > MAX_NAME)
    return;
  size_t distance = edit_distance(nearest->wanted, wanted_length, candidate, length);
  bool is_near = distance <= 1 + wanted_length / 4 && distance < wanted_length;
  if (is_near && (!nearest->best || distance < nearest->distance))
    *nearest = (Nearest){nearest->wanted, candidate, distance};
}

void nearest_fail(Work *w, const Nearest *nearest, const char *what) {
  if (nearest->best)
    work_fail(w, "unknown %s '%s'; did you mean '%s'?", what, nearest->wanted, nearest->best);
  work_fail(w, "unknown %s '%.60s'", what, nearest->wanted);
}

uint64_t text_hash(uint64_t hash, const char *text, const char *skipped) {
  for (; *text; text++)
    if (!*skipped || !strchr(skipped, *text))
      hash = (hash ^ (uint8_t)*text) * 0x100000001B3;
  return hash;
}

static int small_letter(char c) {
  return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_equals_in_any_case(const char *a, const char *b, size_t most) {
  size_t i = 0;
  while (i < most && a[i] && small_letter(a[i]) == small_letter(b[i]))
    i++;
  return i == most || a[i] == b[i];
}
