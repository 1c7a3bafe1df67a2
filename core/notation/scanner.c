#include "notation/scanner.h"

#include <string.h>

#include "base/characters.h"
#include "base/text.h"
#include "notation/symbol_scanner.h"

static bool is_one_of(char c, const char *set) {
  return c != '\0' && strchr(set, c) != NULL;
}

static bool is_letter(const char *text) {
  return character_is_letter(character_at(text).code);
}

static bool is_alphanumeric(const char *text) {
  return is_digit(*text) || is_letter(text);
}

static bool starts_word(const char *text) {
  return is_alphanumeric(text + is_one_of(*text, "+-"));
}

size_t scan_spaces(const Source *source, size_t at) {
  for (;;) {
    Character next = character_at(source->text + at);
    if (!character_is_space(next.code))
      return at;
    at += next.size;
  }
}

// Whether the mark at `c` belongs to the word that began at `start`, and so before it.
static bool mark_continues_word(const char *start, const char *c, bool is_name) {
  switch (*c) {
    case '.': return is_name ? is_alphanumeric(c + 1) : is_digit(c[1]);
    case '%': return is_digit(c[-1]) && is_digit(c[1]);
    case ':': return is_name && starts_word(c + 1);
    case '_': return is_name;
    case '+':
    case '-':
      if (c - start >= 2 && is_one_of(c[-1], "eE") && is_digit(c[-2]) && is_digit(c[1]))
        return true;
      return is_name && *c == '-';
    default: return false;
  }
}

bool scan_finds_word(const Source *source, size_t at) {
  return starts_word(source->text + at);
}

size_t scan_word(const Source *source, size_t at, Reading reading) {
  const char *start = source->text + at;
  if (reading == READ_CHORD && symbol_starts(start))
    return at + symbol_length(start);
  if (!starts_word(start))
    return at;
  if (reading == READ_BOOL && is_one_of(start[0], "tf01") && is_one_of(start[1], "tf01"))
    return at + 1;

  bool is_name = !reading_is_numeric(reading) && reading != READ_BOOL && reading != READ_CHORD;
  const char *c = start + character_at(start).size;
  while (is_alphanumeric(c) || mark_continues_word(start, c, is_name) ||
         accidental_continues_word(start, c) || (is_name && symbol_continues_word(start, c)))
    c += character_at(c).size;

  // Even where names are expected, "3_" is a number that is held.
  size_t length = (size_t)(c - start), digits = strspn(start, "0123456789");
  if (digits > 0 && digits < length && digits + strspn(start + digits, "_") == length)
    length = digits;
  return at + length;
}

static bool group_holds_only_times(Work *w, const char *c) {
  int depth = 0;
  do {
    work_spend(w, 1);
    bool is_duration = is_one_of(*c, "whqestfx") && !is_alphanumeric(c + 1);
    bool is_rest = *c == '~' || (*c == '-' && !starts_word(c));
    if (*c == '\0' || is_rest || is_one_of(*c, ":'") || (is_letter(c) && !is_duration))
      return false;
    depth += (int)is_one_of(*c, "[<{") - (int)is_one_of(*c, "]>}");
    c += character_at(c).size;
  } while (depth > 0);
  return true;
}

bool scan_finds_rate(Work *w, const Source *source, size_t at) {
  const char *start = source->text + at;
  if (is_one_of(*start, "[<{"))
    return group_holds_only_times(w, start);
  size_t end = scan_word(source, at, READ_TIME);
  return end > at && !is_one_of(source->text[end], ":'") && word_new(w, start, end - at)->is_time;
}
