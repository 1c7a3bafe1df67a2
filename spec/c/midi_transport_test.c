// A MIDI clock's messages as a timeline, and as a player follows them.
#include "input/midi_transport.h"

#include <math.h>

#include "command/run.h"
#include "expect.h"
#include "input/midi_sync.h"
#include "output/midi/system.h"
#include "output/outputs.h"

static MidiTransport transport;
static double seconds; // of the next pulse
static int tempo_changes;

static void begin(void) {
  transport = (MidiTransport){0};
  seconds = 100;
  tempo_changes = 0;
}

static void send(uint8_t status) {
  midi_transport_handle(&transport, (uint8_t[3]){status}, seconds);
}

static void send_position(int steps) {
  midi_transport_handle(&transport, (uint8_t[]){SONG_POSITION, steps % 128, steps / 128}, seconds);
}

static void send_pulses(int count, double bpm, double jitter) {
  static uint32_t state = 1;
  for (int i = 0; i < count; i++) {
    state = state * 1664525 + 1013904223;
    double before = transport.bpm;
    midi_transport_handle(&transport, (uint8_t[3]){PULSE}, seconds + jitter * (state / 0x1p31 - 1));
    tempo_changes += transport.bpm != before;
    seconds += 60 / bpm / 24;
  }
}

static bool is_playing(void) {
  return midi_transport_timeline(&transport).is_playing;
}

// Whether the timeline plays, and has that beat at the time of the next pulse.
static bool comes_to(double beat) {
  Timeline line = midi_transport_timeline(&transport);
  return line.is_playing && fabs(line.beat + (seconds - line.at) * line.bpm / 60 - beat) < 1e-6;
}

static void test_transport(void) {
  begin();
  send_pulses(50, 120, 0);
  expect(!is_playing() && transport.bpm == 120, "pulses alone give the tempo");
  send(START);
  expect(!is_playing(), "a start waits for its pulse");
  seconds += 0.013; // many clocks begin a new pulse there
  send_pulses(1, 120, 0);
  expect(comes_to(1.0 / 24), "that pulse is beat 0");
  send_pulses(47, 120, 0);
  expect(comes_to(2), "24 pulses are a beat");
  send(STOP);
  send_pulses(31, 120, 0);
  expect(!is_playing(), "it stays stopped while the pulses go on");
  send(CONTINUE);
  send_pulses(24, 120, 0);
  expect(comes_to(3), "it continues where it stopped");
  send(STOP);
  seconds += 7.77;
  send_position(130);
  send(CONTINUE);
  send_pulses(12, 90, 0);
  expect(comes_to(33) && transport.bpm == 90, "it continues from a song position, at a new tempo");
  send_position(132);
  expect(comes_to(33), "the position that it is at changes nothing");
  send_position(16);
  send_pulses(24, 90, 0);
  expect(comes_to(5), "it jumps to a position while it plays");
  seconds += 2 * 60.0 / 90 / 24;
  send_pulses(22, 90, 0);
  expect(comes_to(6), "lost pulses are counted");
  pulse_filter_note_stall(&transport.filter, seconds);
  seconds += 60.0 / 90 / 24;
  send_pulses(4, 90, 0);
  expect(comes_to(6 + 4.0 / 24), "but a stall of the same length only delays the beat");
  send(START);
  send_pulses(24, 90, 0);
  expect(comes_to(1), "a start while it plays begins again");
}

static void test_joining(void) {
  begin();
  send_pulses(6 * 24, 100, 0);
  expect(comes_to(1), "a clock without a start is joined, on a beat, after three seconds");
  begin();
  send(STOP);
  send_pulses(500, 100, 0);
  expect(!is_playing(), "but not one that has said that it is stopped");
}

static void test_tempo_changes(void) {
  begin();
  send(START);
  send_pulses(24 * 600, 123.4, 0.002);
  expect(fabs(transport.bpm - 123.4) < 0.02 && tempo_changes <= 8, "jitter is no change of tempo");
  send_pulses(48, 140, 0.002);
  expect(fabs(transport.bpm - 140) < 0.5, "a real change is followed within two beats");
}

static void test_heeding(void) {
  expect(midi_transport_heeds((uint8_t[]){SONG_POSITION, 127, 127}, 3), "a position is heeded");
  expect(!midi_transport_heeds((uint8_t[]){SONG_POSITION, 128, 0}, 3) &&
             !midi_transport_heeds((uint8_t[]){SONG_POSITION}, 1) &&
             !midi_transport_heeds((uint8_t[]){0xFE}, 1) && !midi_transport_heeds(NULL, 0),
         "damaged messages and others are not");
}

static bool has_said(Player *player, const char *words) {
  char text[MESSAGE_SIZE];
  return player_take_message(player, text) && strstr(text, words);
}

static void test_player(Work *w, void *data) {
  Player *player = data;
  player_divert(player, TOPIC_NOTICE, true);
  MidiSync *sync = midi_sync_open(w, player);
  double start = platform_seconds() - 0.6;
  midi_sync_check(sync, start - 2);
  midi_sync_check(sync, start);
  expect(has_said(player, "waiting for the MIDI clock"), "a player that waits says so");
  CommandCall call = {command_find("setcps"), "setcps", FROM_C, .changes = {player, frac_int(0)}};
  command_run(w, &call, (Value[]){value_number(2)}, 1);
  player_arm(player);
  player_start(player);
  midi_sync_handle(sync, (uint8_t[3]){START}, start);
  for (int i = 0; i <= 24; i++)
    midi_sync_handle(sync, (uint8_t[3]){PULSE}, start + i * 0.025);
  Frac later = frac_int(100);
  AWAIT(fabs(player_cps(player, later) * 60 * 3 - 100) < 1e-9);
  expect(fabs(player_cps(player, later) * 60 * 3 - 100) < 1e-9, "a cycle has the player's beats");
  expect(has_said(player, "a change of tempo is ignored"),
         "a tempo from before is not lost unsaid");
  midi_sync_check(sync, start + 2);
  expect(has_said(player, "has gone") && !player_is_paused(player), "it plays on without a clock");
  midi_sync_handle(sync, (uint8_t[3]){PULSE}, start + 3);
  expect(has_said(player, "is back"), "it says when the clock is back");
  midi_sync_close(sync);
}

int main(void) {
  test_transport();
  test_joining();
  test_tempo_changes();
  test_heeding();
  Work work;
  work_init(&work);
  Player *player =
      player_open(&(PlayerOptions){{none_open()}, 1, .end = frac_int(1000), .beats = 3});
  expect(work_try(&work, test_player, player), work.error);
  player_close(player);
  work_free(&work);
  return failures != 0;
}
