#include "notation/symbol_scanner.h"

#include "base/characters.h"
#include "base/text.h"
#include "pattern/value.h"

enum { MAX_BRACKET = 32 };

static bool is_one_of(char c, const char *set) {
  return c != '\0' && strchr(set, c) != NULL;
}

static bool is_letter(const char *c) {
  return character_is_letter(character_at(c).code);
}

static bool is_accidental(const char *c) {
  return scan_accidental(&c) != 0;
}

// The signs that are neither letters nor operators of the notation.
static bool is_chord_sign(const char *c) {
  static const char *const signs[] = {"°", "º", "∆", "△", "−", "–"};
  for (size_t i = 0; i < COUNT_OF(signs); i++)
    if (text_skip(&c, signs[i]))
      return true;
  return is_accidental(c);
}

static bool is_symbol_character(const char *c) {
  return is_letter(c) || is_digit(*c) || is_one_of(*c, "+-^") || is_chord_sign(c);
}

bool symbol_starts(const char *text) {
  return is_letter(text) || is_accidental(text);
}

// A slash slows the step if a number or a duration follows. `e` and `f` are taken for bass notes.
static bool slash_continues_symbol(const char *slash) {
  if (slash[-1] == '6' && slash[1] == '9')
    return !is_digit(slash[2]) && !is_one_of(slash[2], ".%");
  bool is_duration = is_one_of(slash[1], "whqstx") && !is_symbol_character(slash + 2);
  return symbol_starts(slash + 1) && !is_duration;
}

// The length of the bracket at `open` if it holds alterations, or else 0. A Euclidean rhythm has a
// comma, and no letter or accidental but in the name of a control value.
static size_t bracket_length(const char *open) {
  bool has_comma = false, has_name = false;
  const char *c = open + 1;
  for (; *c != ')'; c += character_at(c).size) {
    bool fits = is_one_of(*c, ", ") || (is_symbol_character(c) && *c != '^');
    if (!fits || c - open > MAX_BRACKET)
      return 0;
    has_comma |= *c == ',';
    has_name |= symbol_starts(c);
  }
  return has_name || !has_comma ? (size_t)(c + 1 - open) : 0;
}

size_t symbol_length(const char *text) {
  const char *c = text + character_at(text).size;
  for (;;) {
    size_t size = *c == '(' ? bracket_length(c) : 0;
    if (is_symbol_character(c) || (*c == '/' && slash_continues_symbol(c)))
      size = character_at(c).size;
    if (size == 0)
      return (size_t)(c - text);
    c += size;
  }
}

bool accidental_continues_word(const char *start, const char *c) {
  enum { MAX_NAME = 8 };
  if (!is_accidental(c))
    return false;
  const char *name = c; // which may follow a colon, as in piano:c#4
  while (name > start && name[-1] != ':' && c - name < MAX_NAME)
    name--;
  name += is_one_of(*name, "+-");
  int semitones;
  if (!scan_note_letter(&name, &semitones))
    return false;
  while (name < c)
    if (scan_accidental(&name) == 0)
      return false;
  return true;
}

bool symbol_continues_word(const char *start, const char *c) {
  if (!is_one_of(start[*start == 'b'], "ABCDEFGIViv"))
    return false;
  return is_chord_sign(c) || (*c == '/' && is_one_of(c[1], "ABCDEFGIViv"));
}
