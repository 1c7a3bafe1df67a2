// MIDI in: each controller sets the control value that is named by its number.
#pragma once

#include "player/player.h"

typedef struct MidiIn MidiIn;

// `port` is as for midi_port_open. Close it before the player.
MidiIn *midi_in_open(Work *w, Player *player, const char *port);
void midi_in_close(MidiIn *midi_in);

// Acts on one MIDI message. Controller 74 at 127 sets "74" to 1, and so does "2:74" on channel 2.
void midi_in_handle(Player *player, const uint8_t *bytes, size_t size);
