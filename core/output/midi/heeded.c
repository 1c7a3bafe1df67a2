// Which controls MIDI reads, and which of them mean nothing alone.
#include "controls/keys.h"
#include "output/midi/messages.h"

// These shape a note, or move the messages in time.
static const Key *const OF_NOTES[] = {KEY(amp),    KEY(cps),      KEY(freq),     KEY(gain),
                                      KEY(legato), KEY(midichan), KEY(n),        KEY(note),
                                      KEY(nudge),  KEY(octave),   KEY(overgain), KEY(polyTouch),
                                      KEY(s),      KEY(sustain),  KEY(velocity), &MIDINOTE};

#define WITHOUT(key, other) "MIDI sends nothing for '" #key "' without " other
#define OF_TIME_CODE(key)                                                                          \
  { KEY(key), NULL, {"smpte"}, WITHOUT(key, "midicmd\"smpte\"") }

// These ask for a message other than a note. Where there is advice, the control needs its partner
// or one of its commands beside it.
static const struct MessageControl {
  const Key *key, *partner;
  const char *commands[2], *advice;
} OF_MESSAGES[] = {
    {KEY(midicmd)},
    {KEY(progNum)},
    {KEY(midibend)},
    {KEY(miditouch)},
    {KEY(nrpn)},
    {KEY(ccn), KEY(ccv), {NULL}, WITHOUT(ccn, "a value in 'ccv'")},
    {KEY(ccv), KEY(ccn), {NULL}, WITHOUT(ccv, "a controller in 'ccn'")},
    {KEY(ctlNum), KEY(control), {"control"}, WITHOUT(ctlNum, "a value in 'control'")},
    {KEY(control), KEY(ctlNum), {NULL}, WITHOUT(control, "a controller in 'ctlNum'")},
    {KEY(val),
     KEY(nrpn),
     {"bend", "touch"},
     "MIDI sends nothing for 'val' or 'nrpnv' without 'nrpnn', midicmd\"bend\" or "
     "midicmd\"touch\""},
    {KEY(array), NULL, {"sysex"}, WITHOUT(array, "midicmd\"sysex\"")},
    {KEY(songPtr), NULL, {"songPtr"}, WITHOUT(songPtr, "midicmd\"songPtr\"")},
    OF_TIME_CODE(hours),
    OF_TIME_CODE(minutes),
    OF_TIME_CODE(seconds),
    OF_TIME_CODE(frames),
    OF_TIME_CODE(frameRate),
};

static const struct MessageControl *message_control_of(const Key *key) {
  for (size_t i = 0; i < COUNT_OF(OF_MESSAGES); i++)
    if (key_eq(OF_MESSAGES[i].key, key))
      return &OF_MESSAGES[i];
  return NULL;
}

bool midi_heeds(const Key *key) {
  for (size_t i = 0; i < COUNT_OF(OF_NOTES); i++)
    if (key_eq(OF_NOTES[i], key))
      return true;
  return message_control_of(key) != NULL;
}

bool midi_asks_for_message(const Controls *controls) {
  for (size_t i = 0; i < controls->count; i++)
    if (message_control_of(controls->items[i].key))
      return true;
  return false;
}

static bool is_complete(const struct MessageControl *own, const Controls *controls) {
  const Value *command = controls_find(controls, KEY(midicmd));
  for (size_t i = 0; command && command->type == VALUE_WORD && i < COUNT_OF(own->commands); i++)
    if (own->commands[i] && strcmp(own->commands[i], command->word->text) == 0)
      return true;
  return !own->advice || (own->partner && controls_find(controls, own->partner));
}

static bool names_note(const Controls *controls) {
  static const Key *const keys[] = {KEY(s), KEY(n), KEY(note), KEY(freq), &MIDINOTE};
  for (size_t i = 0; i < COUNT_OF(keys); i++)
    if (controls_find(controls, keys[i]))
      return true;
  return false;
}

const char *midi_advise(const Controls *controls) {
  for (size_t i = 0; i < controls->count; i++) {
    const struct MessageControl *own = message_control_of(controls->items[i].key);
    if (own && !is_complete(own, controls))
      return own->advice;
  }
  if (names_note(controls) || midi_asks_for_message(controls) || controls_find(controls, KEY(cps)))
    return NULL;
  return "MIDI sends nothing for an event with no note, sound or message; add `note` or `s`";
}
