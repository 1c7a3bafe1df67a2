// Controls as OSC, through liblo.
#pragma once

#include "platform/platform.h"
#include "scheduler/output.h"

// The most that fits in a UDP packet.
enum { OSC_PACKET_SIZE = 65507 };

typedef struct OscPacket {
  size_t size;
  char bytes[OSC_PACKET_SIZE]; // liblo needs them aligned for integers
} OscPacket;

// A cue's controls with those that Tidal adds (_id_, cps, cycle, delta, orbit), sorted.
const Controls *osc_controls_of(Work *w, const Cue *cue);

// ---- Time, in nanoseconds of Unix time ----

// A good measurement of platform_epoch, and keeping it up to date.
int64_t osc_epoch(void);
void osc_follow_wall_clock(int64_t *epoch);

// `latency` seconds after the cue is due. Fails if it is nudged too far for a time tag.
int64_t osc_time_of(Work *w, const Cue *cue, int64_t epoch, double latency);

// ---- Packets ----

typedef struct OscForm {
  const char *path;
  bool has_keys; // each value comes after its key's name
  bool is_bundled;
  int64_t time; // of the bundle
} OscForm;

// These write one message, and return NULL or what went wrong. The second also sends it.
const char *osc_write(Work *w, OscPacket *packet, OscForm form, const Controls *controls);
const char *osc_send(Work *w, Udp *udp, OscPacket *packet, OscForm form, const Controls *controls);

// A message without arguments, to a short path. A failure is not reported.
void osc_send_signal(Udp *udp, OscPacket *packet, const char *path);

// Returns whether there was a packet to take.
bool osc_receive(Udp *udp, OscPacket *packet);

// Whether a packet is a message to `path`.
bool osc_is_message(OscPacket *packet, const char *path);
