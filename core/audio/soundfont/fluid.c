#include "audio/soundfont/fluid.h"

#include "platform/browser.h"

#ifdef NEAP_HAS_FLUIDSYNTH
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "audio/soundfont/fluid_internal.h"
#include "audio/soundfont/font_tuning.h"
#include "base/work.h"
#include "platform/platform.h"

enum { MAX_FONT_BYTES = 512 << 20 };

static const double GAIN = 3; // makes a note about as loud as one of the built-in instruments

FluidApi fluid_api;

// ---- Opening ----

#define SYMBOL(name) {#name, &fluid_api.name},

static bool load_library(void) {
  static const Symbol symbols[] = {FLUID_FUNCTIONS(SYMBOL)};
  static Library library = {{"libfluidsynth.so.3", "libfluidsynth.so.2", "libfluidsynth.3.dylib",
                             "libfluidsynth-3.dll", "libfluidsynth.dll"},
                            symbols,
                            COUNT_OF(symbols)};
  return library_load(&library);
}

// The first synth of a process fills the library's tables, which is not thread-safe.
static void make_synth(void *data) {
  static const char *const switched_off[] = {"synth.reverb.active", "synth.chorus.active",
                                             "synth.lock-memory", "synth.min-note-length",
                                             "synth.threadsafe-api"};
  Fluid *fluid = data;
  for (int level = 0; level < LAST_LOG_LEVEL; level++)
    fluid_api.fluid_set_log_function(level, NULL, NULL);
  fluid->settings = fluid_api.new_fluid_settings();
  if (!fluid->settings)
    return;
  for (size_t i = 0; i < COUNT_OF(switched_off); i++)
    fluid_api.fluid_settings_setint(fluid->settings, switched_off[i], 0);
  fluid_api.fluid_settings_setint(fluid->settings, "synth.polyphony", 32);
  fluid_api.fluid_settings_setnum(fluid->settings, "synth.sample-rate", FLUID_RATE);
  fluid_api.fluid_settings_setnum(fluid->settings, "synth.gain", GAIN);
  fluid->synth = fluid_api.new_fluid_synth(fluid->settings);
}

Fluid *fluid_open(const char **reason) {
  *reason = "libfluidsynth is not installed; get FluidSynth, or Debian's package libfluidsynth3";
  if (!load_library())
    return NULL;
  *reason = "out of memory";
  Fluid *fluid = calloc(1, sizeof *fluid);
  if (fluid)
    library_call(make_synth, fluid);
  if (fluid && fluid->synth)
    return fluid;
  fluid_close(fluid);
  return NULL;
}

void fluid_close(Fluid *fluid) {
  if (fluid && fluid->synth)
    fluid_api.delete_fluid_synth(fluid->synth);
  if (fluid && fluid->settings)
    fluid_api.delete_fluid_settings(fluid->settings);
  free(fluid);
}

// ---- Fonts ----

// A SoundFont starts with "RIFF", the size of the rest, and "sfbk".
static const char *check_header(FILE *file, unsigned char header[FONT_HEADER_SIZE]) {
  if (file_seek(file, MAX_FONT_BYTES) && fgetc(file) != EOF)
    return "it is larger than 512 MiB";
  if (!file_seek(file, 0) || fread(header, FONT_HEADER_SIZE, 1, file) != 1 ||
      memcmp(header, "RIFF", 4) != 0 || memcmp(header + 8, "sfbk", 4) != 0)
    return "it is no SoundFont; expected an .sf2 or .sf3 file";
  int64_t size = 8 + (header[4] | header[5] << 8 | header[6] << 16 | (int64_t)header[7] << 24);
  return file_seek(file, size - 1) && fgetc(file) != EOF ? NULL : "it is cut short";
}

int fluid_load_font(Fluid *fluid, const char *path, const char **reason) {
  unsigned char header[FONT_HEADER_SIZE] = {0};
  FILE *file = file_open(path, "rb");
  *reason = file ? check_header(file, header) : strerror(errno);
  if (file)
    fclose(file);
  if (*reason)
    return NO_FONT;
  int font = fluid_api.fluid_synth_sfload(fluid->synth, path, 0);
  *reason = "it is damaged";
  if (font == FLUID_FAILED)
    return NO_FONT;
  fluid->fonts[fluid->font_count] = fluid_api.fluid_synth_get_sfont_by_id(fluid->synth, font);
  fluid->is_timgm6mb[fluid->font_count] = font_is_timgm6mb(header);
  return fluid->font_count++;
}

#else
#include <stddef.h>

static const char LEFT_OUT[] = BROWSER_OR(
    NO_FONTS_IN_BROWSER, "neap was built without libfluidsynth; install libfluidsynth-dev "
                         "and build it again");

Fluid *fluid_open(const char **reason) {
  *reason = LEFT_OUT;
  return NULL;
}

void fluid_close(Fluid *fluid) {
  (void)fluid;
}

int fluid_load_font(Fluid *fluid, const char *path, const char **reason) {
  (void)fluid, (void)path;
  *reason = LEFT_OUT;
  return NO_FONT;
}

#endif
