// Has a player follow a MIDI clock, and tells the user when that comes and goes.
#pragma once

#include "player/player.h"

typedef struct MidiSync MidiSync;

// The player then waits for the clock to start. Close it before the player. NULL is closed too.
MidiSync *midi_sync_open(Work *w, Player *player);
void midi_sync_close(MidiSync *sync);

// These are for one thread. The first takes a message that midi_transport_heeds, which came at
// those platform_seconds. The second is to be called a few times a second.
void midi_sync_handle(MidiSync *sync, const uint8_t *bytes, double seconds);
void midi_sync_check(MidiSync *sync, double now);
void midi_sync_note_stall(MidiSync *sync, double now); // see MidiInput
