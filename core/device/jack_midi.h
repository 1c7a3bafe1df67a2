// A MIDI port on JACK. RtMidi's own will not do on stage: it spins for ever when its buffer is not
// emptied, and does not say when the server stops, a port is replaced or a connection fails.
#pragma once

#include "device/midi_port.h"
#include "platform/platform.h"

typedef struct MidiJack MidiJack;

// Joining, opening and leaving are for a library_call. JACK is found among the libraries that
// RtMidi uses. NULL if no server is running.
MidiJack *midi_jack_join(const Library *rtmidi, const char *name);

// The MIDI ports to listen to or to play on, all as they were at one moment.
typedef void (*NameReader)(const char *name, void *data);
void midi_jack_read_names(MidiJack *client, bool of_inputs, NameReader read, void *data);

// Once, makes the client's port, an output without `input`, and connects it to `peer` unless that
// is NULL.
bool midi_jack_open(MidiJack *client, const char *name, const char *peer, const MidiInput *input);

// First gives what is waiting time to be sent.
void midi_jack_leave(MidiJack *client);

typedef enum ServerState { SERVER_RUNNING, SERVER_STALLED, SERVER_STOPPED } ServerState;

ServerState midi_jack_state(const MidiJack *client);

// Whether the peer has gone since it was connected, even if one of its name is there again.
bool midi_jack_has_lost_peer(const MidiJack *client);

// For one thread at a time, and a message of up to 3 bytes. It never waits.
bool midi_jack_send(MidiJack *client, const uint8_t *bytes, size_t size);
