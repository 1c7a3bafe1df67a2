// The MIDI output, on a port that keeps what it is sent. Only order is checked, and that nothing is
// early: a busy machine may make anything late.
#include <stdatomic.h>
#include <stdio.h>

#include "audio/instruments.h"
#include "controls/keys.h"
#include "expect.h"
#include "output/midi/messages.h"
#include "output/midi/output.h"
#include "pattern/pattern.h"
#include "platform/platform.h"
#include "scheduler/output_slots.h"
#include "scheduler/pass.h"

enum { MAX_SENT = 1024 };

static struct {
  MidiPort port;
  char bytes[MAX_SENT][16]; // in hexadecimal
  double times[MAX_SENT];
  atomic_size_t count, lost;
} sent;

static bool keep(MidiPort *port, const uint8_t *bytes, size_t size) {
  if (port->is_gone) {
    sent.lost++;
    return false;
  }
  for (size_t i = 0; i < size; i++)
    snprintf(sent.bytes[sent.count] + 2 * i, 3, "%02x", bytes[i]);
  sent.times[sent.count] = platform_seconds();
  sent.count++;
  return true;
}

static void close_nothing(MidiPort *port) {
  (void)port;
}

// Cycle 0 is soon, and a cycle lasts 0.1 seconds.
static Output *begin(Work *w, Clock *clock, bool sends_clock) {
  sent.port = (MidiPort){"test", keep, close_nothing};
  sent.count = sent.lost = 0;
  clock_init(clock, false);
  clock_set_tempo(clock, frac_int(0), 10);
  Output *midi = midi_output_open(w, &sent.port, (MidiOptions){sends_clock});
  clock_start(clock, 0.3);
  return midi;
}

static void await(const atomic_size_t *count, size_t wanted) {
  AWAIT(*count >= wanted);
  expect(*count >= wanted, "the messages are sent in time");
}

// Closes the output once it has sent `count` messages. Pulses are left out of `wanted`.
static void end(Output *midi, Clock *clock, size_t count, const char *wanted) {
  await(&sent.count, count);
  midi->close(midi);
  clock_free(clock);
  char got[8 * MAX_SENT] = " ";
  for (size_t i = 0, at = 0; i < sent.count; i++)
    if (strcmp(sent.bytes[i], "f8") != 0)
      at += (size_t)snprintf(got + at, sizeof got - at, " %s", sent.bytes[i]);
  if (strcmp(got + 1, wanted) != 0 && ++failures)
    fprintf(stderr, "expected %s\n     got%s\n", wanted, got);
}

static void play(Work *w, Output *midi, double due, double length, double note) {
  const Controls *controls = controls_with(w, NULL, KEY(note), value_number(note));
  midi->play(midi, w, &(Cue){"1", controls, .length = length, .due = due}, NULL);
}

static void test_notes(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, false);
  double start = clock.origin;
  play(w, midi, start + 0.1, 0.05, 2);
  play(w, midi, start, 0.08, 0);
  play(w, midi, start + 0.02, 0.01, 0);
  play(w, midi, start + 0.2, 1000, 4);
  end(midi, &clock, 7, "903c33 803c40 903c33 803c40 903e33 803e40 904033 804040");
  expect(sent.times[0] >= start && sent.times[3] >= start + 0.0799, "nothing is early");
}

static void play_with(Work *w, Output *midi, double due, const char *command, const Key *key,
                      Value value) {
  const Controls *controls = controls_with(w, NULL, KEY(s), value_text(w, "midi"));
  controls = controls_with(w, controls, KEY(midicmd), value_text(w, command));
  controls = key ? controls_with(w, controls, key, value) : controls;
  midi->play(midi, w, &(Cue){"2", controls, .length = 1, .due = due}, NULL);
}

static void test_order(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, false);
  double start = clock.origin, next = start + 0.05;
  play(w, midi, start, 1000, 0);
  play(w, midi, start, 0.05, 2);
  play(w, midi, next, 1000, 4);
  play(w, midi, next, 0.01, 0);
  play(w, midi, next, 0.02, 0);
  play_with(w, midi, next, "program", KEY(progNum), value_number(5));
  play_with(w, midi, next, "control", KEY(ctlNum), value_number(0));
  end(midi, &clock, 8, "903c33 903e33 803e40 803c40 b0007d c005 904033 903c33 803c40 804040");
}

static void test_commands(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, false);
  double start = clock.origin;
  play_with(w, midi, start, "start", NULL, value_number(0));
  play_with(w, midi, start, "sysex", KEY(array), value_text(w, "ABCD"));
  play_with(w, midi, start, "smpte", KEY(seconds), value_number(18));
  play(w, midi, start, 1000, 0);
  play_with(w, midi, start + 0.01, "noteOff", NULL, value_number(0));
  play_with(w, midi, start + 0.02, "stop", NULL, value_number(0));
  end(midi, &clock, 13, "fa f041424344f7 f100 f110 f122 f131 f140 f150 f160 f172 903c33 803c33 fc");
}

