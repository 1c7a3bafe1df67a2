// `arpy`: a bank of short notes. They have the pitches, the length and the level of the files of
// that name in Dirt-Samples, so that a tune is the same with or without those.
#include "audio/instruments/analog.h"

static const int NOTES[ARPY_VARIANTS] = {0, 2, 5, 7, 9, 12, 14, 17, 19, 21, 24};
static const double RATE = 48000, HELD = 0.095;

// A pulse that is high for a fifth of its period has these levels, and a reedy sound.
static double reed_wave(int harmonic) {
  return sin(TURN / 2 * 0.2 * harmonic) / harmonic;
}

static const AnalogPatch REED = {
    reed_wave, {{1}}, .q = 1.8, .open = 6000, .closed = 700, .closing = 0.04, .tracking = 0.6,
};

static const Instrument BLIP = {"arpy",      "A short, reedy note.", 0.39, 0.0015, 0.035, 0.6, 0,
                                ANALOG(REED)};

int arpy_note(int variant) {
  return NOTES[variant];
}

Sample *arpy_make(int variant) {
  double frequency = MIDDLE_C * exp2(NOTES[variant] / 12.0);
  return instrument_record(&BLIP, (Tone){frequency, frequency, HELD}, RATE);
}
