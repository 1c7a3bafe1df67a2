// Whether there is a JACK server, and when it stops. PortAudio and RtMidi report neither.
// Call jack_server_load outside a library_call, and the other functions within one.
#pragma once

#include <stdatomic.h>

// JACK's own numbers, since neap is built without its headers.
enum { NO_START_SERVER = 1, PORT_IS_INPUT = 1, PORT_IS_OUTPUT = 2 };

// Without JACK's library, there is never a server.
void jack_server_load(void);

typedef enum JackState { JACK_ABSENT, JACK_RUNNING, JACK_STALLED } JackState;

// jack_client_open never returns on a stalled server, but this gives up after a few seconds. It
// also has JACK free all the clients of a server that has stopped, and end their threads.
JackState jack_server_state(void);

// Joins it with a client that only sets `is_lost` when it stops. NULL if there is none to join.
void *jack_server_watch(atomic_bool *is_lost);

// Not for one whose server has stopped.
void jack_server_unwatch(void *shutdown_watcher);
