// The pitched instruments.
#include "audio/instruments/synth.h"

// ---- Waveforms ----

static double sine_wave(int harmonic) {
  return harmonic == 1;
}

static double saw_wave(int harmonic) {
  return (harmonic % 2 ? 1.0 : -1.0) / harmonic;
}

static double square_wave(int harmonic) {
  return harmonic % 2 ? 1.0 / harmonic : 0;
}

static double triangle_wave(int harmonic) {
  return square_wave(harmonic) / (harmonic % 4 == 1 ? harmonic : -harmonic);
}

// A saw with a sine under it: weight for large speakers, and harmonics for small ones.
static double bass_wave(int harmonic) {
  return 0.7 * saw_wave(harmonic) + 0.4 * sine_wave(harmonic);
}

// ---- Analogue ----

static const AnalogPatch SINE = {sine_wave, {{1}}};
static const AnalogPatch SAW = {saw_wave, {{1}}};
static const AnalogPatch SQUARE = {square_wave, {{1}}};
static const AnalogPatch TRIANGLE = {triangle_wave, {{1}}};

static const AnalogPatch BASS = {
    bass_wave, {{1}}, .q = 1.4, .open = 4200, .closed = 950, .closing = 0.07, .tracking = 0.5,
};

// The middle saw outweighs the others, so that a low note seldom beats itself away, and the pairs
// mirror each other, so that the pitch stays in the middle.
static const AnalogPatch SUPERSAW = {
    saw_wave,
    {{1}, {0.36, -7, 0.19}, {0.36, 7.5, -0.19}, {0.28, -17, 0.3}, {0.28, 16, -0.3}},
    .q = 1.1,
    .open = 10000,
    .closed = 3800,
    .closing = 0.25,
    .tracking = 0.4,
};

// One saw less another is a pulse, whose width moves as they sway apart.
static const AnalogPatch SUPERSQUARE = {
    saw_wave,        {{1, 0, 0, -0.085}, {-1, 0, 0.5, 0.085}},
    .q = 1.5,        .open = 7000,
    .closed = 2600,  .closing = 0.16,
    .tracking = 0.5,
};

// ---- Struck ----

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

static const Instrument INSTRUMENTS[] = {
    // name, level, attack, release, decay, sustain
    {"sine", 0.45, 0.005, 0.06, .analog = &SINE},
    {"saw", 0.27, 0.003, 0.06, .analog = &SAW},
    {"square", 0.3, 0.003, 0.06, .analog = &SQUARE},
    {"triangle", 0.43, 0.004, 0.06, .analog = &TRIANGLE},
    {"bass", 0.46, 0.003, 0.07, 1.6, 0.65, .analog = &BASS},
    {"pluck", 0.31, 0.001, 0.45, .struck = &PLUCK},
    {"keys", 0.27, 0.002, 0.22, .struck = &KEYS},
    {"superpiano", 0.24, 0.0015, 0.28, .struck = &PIANO},
    {"supersaw", 0.23, 0.005, 0.14, 1.5, 0.8, .analog = &SUPERSAW},
    {"supersquare", 0.19, 0.003, 0.1, 1.5, 0.75, .analog = &SUPERSQUARE},
    {"supermandolin", 0.27, 0.0007, 0.5, .struck = &MANDOLIN},
};

// Dirt-Samples has folders that hide these two instruments, so each has a second name.
static const struct {
  const char *name, *instrument;
} ALIASES[] = {{"synthbass", "bass"}, {"synthpluck", "pluck"}};

const char *instrument_name(size_t index) {
  if (index < COUNT_OF(INSTRUMENTS))
    return INSTRUMENTS[index].name;
  index -= COUNT_OF(INSTRUMENTS);
  return index < COUNT_OF(ALIASES) ? ALIASES[index].name : NULL;
}

const Instrument *instrument_find(const char *name) {
  for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
    if (strcmp(ALIASES[i].name, name) == 0)
      name = ALIASES[i].instrument;
  for (size_t i = 0; i < COUNT_OF(INSTRUMENTS); i++)
    if (strcmp(INSTRUMENTS[i].name, name) == 0)
      return &INSTRUMENTS[i];
  return NULL;
}
