#include "output/midi/performer.h"

#include <math.h>

static bool send(MidiPerformer *performer, MidiMessage message) {
  return performer->port->send(performer->port, message.bytes, message.size);
}

static HeldKey *key_of(MidiPerformer *performer, MidiMessage message) {
  return &performer->keys[midi_channel_of(message)][message.bytes[1]];
}

// Returns whether the key is up.
static bool lift(MidiPerformer *performer, MidiMessage off) {
  HeldKey *key = key_of(performer, off);
  if (key->is_down && send(performer, off)) {
    key->is_down = false;
    performer->keys_down--;
  }
  return !key->is_down;
}

// A key that is struck again has just been lifted, and now stays down until its last note has
// ended. So one that is down was struck at this same moment, and the two notes become one.
static void press(MidiPerformer *performer, const MidiAction *action) {
  HeldKey *key = key_of(performer, action->message);
  if (!key->is_down && !send(performer, action->message))
    return;
  performer->keys_down += !key->is_down;
  *key = (HeldKey){fmax(key->until, action->until), true};
}

static void release(MidiPerformer *performer, MidiMessage off, double time) {
  HeldKey *key = key_of(performer, off);
  if (key->until > time)
    return;
  if (lift(performer, off))
    key->until = 0;
  else
    performer->owes_offs = true;
}

static void release_all(MidiPerformer *performer) {
  for (int channel = 0; channel < MIDI_CHANNELS; channel++)
    for (int key = 0; key < MIDI_KEYS; key++)
      release(performer, midi_off_for((MidiMessage){3, {(uint8_t)channel, (uint8_t)key}}),
              INFINITY);
}

// It is sent even for a key that is up, which another program may be holding.
static void end_note(MidiPerformer *performer, MidiMessage off) {
  if (key_of(performer, off)->is_down)
    release(performer, off, INFINITY);
  else
    send(performer, off);
}

// A panic cannot take actions out of the timed sender. Instead each carries the count of panics
// before it, and is dropped here if a later panic has been performed. The clock goes on regardless.
void performer_act(void *data, const void *message, size_t size) {
  MidiPerformer *performer = data;
  MidiPort *port = performer->port;
  const MidiAction *action = message;
  bool is_cancelled = action->panics < performer->panics_heeded;
  if (is_cancelled && action->kind != ACTION_CLOCK)
    return;
  if (action->kind == ACTION_PANIC)
    performer->panics_heeded = action->panics;
  performer->has_started |= action->kind == ACTION_CLOCK;
  switch (action->kind) {
    case ACTION_SYSEX:
      port->send(port, (const uint8_t *)(action + 1), size - sizeof *action);
      break;
    case ACTION_LIFT: lift(performer, action->message); break;
    case ACTION_ON: press(performer, action); break;
    case ACTION_OFF: release(performer, action->message, action->until); break;
    case ACTION_END: end_note(performer, action->message); break;
    case ACTION_PANIC:
    case ACTION_RELEASE: release_all(performer); break;
    default: send(performer, action->message);
  }
}

void performer_close(MidiPerformer *performer) {
  release_all(performer);
  if (performer->has_started)
    send(performer, (MidiMessage){1, {STOP}});
  performer->port->close(performer->port);
}
