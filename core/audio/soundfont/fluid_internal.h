// What fluid.c, which loads the library and the fonts, shares with note_render.c.
#pragma once

#include <fluidsynth.h>
#include <stdbool.h>

#include "audio/soundfont/fluid.h"

#define FLUID_FUNCTIONS(X)                                                                         \
  X(fluid_set_log_function)                                                                        \
  X(new_fluid_settings)                                                                            \
  X(delete_fluid_settings)                                                                         \
  X(fluid_settings_setint)                                                                         \
  X(fluid_settings_setnum)                                                                         \
  X(new_fluid_synth)                                                                               \
  X(delete_fluid_synth)                                                                            \
  X(fluid_synth_sfload)                                                                            \
  X(fluid_synth_program_select)                                                                    \
  X(fluid_synth_noteon)                                                                            \
  X(fluid_synth_noteoff)                                                                           \
  X(fluid_synth_get_sfont_by_id)                                                                   \
  X(fluid_synth_add_sfont)                                                                         \
  X(fluid_synth_remove_sfont)                                                                      \
  X(fluid_synth_get_active_voice_count)                                                            \
  X(fluid_synth_write_float)

#define FLUID_MEMBER(name) __typeof__(name) *name;
typedef struct FluidApi {
  FLUID_FUNCTIONS(FLUID_MEMBER)
} FluidApi;

extern FluidApi fluid_api;

struct Fluid {
  fluid_settings_t *settings;
  fluid_synth_t *synth; // owns the fonts, and plays nothing
  fluid_sfont_t *fonts[MAX_FONTS];
  bool is_timgm6mb[MAX_FONTS];
  int font_count;
};
