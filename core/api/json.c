#include "api/json.h"

#include <locale.h>
#include <stdlib.h>

#include "base/text.h"
#include "controls/keys.h"

enum { EXACT_DIGITS = 17, DEEPEST = 32 };

// Text that grows in the Work's arena, by doubling.
typedef struct Buffer {
  char *bytes;
  size_t length, capacity;
} Buffer;

static void add_char(Work *w, Buffer *buffer, char c) {
  if (buffer->length == buffer->capacity) {
    char *bytes = work_alloc(w, buffer->capacity = 2 * buffer->capacity + 32);
    buffer->bytes = buffer->length ? memcpy(bytes, buffer->bytes, buffer->length) : bytes;
  }
  buffer->bytes[buffer->length++] = c;
}

static void add_text(Work *w, Buffer *buffer, const char *text) {
  for (; *text; text++)
    add_char(w, buffer, *text);
}

static const char *finish(Work *w, Buffer *buffer) {
  add_char(w, buffer, '\0');
  return buffer->bytes;
}

// ---- Writing ----

static void write_string(Work *w, Buffer *buffer, const char *text) {
  add_char(w, buffer, '"');
  for (; *text; text++) {
    if ((unsigned char)*text < ' ' || *text == '"' || *text == '\\')
      add_text(w, buffer, work_format(w, "\\u%04x", (unsigned)*text));
    else
      add_char(w, buffer, *text);
  }
  add_char(w, buffer, '"');
}

static void write_value(Work *w, Buffer *buffer, Value value) {
  char digits[NUMBER_TEXT_SIZE];
  bool is_list = value.type == VALUE_LIST;
  if (value.type == VALUE_NUMBER) {
    text_of_number(digits, value.number, EXACT_DIGITS);
    add_text(w, buffer, digits);
  } else if (value.type == VALUE_BOOL) {
    add_text(w, buffer, value.truth ? "true" : "false");
  } else if (value.type == VALUE_WORD) {
    write_string(w, buffer, value.word->text);
  } else {
    add_char(w, buffer, is_list ? '[' : '{');
    for (size_t i = 0; i < (is_list ? value.list->count : value.controls->count); i++) {
      add_text(w, buffer, i > 0 ? "," : "");
      if (!is_list) {
        write_string(w, buffer, value.controls->items[i].key->name);
        add_char(w, buffer, ':');
      }
      write_value(w, buffer, is_list ? value.list->items[i] : value.controls->items[i].value);
    }
    add_char(w, buffer, is_list ? ']' : '}');
  }
}

const char *json_write(Work *w, Value value) {
  Buffer buffer = {0};
  write_value(w, &buffer, value);
  return finish(w, &buffer);
}

// ---- Reading ----

typedef struct Parser {
  Work *work;
  const char *text, *at;
} Parser;

static _Noreturn void fail(const Parser *parser, const char *expected) {
  work_fail(parser->work, "the state is damaged: expected %s at byte %zu of its JSON", expected,
            (size_t)(parser->at - parser->text) + 1);
}

static bool take(Parser *parser, const char *token) {
  parser->at += strspn(parser->at, " \t\r\n");
  return text_skip(&parser->at, token);
}

static unsigned read_hex(Parser *parser) {
  char digits[5] = {0};
  if (strspn(parser->at, "0123456789abcdefABCDEF") < 4)
    fail(parser, "four hexadecimal digits");
  memcpy(digits, parser->at, 4);
  parser->at += 4;
  return (unsigned)strtoul(digits, NULL, 16);
}

