#include "base/characters.h"

#include <stdio.h>
#include <string.h>

#include "base/work.h"

typedef struct Block {
  int32_t first, last;
} Block;

static const Block spaces[] = {
    {'\t', '\r'},     {' ', ' '},       {0xA0, 0xA0},     {0x1680, 0x1680}, {0x2000, 0x200B},
    {0x2028, 0x2029}, {0x202F, 0x202F}, {0x205F, 0x2060}, {0x3000, 0x3000}, {0xFEFF, 0xFEFF},
};

static const Block letters[] = {
    {'a', 'z'},       {'A', 'Z'},       {0xB5, 0xB5},     {0xC0, 0xD6},       {0xD8, 0xF6},
    {0xF8, 0x167F},   {0x1681, 0x1FFF}, {0x2C00, 0x2DFF}, {0x3005, 0x3007},   {0x3040, 0xD7FF},
    {0xF900, 0xFDFF}, {0xFE70, 0xFEFC}, {0xFF66, 0xFFDC}, {0x10000, 0x1CFFF}, {0x20000, 0x3FFFF},
};

static const Block zero_width[] = {
    {0x300, 0x36F},   {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x200C, 0x200F},
    {0x20D0, 0x20FF}, {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F},
};

static const Block double_width[] = {
    {0x1100, 0x115F}, {0x2E80, 0xA4CF}, {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},
    {0xFF00, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFF},
};

static bool is_among(int32_t code, const Block *blocks, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (code >= blocks[i].first && code <= blocks[i].last)
      return true;
  return false;
}

Character character_at(const char *text) {
  static const int32_t least_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
  const Character invalid = {CHARACTER_INVALID, 1};
  const unsigned char *bytes = (const unsigned char *)text;
  if (bytes[0] < 0x80)
    return (Character){bytes[0], 1};
  if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
    return invalid;

  size_t size = 2 + (size_t)(bytes[0] >= 0xE0) + (size_t)(bytes[0] >= 0xF0);
  int32_t code = bytes[0] & (0x7F >> size);
  for (size_t i = 1; i < size; i++) {
    if ((bytes[i] & 0xC0) != 0x80)
      return invalid;
    code = code << 6 | (bytes[i] & 0x3F);
  }
  bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least_of_size[size] || code > 0x10FFFF || is_surrogate)
    return invalid;
  return (Character){code, size};
}

bool character_is_letter(int32_t code) {
  return is_among(code, letters, COUNT_OF(letters));
}

bool character_is_space(int32_t code) {
  return is_among(code, spaces, COUNT_OF(spaces));
}

bool character_is_control(int32_t code) {
  return (code >= 0 && code < ' ') || (code >= 0x7F && code < 0xA0);
}

bool character_is_curly_quote(int32_t code) {
  return code >= 0x2018 && code <= 0x201F;
}

void characters_copy_printable(char *to, size_t size, const char *from, const char *kept) {
  for (const char *end = to + size; *from;) {
    Character character = character_at(from);
    bool is_spelt = character.code == CHARACTER_INVALID ||
                    (character_is_control(character.code) && !strchr(kept, *from));
    size_t length = is_spelt ? strlen("\\xFF") : character.size;
    if (length >= (size_t)(end - to))
      break;
    if (is_spelt)
      snprintf(to, length + 1, "\\x%02X", (unsigned char)from[character.size - 1]);
    else
      memcpy(to, from, length);
    to += length;
    from += character.size;
  }
  *to = '\0';
}

int character_width(int32_t code) {
  if (is_among(code, zero_width, COUNT_OF(zero_width)))
    return 0;
  return is_among(code, double_width, COUNT_OF(double_width)) ? 2 : 1;
}
