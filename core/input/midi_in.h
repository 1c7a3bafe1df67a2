// MIDI in: each controller sets the control value that is named by its number, and a clock
// can be followed.
#pragma once

#include "player/player.h"

typedef struct MidiIn MidiIn;

// The ports are as for midi_port_open, or NULL; one that is named twice is opened once. Close it
// before the player.
MidiIn *midi_in_open(Work *w, Player *player, const char *controls_port, const char *clock_port);
void midi_in_close(MidiIn *midi_in);

// Acts on one MIDI message. Controller 74 at 127 sets "74" to 1, and so does "2:74" on channel 2.
void midi_in_handle(Player *player, const uint8_t *bytes, size_t size);