// What follows "\u", with the second half if it is a surrogate pair, as UTF-8.
static void read_code_point(Parser *parser, Buffer *buffer) {
  static const unsigned LEADS[] = {0, 0xC0, 0xE0, 0xF0};
  unsigned code = read_hex(parser);
  if (code >> 10 == 0xD800 >> 10 && text_skip(&parser->at, "\\u"))
    code = 0x10000 + ((code & 0x3FF) << 10 | (read_hex(parser) & 0x3FF));
  if (code == 0)
    fail(parser, "another character than U+0000");
  int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  add_char(parser->work, buffer, (char)(LEADS[more] | code >> 6 * more));
  while (more-- > 0)
    add_char(parser->work, buffer, (char)(0x80 | (code >> 6 * more & 0x3F)));
}

// From after its opening quote.
static const char *read_string(Parser *parser) {
  static const char ESCAPES[] = "\"\\/bfnrt", MEANINGS[] = "\"\\/\b\f\n\r\t";
  Buffer buffer = {0};
  while (!text_skip(&parser->at, "\"")) {
    const char *at = parser->at, *escape = at[0] == '\\' && at[1] ? strchr(ESCAPES, at[1]) : NULL;
    if (text_skip(&parser->at, "\\u")) {
      read_code_point(parser, &buffer);
    } else if (!*at || (*at == '\\' && !escape)) {
      fail(parser, "the rest of a string");
    } else {
      add_char(parser->work, &buffer, *(escape ? &MEANINGS[escape - ESCAPES] : at));
      parser->at += escape ? 2 : 1;
    }
  }
  return finish(parser->work, &buffer);
}

// strtod wants the locale's decimal mark.
static Value read_number(Parser *parser) {
  Buffer buffer = {0};
  size_t length = strspn(parser->at, "+-.0123456789eE");
  for (size_t i = 0; i < length; i++)
    add_text(parser->work, &buffer,
             parser->at[i] == '.' ? localeconv()->decimal_point : (char[]){parser->at[i], '\0'});
  char *end;
  double number = strtod(finish(parser->work, &buffer), &end);
  if (length == 0 || *end || !isfinite(number))
    fail(parser, "a value");
  parser->at += length;
  return value_number(number);
}

static Value read_value(Parser *parser, int depth);

// Whether another item follows, where `count` have been read.
static bool has_more(Parser *parser, const char *closer, size_t count) {
  if (take(parser, closer))
    return false;
  if (count > 0 && !take(parser, ","))
    fail(parser, work_format(parser->work, "',' or '%s'", closer));
  return true;
}

static Value read_array(Parser *parser, int depth) {
  List *list = list_new(parser->work, 0);
  for (size_t room = 0; has_more(parser, "]", list->count); room--) {
    if (room == 0)
      list = list_copy(parser->work, list, room = list->count + 1);
    list->items[list->count++] = read_value(parser, depth);
  }
  return value_list(list);
}

static Value read_object(Parser *parser, int depth) {
  Work *w = parser->work;
  const Controls *controls = controls_copy(w, NULL, 0);
  while (has_more(parser, "}", controls->count)) {
    if (!take(parser, "\""))
      fail(parser, "a name");
    const Key *key = key_named(w, read_string(parser), READ_ANY);
    if (!take(parser, ":"))
      fail(parser, "':'");
    work_spend(w, (int64_t)controls->count);
    controls = controls_with(w, controls, key, read_value(parser, depth));
  }
  return value_controls(controls);
}

static Value read_value(Parser *parser, int depth) {
  if (depth > DEEPEST)
    fail(parser, "less nesting");
  if (take(parser, "{"))
    return read_object(parser, depth + 1);
  if (take(parser, "["))
    return read_array(parser, depth + 1);
  if (take(parser, "\""))
    return value_text(parser->work, read_string(parser));
  if (take(parser, "true"))
    return value_bool(true);
  if (take(parser, "false"))
    return value_bool(false);
  return take(parser, "null") ? (Value){VALUE_NONE} : read_number(parser);
}

Value json_read(Work *w, const char *text) {
  Parser parser = {w, text, text};
  Value value = read_value(&parser, 0);
  parser.at += strspn(parser.at, " \t\r\n");
  if (*parser.at)
    fail(&parser, "the end");
  return value;
}
