#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "audio/soundfont/note_store_internal.h"
#include "base/characters.h"
#include "platform/browser.h"
#include "platform/platform.h"

enum { WARNING_SIZE = 1024 };

static const double POLL_SECONDS = 0.0005;

// The first that exists is the system's.
static const char *const SYSTEM_FONTS[] = {
    "/usr/share/sounds/sf2/TimGM6mb.sf2",        "/usr/share/sounds/sf2/default-GM.sf2",
    "/usr/share/sounds/sf3/default-GM.sf3",      "/usr/share/soundfonts/default.sf2",
    "/usr/share/soundfonts/FluidR3_GM.sf2",      "/usr/local/share/soundfonts/default.sf2",
    "/opt/homebrew/share/soundfonts/default.sf2"};

// ---- Warnings. Those that have been taken are kept, so that none is given twice ----

void store_warn(NoteStore *store, const char *format, ...) {
  char text[WARNING_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  Warning **link = &store->warnings;
  for (; *link; link = &(*link)->next)
    if (strcmp((*link)->text, text) == 0)
      return;
  *link = calloc(1, sizeof **link + strlen(text) + 1);
  if (*link)
    memcpy((*link)->text, text, strlen(text) + 1);
}

bool note_store_take_warning(NoteStore *store, char *text, size_t room) {
  monitor_lock(store->monitor);
  Warning *warning = store->warnings;
  while (warning && warning->is_taken)
    warning = warning->next;
  if (warning) {
    warning->is_taken = true;
    characters_copy_printable(text, room, warning->text, "");
  }
  monitor_unlock(store->monitor);
  return warning != NULL;
}

// ---- Fonts ----

// Returns the link to the font of that file as it is now, which is added at the end if it is new.
// The link holds NULL if there is no room for that.
static Font **font_link(NoteStore *store, const char *path) {
  uint64_t stamp = file_stamp(path);
  Font **link = &store->fonts;
  while (*link && ((*link)->stamp != stamp || strcmp((*link)->path, path) != 0))
    link = &(*link)->next;
  if (!*link && store->font_count < MAX_FONTS &&
      (*link = calloc(1, sizeof **link + strlen(path) + 1))) {
    **link = (Font){.stamp = stamp, .number = NO_FONT};
    memcpy((*link)->path, path, strlen(path) + 1);
    store->font_count++;
  }
  return link;
}

const char *soundfont_check_path(const char *path) {
  if (IS_IN_BROWSER)
    return NO_FONTS_IN_BROWSER;
  if (file_kind(path) == FILE_SPECIAL)
    return "it is not a plain file";
  FILE *file = file_open(path, "rb");
  if (!file)
    return strerror(errno);
  fclose(file);
  return NULL;
}

const char *note_store_add_font(NoteStore *store, const char *path) {
  const char *reason = soundfont_check_path(path);
  char *real_path = reason ? NULL : file_real_path(path);
  if (!real_path)
    return reason ? reason : strerror(errno);
  monitor_lock(store->monitor);
  Font **link = font_link(store, real_path), *font = *link;
  if (font && font != store->fonts) {
    *link = font->next;
    font->next = store->fonts;
    store->fonts = font;
    store->edition++;
  }
  monitor_unlock(store->monitor);
  free(real_path);
  return font ? NULL : "there is no room for more SoundFonts";
}

static Font *untried_font(const NoteStore *store) {
  Font *font = store->fluid ? store->fonts : NULL;
  while (font && font->is_tried)
    font = font->next;
  return font;
}

// ---- Loading: each of these is called with the lock held, and may let go of it for a while ----

void store_pause(NoteStore *store) {
  monitor_unlock(store->monitor);
  platform_sleep(POLL_SECONDS);
  monitor_lock(store->monitor);
}

void store_begin_fluid(NoteStore *store) {
  while (store->is_busy)
    store_pause(store);
  store->is_busy = true;
  monitor_unlock(store->monitor);
}

void store_end_fluid(NoteStore *store) {
  monitor_lock(store->monitor);
  store->is_busy = false;
}

static void open_fluid(NoteStore *store) {
  const char *reason;
  store_begin_fluid(store);
  Fluid *fluid = fluid_open(&reason);
  size_t system = 0;
  while (system < COUNT_OF(SYSTEM_FONTS) && file_kind(SYSTEM_FONTS[system]) != FILE_PLAIN)
    system++;
  store_end_fluid(store);
  store->fluid = fluid;
  store->is_opened = true;
  if (system < COUNT_OF(SYSTEM_FONTS))
    font_link(store, SYSTEM_FONTS[system]);
  if (!fluid)
    store_warn(store, "the gm_ sounds are silent: %s", reason);
}

bool store_lacks_fonts(const NoteStore *store) {
  return !store->is_opened || untried_font(store);
}

void store_load_fonts(NoteStore *store) {
  if (!store->is_opened)
    open_fluid(store);
  for (Font *font; (font = untried_font(store));) {
    const char *reason;
    store_begin_fluid(store);
    int number = fluid_load_font(store->fluid, font->path, &reason);
    store_end_fluid(store);
    font->number = number;
    font->is_tried = true;
    if (number == NO_FONT)
      store_warn(store, "cannot use the SoundFont %s: %s", font->path, reason);
  }
  store->wants_fonts = false;
}
