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

// After the help: level, attack, release, decay, sustain. Dirt-Samples has a folder that hides
// `bass`.
const Instrument analog_instruments[] = {
    {"sine", "A sine wave.", 0.45, 0.005, 0.06, ANALOG(SINE)},
    {"saw", "A sawtooth wave.", 0.27, 0.003, 0.06, ANALOG(SAW)},
    {"square", "A square wave.", 0.3, 0.003, 0.06, ANALOG(SQUARE)},
    {"triangle", "A triangle wave.", 0.43, 0.004, 0.06, ANALOG(TRIANGLE)},
    {"bass", "A saw over a sine, through a filter that closes.", 0.46, 0.003, 0.07, 1.6, 0.65,
     .alias = "synthbass", ANALOG(BASS)},
    {0},
};
