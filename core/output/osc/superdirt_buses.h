// SuperDirt's control buses, which are set by messages to its scsynth.
#pragma once

#include "output/osc/encode.h"

typedef struct Buses Buses;

// From SuperDirt's reply to the handshake, which came from `host`, an address in numbers. NULL if
// it names no buses. All the other functions allow NULL.
Buses *buses_open(OscPacket *reply, const char *host);

// A server that is elsewhere than SuperDirt is looked up on another thread, which closing waits
// for.
bool buses_are_opening(const Buses *buses);
void buses_close(Buses *buses);

// Why the server cannot be reached, or NULL.
const char *buses_unavailable_reason(const Buses *buses);

// Sets the buses that the controls move, at a time in nanoseconds of Unix time. Between onsets, a
// value that a bus has already is not sent again.
void buses_move(Buses *buses, Work *w, const Controls *controls, int64_t time, bool is_onset);

// The controls as SuperDirt takes them: one that follows a bus is the word "c<index>". While the
// buses cannot be set, it keeps its own value.
const Controls *buses_attach(const Buses *buses, Work *w, const Controls *controls);
