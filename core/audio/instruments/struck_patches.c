// The plucked strings and the pianos.
#include "audio/instruments/struck.h"

static const StruckPatch PLUCK = {
    .position = 0.19,
    .slope = 1.15,
    .brightness = 3500,
    .stiffness = 2e-5,
    .ring = 2.4,
    .damping = 1100,
    .twin = {.modes = 6, .level = 0.25, .cents = 1.5, .ring = 1.3},
    .knock = {.level = 0.25, .frequency = 1800, .decay = 0.025},
};

// A course of two steel strings, never quite in tune, picked near the bridge.
static const StruckPatch MANDOLIN = {
    .position = 0.11,
    .slope = 0.95,
    .brightness = 5500,
    .stiffness = 4e-5,
    .ring = 2.6,
    .damping = 2600,
    .twin = {.modes = 40, .level = 0.6, .cents = 5, .ring = 0.9},
    .knock = {.level = 0.4, .frequency = 3200, .decay = 0.02},
};

// The twin is the quiet, long after-sound that follows a piano's quick first fall.
static const StruckPatch PIANO = {
    .position = 0.122,
    .slope = 1.15,
    .brightness = 2000,
    .stiffness = 3.5e-4,
    .ring = 3.2,
    .damping = 1900,
    .twin = {.modes = 28, .level = 0.38, .cents = 1.3, .ring = 3.2},
    .knock = {.level = 0.3, .frequency = 320, .decay = 0.07},
};

// An electric piano: a round tone, and the brief chime of the tine.
static const StruckPatch KEYS = {
    .position = 0.27,
    .slope = 1.5,
    .brightness = 900,
    .ring = 5,
    .damping = 600,
    .twin = {.modes = 4, .level = 0.22, .cents = 4, .ring = 1.2},
    .tines = {{7.02, 0.11, 0.7}, {17.6, 0.035, 0.18}},
    .knock = {.level = 0.1, .frequency = 500, .decay = 0.04},
};

// After the help: level, attack, release. Dirt-Samples has a folder that hides `pluck`.
const Instrument struck_instruments[] = {
    {"pluck", "A plucked string.", 0.31, 0.001, 0.45, .alias = "synthpluck", STRUCK(PLUCK)},
    {"piano", "A piano, with a long after-sound.", 0.24, 0.0015, 0.28, STRUCK(PIANO)},
    {"keys", "An electric piano.", 0.27, 0.002, 0.22, STRUCK(KEYS)},
    {"mandolin", "A pair of steel strings, picked.", 0.27, 0.0007, 0.5, STRUCK(MANDOLIN)},
    {0},
};
