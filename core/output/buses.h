// SuperDirt's control buses, which are set by messages to its scsynth.
#pragma once

#include "output/osc.h"

typedef struct Buses Buses;

// From SuperDirt's reply to the handshake, which came from `host`. NULL if it names no buses, or
// they cannot be reached.
Buses *buses_open(char *reply, size_t size, const char *host);
void buses_close(Buses *buses); // NULL is allowed

// Sets the buses that the controls move, at a time in nanoseconds of Unix time. Between onsets, a
// value that a bus has already is not sent again. `buses` may be NULL.
void buses_move(Buses *buses, Work *w, const Controls *controls, int64_t time, bool is_onset);

// The controls as SuperDirt takes them: one that follows a bus is the word "c<index>". Without
// `buses` it keeps its own value.
const Controls *buses_attach(const Buses *buses, Work *w, const Controls *controls);
