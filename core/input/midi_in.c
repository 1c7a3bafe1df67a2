#include "input/midi_in.h"

#include <stdio.h>
#include <stdlib.h>

#include "device/midi_port.h"
#include "output/midi/messages.h"
#include "output/timed_sender.h"

enum { NAME_SIZE = 8 };

struct Knobs {
  Player *player;
  MidiPort *port;
  Timetable *relay; // waits for the player's lock, which the MIDI system's thread must not
};

static bool is_controller(const uint8_t *bytes, size_t size) {
  return size == 3 && bytes[0] - bytes[0] % MIDI_CHANNELS == CONTROLLER &&
         bytes[1] <= MOST_7_BITS && bytes[2] <= MOST_7_BITS;
}

void knobs_handle(Player *player, const uint8_t *bytes, size_t size) {
  if (!is_controller(bytes, size))
    return;
  char name[NAME_SIZE];
  double value = bytes[2] / (double)MOST_7_BITS;
  snprintf(name, sizeof name, "%d", bytes[1]);
  player_set_number(player, name, value);
  snprintf(name, sizeof name, "%d:%d", bytes[0] % MIDI_CHANNELS, bytes[1]);
  player_set_number(player, name, value);
}

static void handle(void *player, const void *message, size_t size) {
  knobs_handle(player, message, size);
}

static void receive(const uint8_t *bytes, size_t size, void *data) {
  if (is_controller(bytes, size))
    timetable_add(((Knobs *)data)->relay, 0, bytes, size);
}

static void tell(void *data, const char *name, bool is_gone) {
  char notice[2 * MIDI_NAME_SIZE];
  snprintf(notice, sizeof notice, "the MIDI input '%s' %s", name,
           is_gone ? "has gone away" : "is back");
  player_post(((Knobs *)data)->player, notice);
}

Knobs *knobs_open(Work *w, Player *player, const char *port) {
  const char *reason = "out of memory or threads";
  Knobs *knobs = calloc(1, sizeof *knobs);
  if (knobs)
    *knobs = (Knobs){player, .relay = timetable_open(handle, player)};
  if (knobs && knobs->relay)
    knobs->port = midi_port_open(port, &(MidiInput){receive, tell, knobs}, &reason);
  if (knobs && knobs->port)
    return knobs;
  knobs_close(knobs);
  work_fail(w, "cannot open the MIDI input '%s': %s", port, reason);
}

void knobs_close(Knobs *knobs) {
  if (knobs && knobs->port)
    knobs->port->close(knobs->port);
  if (knobs && knobs->relay)
    timetable_close(knobs->relay);
  free(knobs);
}
