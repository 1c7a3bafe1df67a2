// The plain waves, the bass and the detuned synths.
#include "audio/instruments/analog.h"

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

// ---- Patches ----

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

// After the help: level, attack, release, decay, sustain. Dirt-Samples has a folder that hides
// `bass`.
const Instrument analog_instruments[] = {
    {"sine", "A sine wave.", 0.45, 0.005, 0.06, ANALOG(SINE)},
    {"saw", "A sawtooth wave.", 0.27, 0.003, 0.06, ANALOG(SAW)},
    {"square", "A square wave.", 0.3, 0.003, 0.06, ANALOG(SQUARE)},
    {"triangle", "A triangle wave.", 0.43, 0.004, 0.06, ANALOG(TRIANGLE)},
    {"bass", "A saw over a sine, through a filter that closes.", 0.46, 0.003, 0.07, 1.6, 0.65,
     .alias = "synthbass", ANALOG(BASS)},
    {"supersaw", "Five detuned saws.", 0.23, 0.005, 0.14, 1.5, 0.8, ANALOG(SUPERSAW)},
    {"supersquare", "A pulse whose width moves.", 0.19, 0.003, 0.1, 1.5, 0.75, ANALOG(SUPERSQUARE)},
    {0},
};
