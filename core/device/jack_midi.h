// A MIDI port on JACK. RtMidi's own will not do on stage: it spins for ever when its buffer is not
// emptied, and does not say when the server stops, a port is replaced or a connection fails.
#pragma once

#include "device/midi_port.h"
#include "platform/platform.h"

typedef struct JackMidi JackMidi;

// Joining, opening and leaving are for a library_call. JACK is found among the libraries that
// RtMidi uses. NULL if no server is running.
JackMidi *jack_midi_join(const Library *rtmidi, const char *name);

// The MIDI ports to listen to or to play on, all as they were at one moment.
typedef void (*NameReader)(const char *name, void *data);
void jack_midi_read_names(JackMidi *client, bool of_inputs, NameReader read, void *data);

// Once, makes the client's port, an output without `input`, and connects it to `peer` unless that
// is NULL.
bool jack_midi_open(JackMidi *client, const char *name, const char *peer, const MidiInput *input);

// First gives what is waiting time to be sent.
void jack_midi_leave(JackMidi *client);

typedef enum ServerState { SERVER_RUNNING, SERVER_STALLED, SERVER_STOPPED } ServerState;

ServerState jack_midi_state(const JackMidi *client);

// Whether the peer has gone since it was connected, even if one of its name is there again.
bool jack_midi_has_lost_peer(const JackMidi *client);

// For one thread at a time, and a message of up to 3 bytes. It never waits.
bool jack_midi_send(JackMidi *client, const uint8_t *bytes, size_t size);
