// What the rows of the outputs say of MIDI, and how the C library's options reach them.
#include <stdlib.h>

#include "controls/keys.h"
#include "expect.h"
#include "neap/player.h"
#include "output/midi/messages.h"
#include "output/output_kind.h"
#include "pattern/pattern.h"

static bool is_same_message(MidiMessage a, MidiMessage b) {
  return a.size == b.size && memcmp(a.bytes, b.bytes, a.size) == 0;
}

static bool is_same_midi(Work *w, const Controls *first, const Controls *second) {
  MidiCue a = midi_read_cue(w, &(Cue){.controls = first});
  MidiCue b = midi_read_cue(w, &(Cue){.controls = second});
  bool is_same = a.setting_count == b.setting_count && a.has_note == b.has_note &&
                 a.sysex.size == b.sysex.size && is_same_message(a.on, b.on) &&
                 a.seconds == b.seconds && a.wholes == b.wholes;
  for (size_t i = 0; is_same && i < a.setting_count; i++)
    is_same = is_same_message(a.settings[i], b.settings[i]);
  return is_same;
}

// One of two values that the control can have.
static Value value_for(Work *w, const Key *key, bool is_second) {
  if (key == KEY(s))
    return value_text(w, is_second ? "bd" : "midi");
  if (key == KEY(midicmd))
    return value_text(w, is_second ? "stop" : "smpte");
  if (key == KEY(array))
    return value_text(w, is_second ? "abc" : "a");
  return value_number((key == KEY(freq) ? 220 : 1) * (is_second ? 3 : 1));
}

static bool changes(Work *w, const Controls *base, const Key *key) {
  return !is_same_midi(w, base, controls_with(w, base, key, value_for(w, key, true)));
}

// Some controls count only beside another, as ccv does beside ccn. So each is tried beside each,
// and beside the command of its own name.
static bool changes_midi(Work *w, const Key *key) {
  for (const Key *other = control_keys; other < control_keys + KEY_COUNT; other++) {
    const Controls *base = controls_with(w, NULL, other, value_for(w, other, false));
    if (other == key && (key == KEY(array) || key == KEY(songPtr)))
      base = controls_with(w, base, KEY(midicmd),
                           value_text(w, key == KEY(array) ? "sysex" : "songPtr"));
    if (changes(w, base, key))
      return true;
  }
  return false;
}

static void check_midi_heeds(Work *w, const Key *key) {
  bool is_scheduled = key == KEY(cps) || key == KEY(nudge);
  bool matters = is_scheduled || changes_midi(w, key);
  expect(output_kind_named("midi")->heeds(key) == matters, key->name);
  // A file alone knows all of a channel's notes, and so can pan the channel.
  expect(output_kind_named("midi_file")->heeds(key) == (matters || key == KEY(pan)), key->name);
}

static void test_midi_heeds(Work *w, void *data) {
  (void)data;
  for (const Key *key = control_keys; key < control_keys + KEY_COUNT; key++)
    check_midi_heeds(w, key);
  check_midi_heeds(w, key_named(w, "midinote", READ_NUMBER));
  check_midi_heeds(w, key_named(w, "wobble", READ_NUMBER));
}

static OptionValue default_of(const char *kind) {
  return output_kind_named(kind)->options[0].default_value;
}

// The header has to spell them out.
static void test_public_defaults(void) {
  neap_player_options options = neap_player_defaults();
  expect(strcmp(options.dirt_host, default_of("dirt").text) == 0, "dirt_host");
  expect(options.dirt_port == default_of("dirt").number, "dirt_port");
  expect(strcmp(options.midi_port, default_of("midi").text) == 0, "midi_port");
  expect(options.rate == default_of("pulled").number, "rate");
}

// The machine's own devices and servers are hidden. Without PortAudio, it fails with a reason.
static void test_default_device(void) {
  setenv("ALSA_CONFIG_PATH", ALSA_CONFIG, 1);
  setenv("JACK_DEFAULT_SERVER", "neap-test-absent", 1);
  setenv("PULSE_SERVER", "unix:/dev/null", 1);
  neap_player_options options = neap_player_defaults();
  options.outputs = NEAP_OUT_AUDIO;
  neap_error error;
  neap_player *player = neap_player_open(&options, &error);
  expect(player || strstr(error.message, "cannot play the built-in sound"),
         "a NULL device is the default");
  neap_player_close(player);
}

int main(void) {
  Work work;
  work_init(&work);
  expect(work_try(&work, test_midi_heeds, NULL), work.error);
  work_free(&work);
  test_public_defaults();
  test_default_device();
  return failures != 0;
}
