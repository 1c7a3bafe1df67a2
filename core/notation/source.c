#include "notation/source.h"

#include <stdio.h>
#include <string.h>

#include "base/characters.h"

// The excerpt's reach is in characters. With the message, it always fits in Work.error.
enum { MAX_BEFORE = 48, MAX_AFTER = 24, MAX_MESSAGE_BYTES = 400, MARGIN_SIZE = 32 };

static const char *describe_next(Work *w, const Source *source) {
  if (source->at == source->length)
    return "the end of the text";
  const char *text = source->text + source->at;
  Character next = character_at(text);
  if (next.code == CHARACTER_INVALID)
    return work_format(w, "the byte 0x%02X, which is not UTF-8", (unsigned char)*text);
  if (character_is_space(next.code))
    return "a space";
  if (character_is_control(next.code) || character_width(next.code) == 0)
    return work_format(w, "the invisible character U+%04X", (unsigned)next.code);
  if (character_is_curly_quote(next.code))
    return work_format(w, "the curly quote %.*s; use a straight one", (int)next.size, text);
  return work_format(w, "'%.*s'", (int)next.size, text);
}

void source_fail_expecting(Work *w, const Source *source, const char *what) {
  work_fail(w, "expected %s, got %s", what, describe_next(w, source));
}

// These write straight into the message, because the failure may be that memory has run out.
static void add_bytes(Work *w, const char *bytes, size_t count) {
  size_t used = strlen(w->error);
  (void)snprintf(w->error + used, WORK_ERROR_SIZE - used, "%.*s", (int)count, bytes);
}

static void add_text(Work *w, const char *text) {
  add_bytes(w, text, strlen(text));
}

// Adds the text in a form whose width is known, and returns that width.
static size_t add_visibly(Work *w, const char *text, const char *end) {
  size_t width = 0;
  while (text < end) {
    Character next = character_at(text);
    bool is_blank = character_is_space(next.code);
    if (is_blank || next.code == CHARACTER_INVALID || character_is_control(next.code)) {
      add_text(w, is_blank ? " " : "?");
      width++;
    } else {
      add_bytes(w, text, next.size);
      width += (size_t)character_width(next.code);
    }
    text += next.size;
  }
  return width;
}

static bool is_line_break(char c) {
  return c == '\n' || c == '\r';
}

static const char *previous_character(const char *start, const char *text) {
  for (size_t size = 2; size <= 4 && size <= (size_t)(text - start); size++)
    if (character_at(text - size).size == size)
      return text - size;
  return text - 1;
}

static void shorten_message(Work *w) {
  if (strlen(w->error) <= MAX_MESSAGE_BYTES)
    return;
  size_t kept = 0;
  while (kept < MAX_MESSAGE_BYTES)
    kept += character_at(w->error + kept).size;
  w->error[kept] = '\0';
  add_text(w, "...");
}

// The end of the text is shown after the last line that has anything on it.
static const char *caret_place(const Source *source) {
  size_t at = source->at;
  if (at == source->length)
    while (at > 0 && (unsigned char)source->text[at - 1] <= ' ')
      at--;
  return source->text + at;
}

// An indent, with the line's number if there are several. Returns its width.
static size_t add_margin(Work *w, const Source *source, const char *caret) {
  char margin[MARGIN_SIZE] = "  ";
  if (memchr(source->text, '\n', source->length)) {
    size_t line = 1;
    for (const char *c = source->text; c < caret; c++)
      line += *c == '\n';
    (void)snprintf(margin, sizeof margin, "  line %zu: ", line);
  }
  add_text(w, margin);
  return strlen(margin);
}

void source_add_excerpt(Work *w, const Source *source) {
  const char *start = source->text, *end = start + source->length;
  const char *caret = caret_place(source), *from = caret, *to = caret;
  for (int i = 0; i < MAX_BEFORE && from > start && !is_line_break(from[-1]); i++)
    from = previous_character(start, from);
  // What the start of the line leaves unused goes to its end.
  ptrdiff_t unused = caret - from < MAX_BEFORE ? MAX_BEFORE - (caret - from) : 0;
  for (int i = 0; i < MAX_AFTER + unused && to < end && !is_line_break(*to); i++)
    to += character_at(to).size;
  const char *opening = from > start && !is_line_break(from[-1]) ? "..." : "";
  const char *closing = to < end && !is_line_break(*to) ? "..." : "";

  shorten_message(w);
  add_text(w, "\n");
  size_t column = add_margin(w, source, caret) + strlen(opening);
  add_text(w, opening);
  column += add_visibly(w, from, caret);
  add_visibly(w, caret, to);
  add_text(w, closing);
  add_text(w, "\n");
  for (size_t i = 0; i < column; i++)
    add_text(w, " ");
  add_text(w, "^");
}
