// MIDI ports, on a stand-in for RtMidi. scripts/check-devices has those on JACK.
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "device/midi_port.h"
#include "expect.h"
#include "fake_rtmidi.h"

static bool comes_to_be_gone(const MidiPort *port, bool is_gone) {
  AWAIT(port->is_gone == is_gone);
  return port->is_gone == is_gone;
}

static bool sends(MidiPort *port) {
  return port->send(port, (const uint8_t[]){0xF8}, 1);
}

static void test_output(Fake *fake) {
  const char *reason;
  MidiPort *port = midi_port_open("synth", NULL, &reason);
  expect(port && fake->opened == 1 && sends(port), "the port with the whole name is opened");
  if (!port)
    return;
  fake->refuses = true; // so that it stays gone until that has been seen
  fake->count = 1;
  expect(comes_to_be_gone(port, true), "a longer name does not hide that a port has gone");
  fake->refuses = false;
  expect(comes_to_be_gone(port, false) && fake->opened == 0, "another that suits is taken");
  fake->refuses = true;
  expect(!sends(port), "a message that is lost is said to be");
  port->close(port);
  expect(!midi_port_open("synth", NULL, &reason), "a port that refuses is not open");
  fake->refuses = false;
}

static void note_time(const uint8_t *bytes, size_t size, double seconds, void *time) {
  if (size == 1 && bytes[0] == 0xF8)
    *(double *)time = seconds;
}

static void test_input(const Fake *fake) {
  const char *reason;
  double before = platform_seconds(), time = -1;
  MidiPort *port = midi_port_open("virtual", &(MidiInput){note_time, .data = &time}, &reason);
  expect(port != NULL, "an input opens");
  if (port && fake->passes_clock)
    fake->receive(0, (unsigned char[]){0xF8}, 1, fake->data);
  expect(time >= before && time <= platform_seconds(), "a clock's pulse arrives with its time");
  if (port)
    port->close(port);
  expect(!fake->has_freed_open_input, "an input is stopped before its callback is freed");
}

static void test_windows(Fake *fake) {
  const char *reason;
  fake->is_windows = true;
  expect(!midi_port_open("virtual", NULL, &reason) && strstr(reason, "no virtual MIDI ports"),
         "Windows is said to have no virtual ports");
  MidiPort *port = midi_port_open("synth", NULL, &reason);
  expect(port != NULL, "a port of Windows opens by its name");
  if (port)
    port->close(port);
}

static void test_list(Fake *fake) {
  static MidiPortNames list;
  fake->count = -1;
  expect(!midi_port_list(false, &list) && list.count == 0, "a failure to count lists nothing");
}

// Once it is loaded, the stand-in is what RtMidi's name finds.
static int test_with(const char *path) {
  void *library = dlopen(path, RTLD_NOW);
  Fake *fake = library ? dlsym(library, "fake") : NULL;
  if (!fake)
    return 1;
  *fake = (Fake){{"other synth", "synth"}, 2};
  test_output(fake);
  test_input(fake);
  test_windows(fake);
  test_list(fake);
  return failures != 0;
}

// RtMidi is loaded once in a process.
int main(void) {
#ifdef NEAP_HAS_RTMIDI
  const bool has_ports = true;
#else
  const bool has_ports = false;
#endif
  if (!has_ports)
    return 0;
  pid_t child = fork();
  if (child == 0)
    return test_with(FAKE_2);
  int status = 1;
  waitpid(child, &status, 0);
  return test_with(FAKE_3) || status != 0;
}
