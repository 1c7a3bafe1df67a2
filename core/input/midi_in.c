#include "input/midi_in.h"

#include <stdio.h>
#include <stdlib.h>

#include "device/midi_port.h"
#include "input/midi_sync.h"
#include "input/midi_transport.h"
#include "output/midi/messages.h"
#include "output/timed_sender.h"
#include "platform/platform.h"

enum { NAME_SIZE = 8 };

static const double CHECK_SECONDS = 0.1;

typedef struct Listener {
  MidiIn *owner;
  bool takes_controls, takes_clock;
  MidiPort *port; // or NULL
} Listener;

// What the relay carries. An empty message has it check that the clock is still there,
// or if it has a time, tells of a stall.
typedef struct Arrival {
  double seconds;
  MidiMessage message;
} Arrival;

struct MidiIn {
  Player *player;
  Listener controls, clock;
  MidiSync *sync;     // or NULL
  TimedSender *relay; // waits for the player's lock, which the MIDI system's thread must not
};

static bool is_controller(const uint8_t *bytes, size_t size) {
  return size == 3 && bytes[0] - bytes[0] % MIDI_CHANNELS == CONTROLLER && bytes[1] <= MAX_7_BITS &&
         bytes[2] <= MAX_7_BITS;
}

void midi_in_handle(Player *player, const uint8_t *bytes, size_t size) {
  if (!is_controller(bytes, size))
    return;
  char name[NAME_SIZE];
  double value = bytes[2] / (double)MAX_7_BITS;
  snprintf(name, sizeof name, "%d", bytes[1]);
  player_set_number(player, name, value);
  snprintf(name, sizeof name, "%d:%d", bytes[0] % MIDI_CHANNELS, bytes[1]);
  player_set_number(player, name, value);
}

// ---- On the relay's thread ----

static void check_clock(MidiIn *midi_in) {
  double now = platform_seconds();
  midi_sync_check(midi_in->sync, now);
  timed_sender_add(midi_in->relay, now + CHECK_SECONDS, &(Arrival){0}, sizeof(Arrival));
}

static void handle(void *data, const void *message, size_t size) {
  (void)size;
  MidiIn *midi_in = data;
  const Arrival *arrival = message;
  if (arrival->message.size == 0 && arrival->seconds > 0)
    midi_sync_note_stall(midi_in->sync, arrival->seconds);
  else if (arrival->message.size == 0)
    check_clock(midi_in);
  else if (midi_transport_heeds(arrival->message.bytes, arrival->message.size))
    midi_sync_handle(midi_in->sync, arrival->message.bytes, arrival->seconds);
  else
    midi_in_handle(midi_in->player, arrival->message.bytes, arrival->message.size);
}

// ---- On the ports' threads ----

static void receive(const uint8_t *bytes, size_t size, double seconds, void *data) {
  const Listener *listener = data;
  if (!(listener->takes_controls && is_controller(bytes, size)) &&
      !(listener->takes_clock && midi_transport_heeds(bytes, size)))
    return;
  Arrival arrival = {seconds, {(uint8_t)size}};
  memcpy(arrival.message.bytes, bytes, size);
  timed_sender_add(listener->owner->relay, 0, &arrival, sizeof arrival);
}

static void stall(void *data) {
  const Listener *listener = data;
  if (listener->takes_clock)
    timed_sender_add(listener->owner->relay, 0, &(Arrival){platform_seconds()}, sizeof(Arrival));
}

static void tell(void *data, const char *name, bool is_gone) {
  char notice[2 * MIDI_NAME_SIZE];
  snprintf(notice, sizeof notice, "the MIDI input '%s' %s", name,
           is_gone ? "has gone away" : "is back");
  player_post(((Listener *)data)->owner->player, notice);
}

// ---- Opening and closing ----

typedef struct Opening {
  MidiIn *midi_in;
  const char *controls_port, *clock_port;
} Opening;

static void listen_to(Work *w, const char *port, Listener *listener, Listener model) {
  const char *reason;
  *listener = model;
  listener->port = midi_port_open(port, &(MidiInput){receive, tell, listener, stall}, &reason);
  if (!listener->port)
    work_fail(w, "cannot open the MIDI input '%s': %s", port, reason);
}

static void open_ports(Work *w, void *data) {
  const Opening *opening = data;
  MidiIn *midi_in = opening->midi_in;
  const char *controls = opening->controls_port, *clock = opening->clock_port;
  bool is_one = controls && clock && strcmp(controls, clock) == 0;
  if (clock)
    midi_in->sync = midi_sync_open(w, midi_in->player);
  midi_in->relay = timed_sender_open(handle, midi_in);
  if (!midi_in->relay)
    work_fail(w, "cannot open a MIDI input: out of memory or threads");
  if (controls && !is_one)
    listen_to(w, controls, &midi_in->controls, (Listener){midi_in, true, false});
  if (clock) {
    listen_to(w, clock, &midi_in->clock, (Listener){midi_in, is_one, true});
    timed_sender_add(midi_in->relay, 0, &(Arrival){0}, sizeof(Arrival));
  }
}

MidiIn *midi_in_open(Work *w, Player *player, const char *controls_port, const char *clock_port) {
  MidiIn *midi_in = calloc(1, sizeof *midi_in);
  if (!midi_in)
    work_fail(w, "cannot open a MIDI input: out of memory");
  midi_in->player = player;
  if (work_try(w, open_ports, &(Opening){midi_in, controls_port, clock_port}))
    return midi_in;
  midi_in_close(midi_in);
  work_rethrow(w);
}

void midi_in_close(MidiIn *midi_in) {
  if (!midi_in)
    return;
  if (midi_in->controls.port)
    midi_in->controls.port->close(midi_in->controls.port);
  if (midi_in->clock.port)
    midi_in->clock.port->close(midi_in->clock.port);
  if (midi_in->relay)
    timed_sender_close(midi_in->relay);
  midi_sync_close(midi_in->sync);
  free(midi_in);
}
