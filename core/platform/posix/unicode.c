// Composing accents, through libunistring. It is loaded when a name first needs it.
#include "platform/unicode.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

// As <unistr.h> and <uninorm.h> declare them, so that building needs neither.
static struct {
  const uint8_t *(*check)(const uint8_t *text, size_t size);
  uint8_t *(*normalize)(const void *form, const uint8_t *text, size_t size, uint8_t *buffer,
                        size_t *length);
  const void *nfc;
} unistring;

static atomic_bool is_loaded;

bool unicode_load(void) {
  static const Symbol symbols[] = {{"u8_check", &unistring.check},
                                   {"u8_normalize", &unistring.normalize},
                                   {"uninorm_nfc", &unistring.nfc}};
  static Library library = {
      {"libunistring.so.5", "libunistring.so.2", "libunistring.5.dylib", "libunistring.dylib"},
      symbols,
      sizeof symbols / sizeof *symbols};
  if (!is_loaded)
    is_loaded = library_load(&library);
  return is_loaded;
}

bool unicode_compose(const char *text, char *composed, size_t room) {
  const uint8_t *bytes = (const uint8_t *)text;
  size_t size = strlen(text) + 1; // the NUL is a character like any other
  if (!is_loaded || unistring.check(bytes, size))
    return false;
  uint8_t *result = unistring.normalize(unistring.nfc, bytes, size, (uint8_t *)composed, &room);
  if (result == (uint8_t *)composed)
    return true;
  free(result); // it did not fit
  return false;
}
