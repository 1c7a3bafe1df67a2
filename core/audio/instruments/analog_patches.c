// The plain waves, the bass and the detuned synths.
#include "audio/instruments/analog.h"

// ---- Waveforms ----

static double sine_wave(int harmonic) {
  return harmonic == 1;
}

static double square_wave(int harmonic) {
  return harmonic % 2 ? 1.0 / harmonic : 0;
}

// A saw with a sine under it: weight for large speakers, and harmonics for small ones.
static double bass_wave(int harmonic) {
  return 0.7 * saw_wave(harmonic) + 0.4 * sine_wave(harmonic);
}

// ---- Patches ----

static const AnalogPatch SINE = {sine_wave, {{1}}};
static const AnalogPatch SAW = {saw_wave, {{1}}};
static const AnalogPatch SQUARE = {square_wave, {{1}}};
static const AnalogPatch TRIANGLE = {triangle_wave, {{1}}};

static const AnalogPatch BASS = {
    bass_wave, {{1}}, .q = 1.4, .open = 4200, .closed = 950, .closing = 0.07, .tracking = 0.5,
};

// A section of players: none quite in tune, and each with a slow drift of its own.
static const AnalogPatch STRINGS = {
    saw_wave,
    {{1},
     {0.42, -9, 0.23, 0.2},
     {0.42, 9, -0.23, -0.2},
     {0.25, -19, 0.4, -0.3},
     {0.25, 19, -0.4, 0.3}},
    .q = 0.7,
    .open = 1500,
    .closed = 4200,
    .closing = 0.15,
    .tracking = 0.5,
};

// The filter opens as the breath builds, so the upper harmonics come in after the lower.
static const AnalogPatch BRASS = {
    saw_wave,        {{1}, {0.3, -6, 0.1}, {0.3, 6, -0.1}},
    .q = 1.5,        .open = 350,
    .closed = 2300,  .closing = 0.045,
    .tracking = 0.6,
};

static const AnalogPatch PAD = {
    bass_wave,
    {{1}, {0.4, -8, 0.17, 0.12}, {0.4, 8, -0.17, -0.12}, {0.16, -15, 0.3}, {0.16, 15, -0.3}},
    .q = 0.9,
    .open = 600,
    .closed = 1500,
    .closing = 0.6,
    .tracking = 0.6,
};

// After the help: level, attack, release, decay, sustain. Dirt-Samples has a folder that hides
// `bass`.
const Instrument analog_instruments[] = {
    {"sine", "A sine wave.", 0.45, 0.005, 0.06, ANALOG(SINE)},
    {"saw", "A sawtooth wave.", 0.27, 0.003, 0.06, .alias = "sawtooth", ANALOG(SAW)},
    {"square", "A square wave.", 0.3, 0.003, 0.06, ANALOG(SQUARE)},
    {"triangle", "A triangle wave.", 0.43, 0.004, 0.06, ANALOG(TRIANGLE)},
    {"bass", "A saw over a sine, through a filter that closes.", 0.46, 0.003, 0.07, 1.6, 0.65,
     .alias = "synthbass", ANALOG(BASS)},
    {"strings", "A string section.", 0.21, 0.09, 0.35, ANALOG(STRINGS)},
    {"brass", "A brass section.", 0.2, 0.025, 0.12, 1.2, 0.8, ANALOG(BRASS)},
    {"pad", "A soft, slow chord sound.", 0.27, 0.12, 0.8, ANALOG(PAD)},
    {0},
};
