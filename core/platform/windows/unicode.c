// Composing accents, for Windows.
#include "platform/unicode.h"

#include "platform/windows/system.h"

enum { MAX_NAME = 1024 }; // in units of UTF-16; a file's has at most 255

bool unicode_load(void) {
  return true;
}

bool unicode_compose(const char *text, char *composed, size_t room) {
  wchar_t given[MAX_NAME], normal[MAX_NAME];
  return room > 0 &&
         MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, -1, given, MAX_NAME) &&
         NormalizeString(NormalizationC, given, -1, normal, MAX_NAME) > 0 &&
         WideCharToMultiByte(CP_UTF8, 0, normal, -1, composed, (int)room, NULL, NULL);
}
