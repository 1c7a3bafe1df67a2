// SoundFonts, through libfluidsynth. It is loaded on first use, so neap also runs without it. One
// thread at a time may use a Fluid and the renders of its notes.
#pragma once

enum { FLUID_RATE = 48000, FLUID_BLOCK = 64, NO_FONT = -1, MAX_FONTS = 32 };

typedef struct Fluid Fluid;

// On failure, returns NULL and sets `reason`.
Fluid *fluid_open(const char **reason);
void fluid_close(Fluid *fluid);

// For up to MAX_FONTS. Returns the font's number; on failure, returns NO_FONT and sets `reason`.
int fluid_load_font(Fluid *fluid, const char *path, const char **reason);

#define NO_FONTS_IN_BROWSER "neap has no SoundFonts in a browser"
