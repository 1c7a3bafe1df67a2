#include <emscripten.h>

EMSCRIPTEN_KEEPALIVE const char *web_version(void) {
  return NEAP_VERSION;
}