static void test_kit(Work *w) {
  for (size_t i = 0; kit_name(i); i++) {
    Cue cue = {"1", controls_with(w, NULL, KEY(s), value_text(w, kit_name(i)))};
    MidiMessage on = midi_read_cue(w, &cue).on;
    if (strcmp(kit_name(i), "arpy") == 0)
      expect(on.bytes[0] == 0x90 && on.bytes[1] == 60, "arpy is no drum");
    else
      expect(on.bytes[0] == 0x99 && on.bytes[1] >= 35 && on.bytes[1] <= 81, kit_name(i));
  }
}

static void test_hush(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, false);
  midi->hush(midi, frac_int(1));
  play(w, midi, clock.origin, 1000, 0);
  play(w, midi, clock.origin + 0.1, 0.05, 2);
  midi->pass(midi, &clock, (Span){frac_int(0), frac_int(2)});
  end(midi, &clock, 4, "903c33 803c40 903e33 803e40");
}

static void test_panic(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, false);
  play(w, midi, clock.origin, 1000, 0);
  play(w, midi, clock.origin + 0.12, 1000, 2);
  midi->panic(midi, w, &(Cue){.due = clock.origin + 0.1});
  play(w, midi, clock.origin + 0.15, 0.01, 4);
  end(midi, &clock, 4, "903c33 803c40 904033 804040");
}

static void test_absence(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, false);
  play(w, midi, 0, 1000, 0);
  await(&sent.count, 1);
  sent.port.is_gone = true;
  midi->panic(midi, w, &(Cue){0});
  play(w, midi, 0, 1000, 2);
  await(&sent.lost, 2);
  sent.port.is_gone = false;
  midi->poll(midi, NULL);
  end(midi, &clock, 2, "903c33 803c40");
}

static void test_clock(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, true);
  double start = clock.origin;
  clock_set_tempo(&clock, frac_int(1), 5);
  midi->pass(midi, &clock, (Span){frac_int(0), frac(1, 7)});
  midi->pass(midi, &clock, (Span){frac(1, 7), frac_int(2)});
  midi->pass(midi, &clock, (Span){frac(5, 2), frac_int(3)});
  midi->recount(midi, frac(22, 7), frac(22, 7));
  midi->pass(midi, &clock, (Span){frac_int(3), frac(29, 7)});
  end(midi, &clock, 356, "fa fc f22800 fb fc fa fc");
  expect(sent.count == 7 + 192 + 48 + 14 + 96, "96 pulses a cycle");
  expect(sent.times[1 + 96 + 48] >= start + 0.1999, "pulses follow the tempo");
}

static void test_clock_of_three_beats(Work *w) {
  Clock clock;
  Output *midi = begin(w, &clock, true);
  clock.beats = 3;
  midi->pass(midi, &clock, (Span){frac_int(0), frac_int(1)});
  end(midi, &clock, 1 + 72, "fa fc");
  expect(sent.count == 2 + 72, "24 pulses a beat");
}

static void test_sharing(Work *w) {
  Output midi = {0}, sound = {0};
  midi_output_share(&midi, &sound);
  const Controls *drum = controls_with(w, NULL, KEY(s), value_text(w, "bd"));
  const Controls *named = controls_with(w, NULL, KEY(s), value_text(w, "midi"));
  const Controls *on_channel = controls_with(w, drum, KEY(midichan), value_number(9));
  expect(output_takes(&sound, drum) && !output_takes(&midi, drum), "bd is a sound");
  expect(!output_takes(&sound, named) && output_takes(&midi, named), "s'midi' is MIDI");
  expect(!output_takes(&sound, on_channel) && output_takes(&midi, on_channel), "so is midichan");
}

static void test_faders(Work *w) {
  static Scheduler scheduler;
  Clock clock;
  OutputSlot slot = {.output = begin(w, &clock, false)};
  Pass pass = {.scheduler = &scheduler, .slot = &slot};
  StateChange fade = {.kind = CHANGE_FADE, .shift = frac_int(0), .number = 0.25};
  expect(!faders_add(&scheduler.faders, &fade, frac_int(0)), "the fade is taken");
  const Key *levels[] = {KEY(amp), KEY(velocity)};
  for (size_t i = 0; i < COUNT_OF(levels); i++) {
    const Controls *note = controls_with(w, NULL, KEY(note), value_number(0));
    Cue cue = {"1", controls_with(w, note, levels[i], value_number(1)),
               .whole = {frac_int(0), frac_int(1)}};
    pass_apply_faders(w, &pass, &cue);
    expect(midi_read_cue(w, &cue).on.bytes[2] == 32, "a fader scales the velocity");
  }
  faders_free(&scheduler.faders);
  end(slot.output, &clock, 0, "");
}

static void test_all(Work *w, void *data) {
  (void)data;
  test_notes(w);
  test_order(w);
  test_commands(w);
  test_kit(w);
  test_faders(w);
  test_hush(w);
  test_panic(w);
  test_absence(w);
  test_clock(w);
  test_clock_of_three_beats(w);
  test_sharing(w);
}

int main(void) {
  Work work;
  work_init(&work);
  expect(work_try(&work, test_all, NULL), work.error);
  work_free(&work);
  return failures != 0;
}
