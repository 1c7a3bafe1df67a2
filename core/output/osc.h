// Controls as OSC, through liblo.
#pragma once

#include "pattern/controls.h"

// The most that fits in a UDP packet.
enum { OSC_PACKET_SIZE = 65507 };

// These write a packet and return its size, or 0 if it is too large or memory has run out.

// A message without arguments.
size_t osc_write_signal(char packet[OSC_PACKET_SIZE], const char *path);

// A bundle of one message: key, value, key, value. Its time is in nanoseconds of Unix time.
size_t osc_write_bundle(Work *w, char packet[OSC_PACKET_SIZE], int64_t time, const char *path,
                        const Controls *controls);

// Whether a packet is a message to `path`.
bool osc_is_message(char *packet, size_t size, const char *path);
