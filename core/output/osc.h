// Controls as OSC, through liblo.
#pragma once

#include "live/output.h"

// The most that fits in a UDP packet.
enum { OSC_PACKET_SIZE = 65507 };

// A cue's controls with those that Tidal adds (_id_, cps, cycle, delta, orbit), sorted.
const Controls *osc_controls_of(Work *w, const Cue *cue);

// Keeps a platform_epoch up to date.
void osc_follow_wall_clock(int64_t *epoch);

typedef struct OscForm {
  const char *path;
  bool has_keys; // each value comes after its key's name
  bool is_bundled;
  int64_t time; // of the bundle, in nanoseconds of Unix time
} OscForm;

// These write a packet and return its size, or 0 if it is too large or memory has run out.

size_t osc_write(Work *w, char packet[OSC_PACKET_SIZE], OscForm form, const Controls *controls);

// A message without arguments.
size_t osc_write_signal(char packet[OSC_PACKET_SIZE], const char *path);

// A bundle of one message: key, value, key, value. Its time is in nanoseconds of Unix time.
size_t osc_write_bundle(Work *w, char packet[OSC_PACKET_SIZE], int64_t time, const char *path,
                        const Controls *controls);

// Whether a packet is a message to `path`.
bool osc_is_message(char *packet, size_t size, const char *path);
