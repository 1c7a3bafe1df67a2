// Turns a MIDI clock's pulses, starts, stops and song positions into a timeline. It reads no clock
// and calls no player.
#pragma once

#include "input/pulse_filter.h"
#include "player/sync.h"

typedef enum TransportState {
  TRANSPORT_UNTOLD, // no Start, Stop or Continue has come
  TRANSPORT_STOPPED,
  TRANSPORT_CUED, // it plays from `position` with the next pulse
  TRANSPORT_PLAYING,
} TransportState;

// All zeroes is one that has had no message.
typedef struct MidiTransport {
  PulseFilter filter;
  TransportState state;
  int64_t position; // in pulses, of the song; unless it is playing
  int64_t zero;     // while it is, the number of the pulse at which the song began
  Pulse first;      // since the last gap
  double bpm;       // 0 until it is known
  int64_t bpm_pulse;
} MidiTransport;

// Whether a message is one of those.
bool midi_transport_heeds(const uint8_t *bytes, size_t size);

// `seconds` is when it came.
void midi_transport_handle(MidiTransport *transport, const uint8_t *bytes, double seconds);

Timeline midi_transport_timeline(const MidiTransport *transport);
