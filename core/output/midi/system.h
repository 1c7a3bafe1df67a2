// The MIDI messages that are for no one channel.
#pragma once

#include "device/midi_port.h"
#include "pattern/controls.h"

enum {
  SYSEX = 0xF0,
  QUARTER_FRAME = 0xF1,
  SONG_POSITION = 0xF2,
  END_OF_SYSEX = 0xF7,
  PULSE = 0xF8,
  START = 0xFA,
  CONTINUE = 0xFB,
  STOP = 0xFC,
  RESET = 0xFF,
};
enum { TIME_CODE_PIECES = 8, SONG_STEPS = 1 << 14 };

// From its first status byte to its last.
typedef struct Sysex {
  const uint8_t *bytes;
  size_t size;
} Sysex;

// From `array`, which may leave those two out. It lives in the Work. Fails if it cannot be sent.
Sysex midi_read_sysex(Work *w, const Controls *controls);

// From `hours`, `minutes`, `seconds`, `frames` and `frameRate`. Fails on what a time code lacks.
void midi_read_time_code(Work *w, const Controls *controls, MidiMessage pieces[TIME_CODE_PIECES]);

// The nearest whole number. Fails if that is not from 0 to `most`: the nearest channel or key that
// there is would be a wrong one.
int midi_choice(Work *w, const char *what, double number, int most);
