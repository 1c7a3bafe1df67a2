#include "input/midi_transport.h"

#include <math.h>

#include "output/midi/messages.h"

enum { BEAT_PULSES = 24, STEP_PULSES = 6 };

// A clock that runs for so many seconds without a word was started before neap listened.
static const double MAX_UNTOLD = 3;

// ---- Tempo ----

// A player keeps each tempo that it is given. So the tempo changes only by more than the jitter
// explains, and on a ramp only once a sixteenth note. A whole number is preferred where it fits.
static void follow_tempo(MidiTransport *transport) {
  static const double SIGNIFICANCE = 3, MIN_CHANGE = 1e-4, MAX_WAITING_CHANGE = 0.01;
  const PulseLine *line = &transport->filter.line;
  if (!pulse_filter_has_line(&transport->filter))
    return;
  double bpm = 60 / (BEAT_PULSES * line->period), change = fabs(transport->bpm / bpm - 1);
  double doubt = fmax(SIGNIFICANCE * line->period_error / line->period, MIN_CHANGE);
  bool is_soon = line->pulse.number < transport->bpm_pulse + STEP_PULSES;
  if (change <= doubt || (is_soon && change <= MAX_WAITING_CHANGE))
    return;
  transport->bpm = fabs(round(bpm) / bpm - 1) <= doubt / 2 ? round(bpm) : bpm;
  transport->bpm_pulse = line->pulse.number;
}

// ---- Messages ----

static void play_from(MidiTransport *transport, int64_t position) {
  transport->state = TRANSPORT_PLAYING;
  transport->zero = transport->filter.last.number - position;
}

static void handle_pulse(MidiTransport *transport, double seconds) {
  PulseFilter *filter = &transport->filter;
  bool is_first = filter->total == 0 || seconds - filter->last.seconds > MAX_PULSE_GAP;
  pulse_filter_add(filter, seconds, transport->state == TRANSPORT_CUED);
  follow_tempo(transport);
  if (is_first)
    transport->first = filter->last;
  bool joins = transport->state == TRANSPORT_UNTOLD &&
               seconds >= transport->first.seconds + MAX_UNTOLD &&
               (filter->last.number - transport->first.number) % BEAT_PULSES == 0;
  if (joins || transport->state == TRANSPORT_CUED)
    play_from(transport, transport->position);
}

static int64_t next_position(const MidiTransport *transport) {
  return transport->state == TRANSPORT_PLAYING ? transport->filter.last.number + 1 - transport->zero
                                               : transport->position;
}

// Some sequencers send it as they play: where a loop begins again, or only to say where they are.
static void handle_position(MidiTransport *transport, int64_t position) {
  int64_t distance = position - next_position(transport);
  if (transport->state == TRANSPORT_PLAYING && (distance < -1 || distance > 1))
    transport->state = TRANSPORT_CUED;
  transport->position = position;
}

bool midi_transport_heeds(const uint8_t *bytes, size_t size) {
  if (size == 3)
    return bytes[0] == SONG_POSITION && bytes[1] <= MAX_7_BITS && bytes[2] <= MAX_7_BITS;
  return size == 1 &&
         (bytes[0] == PULSE || bytes[0] == START || bytes[0] == CONTINUE || bytes[0] == STOP);
}

void midi_transport_handle(MidiTransport *transport, const uint8_t *bytes, double seconds) {
  switch (bytes[0]) {
    case PULSE: handle_pulse(transport, seconds); break;
    case SONG_POSITION:
      handle_position(transport, (int64_t)(bytes[2] << 7 | bytes[1]) * STEP_PULSES);
      break;
    case START:
      transport->position = 0;
      transport->state = TRANSPORT_CUED;
      break;
    case CONTINUE:
      if (transport->state != TRANSPORT_PLAYING)
        transport->state = TRANSPORT_CUED;
      break;
    default: transport->position = next_position(transport); transport->state = TRANSPORT_STOPPED;
  }
}

Timeline midi_transport_timeline(const MidiTransport *transport) {
  const PulseFilter *filter = &transport->filter;
  Pulse pulse = pulse_filter_has_line(filter) ? filter->line.pulse : filter->last;
  bool is_playing = transport->state == TRANSPORT_PLAYING;
  int64_t position = is_playing ? pulse.number - transport->zero : transport->position;
  return (Timeline){(double)position / BEAT_PULSES, pulse.seconds, transport->bpm, is_playing,
                    .is_absolute = true};
}
