// Finding the library that link_session.cpp is built into.
#include "device/link_session.h"
#include "platform/browser.h"
#include "platform/platform.h"

#ifdef NEAP_HAS_LINK
#define QUOTED(name) #name
#define NAME_OF(macro) QUOTED(macro)

static const LinkCalls *(*entry)(void);
static const Symbol symbol = {NAME_OF(LINK_ENTRY), &entry};

// The loader reads $ORIGIN as the folder of the program or module that this is part of.
// Installed, the library is in neap/ under the libraries' folder, which is named here as seen from
// the program, from libneap, and in full for a program that has libneap linked in.
static Library library = {
    {"$ORIGIN/libneap-link.so", "$ORIGIN/../" NEAP_LIBDIR "/neap/libneap-link.so",
     "$ORIGIN/neap/libneap-link.so", NEAP_FULL_LIBDIR "/neap/libneap-link.so", "libneap-link.so",
     "libneap-link.dylib", "neap/libneap-link.dylib", "../" NEAP_LIBDIR "/neap/libneap-link.dylib"},
    &symbol,
    1};

const LinkCalls *link_calls(const char **reason) {
  *reason = "Ableton Link needs the library libneap-link, from the same build and beside neap";
  return library_load(&library) ? entry() : NULL;
}
#else
const LinkCalls *link_calls(const char **reason) {
  *reason = BROWSER_OR(
      "a browser cannot use Ableton Link",
      "this neap was built without Ableton Link; install ableton-link-dev and g++, and build "
      "it again");
  return NULL;
}
#endif
