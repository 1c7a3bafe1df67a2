#include "input/midi_in.h"

#include <stdio.h>
#include <stdlib.h>

#include "device/midi_port.h"
#include "output/midi/messages.h"
#include "output/timed_sender.h"

enum { NAME_SIZE = 8 };

struct MidiIn {
  Player *player;
  MidiPort *port;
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

static void handle(void *player, const void *message, size_t size) {
  midi_in_handle(player, message, size);
}

static void receive(const uint8_t *bytes, size_t size, void *data) {
  if (is_controller(bytes, size))
    timed_sender_add(((MidiIn *)data)->relay, 0, bytes, size);
}

static void tell(void *data, const char *name, bool is_gone) {
  char notice[2 * MIDI_NAME_SIZE];
  snprintf(notice, sizeof notice, "the MIDI input '%s' %s", name,
           is_gone ? "has gone away" : "is back");
  player_post(((MidiIn *)data)->player, notice);
}

MidiIn *midi_in_open(Work *w, Player *player, const char *port) {
  const char *reason = "out of memory or threads";
  MidiIn *midi_in = calloc(1, sizeof *midi_in);
  if (midi_in)
    *midi_in = (MidiIn){player, .relay = timed_sender_open(handle, player)};
  if (midi_in && midi_in->relay)
    midi_in->port = midi_port_open(port, &(MidiInput){receive, tell, midi_in}, &reason);
  if (midi_in && midi_in->port)
    return midi_in;
  midi_in_close(midi_in);
  work_fail(w, "cannot open the MIDI input '%s': %s", port, reason);
}

void midi_in_close(MidiIn *midi_in) {
  if (midi_in && midi_in->port)
    midi_in->port->close(midi_in->port);
  if (midi_in && midi_in->relay)
    timed_sender_close(midi_in->relay);
  free(midi_in);
}
