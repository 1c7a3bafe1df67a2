#include "input/midi_sync.h"

#include <stdlib.h>

#include "input/midi_transport.h"

// The seconds after which a player that is still waiting says so.
static const double MAX_SILENT_WAIT = 1;

struct MidiSync {
  SyncSource source;
  Player *player;
  MidiTransport transport;
  double first_check; // 0 before it
  bool is_lost, has_told_of_waiting;
};

static void report(MidiSync *sync) {
  player_sync_report(sync->player, &sync->source, midi_transport_timeline(&sync->transport));
}

MidiSync *midi_sync_open(Work *w, Player *player) {
  MidiSync *sync = calloc(1, sizeof *sync);
  if (!sync)
    work_fail(w, "out of memory");
  sync->source.name = "MIDI sync";
  sync->player = player;
  const char *problem = player_sync_begin(player, &sync->source);
  if (problem) {
    free(sync);
    work_fail(w, "%s", problem);
  }
  report(sync);
  return sync;
}

void midi_sync_close(MidiSync *sync) {
  if (sync)
    player_sync_end(sync->player, &sync->source);
  free(sync);
}

void midi_sync_handle(MidiSync *sync, const uint8_t *bytes, double seconds) {
  MidiTransport *transport = &sync->transport;
  bool was_untold = transport->state == TRANSPORT_UNTOLD;
  midi_transport_handle(transport, bytes, seconds);
  bool is_playing = transport->state == TRANSPORT_PLAYING;
  if (was_untold && is_playing)
    player_post(sync->player, "the MIDI clock runs without a Start, so neap has its tempo but may "
                              "not have its beat; stop and start it to line them up");
  bool has_pulses = seconds - transport->filter.last.seconds <= MAX_PULSE_GAP;
  if (sync->is_lost && has_pulses) {
    sync->is_lost = false;
    player_post(sync->player, "the MIDI clock is back");
  }
  if (!sync->is_lost || !is_playing)
    report(sync);
}

void midi_sync_note_stall(MidiSync *sync, double now) {
  pulse_filter_note_stall(&sync->transport.filter, now);
}

void midi_sync_check(MidiSync *sync, double now) {
  const MidiTransport *transport = &sync->transport;
  if (sync->first_check == 0)
    sync->first_check = now;
  if (transport->state == TRANSPORT_UNTOLD && !sync->has_told_of_waiting &&
      now >= sync->first_check + MAX_SILENT_WAIT) {
    sync->has_told_of_waiting = true;
    player_post(sync->player, "waiting for the MIDI clock to start");
  }
  if (transport->state == TRANSPORT_PLAYING && !sync->is_lost &&
      now - transport->filter.last.seconds > MAX_PULSE_GAP) {
    sync->is_lost = true;
    player_sync_lose(sync->player, &sync->source);
    player_post(sync->player, "the MIDI clock has gone, so neap plays on at its last tempo");
  }
}
