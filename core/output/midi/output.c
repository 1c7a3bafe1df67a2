// The scheduler's thread puts actions in a timed sender, whose thread gives them to a performer.
#include "output/midi/output.h"

#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "controls/keys.h"
#include "neap/player.h"
#include "output/midi/performer.h"
#include "output/output_kind.h"
#include "output/timed_sender.h"
#include "platform/platform.h"

// All in seconds. An INSTANT puts one action before another whose time differs only by rounding.
static const double LOOKAHEAD = 0.05, MIN_NOTICE = 0.02, INSTANT = 1e-6;
// How long a cue that is late waits for the others of its moment.
static const double LATE_WAIT = 0.002;

enum { PULSES_A_BEAT = 24, PULSES_A_STEP = 6 };
enum { MAX_HUSHES = 16 };
// The clock's position is kept in whole grains, so that pulses are counted without rounding drift.
enum { GRAINS_A_PULSE = 10000, GRAINS_A_BEAT = GRAINS_A_PULSE * PULSES_A_BEAT };

typedef struct Midi {
  Output output;
  MidiOptions options;
  MidiPort *port;
  TimedSender *timed_sender;
  char name[MIDI_NAME_SIZE + 32];

  // The scheduler's.
  unsigned panics;
  double last_due;
  double wanted_moment, moment; // when the last cue was due, and when it is sent
  Frac hushes[MAX_HUSHES];      // the cycles of those still to come
  size_t hush_count;
  bool is_pulsing;
  bool was_gone; // the port, as the user was last told
  int64_t next_pulse;
  int64_t shift; // where pulse 0 lies on the clock, in grains
  Frac next_shift;
  bool will_recount;
  Frac recount_at;

  MidiPerformer performer; // the timed sender's
} Midi;

// ---- Notes ----

static bool enqueue(Midi *midi, double due, MidiAction action) {
  action.panics = midi->panics;
  return timed_sender_add(midi->timed_sender, due, &action, sizeof action);
}

// The ranks share out the instant before their moment, and note ons are on time.
static double time_of(double moment, MidiRank rank) {
  return moment - INSTANT * (RANK_ON - rank) / (RANK_ON + 1);
}

// The off is queued first, so that no note goes without one.
static bool enqueue_note(Midi *midi, double due, double length, const MidiCue *read) {
  double until = due + fmax(length - INSTANT, INSTANT);
  return enqueue(midi, until, (MidiAction){ACTION_OFF, read->off, until}) &&
         enqueue(midi, time_of(due, RANK_OFF), (MidiAction){ACTION_LIFT, read->off}) &&
         enqueue(midi, due, (MidiAction){ACTION_ON, read->on, until});
}

static bool enqueue_sysex(Midi *midi, Work *w, double due, Sysex sysex) {
  MidiAction *action = work_alloc(w, sizeof *action + sysex.size);
  *action = (MidiAction){ACTION_SYSEX, .panics = midi->panics};
  memcpy(action + 1, sysex.bytes, sysex.size);
  return timed_sender_add(midi->timed_sender, due, action, sizeof *action + sysex.size);
}

// Cues that are late together are sent together, so that they keep their ranks and their lengths.
static double moment_of(Midi *midi, const Cue *cue) {
  double wanted = cue->due + midi->options.latency, now = platform_seconds();
  if (wanted != midi->wanted_moment || midi->moment < now)
    midi->moment = fmax(wanted, now + LATE_WAIT);
  midi->wanted_moment = wanted;
  return midi->moment;
}

static void midi_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)messages;
  Midi *midi = (Midi *)output;
  MidiCue read = midi_read_cue(w, cue);
  double due = moment_of(midi, cue);
  midi->last_due = fmax(midi->last_due, due);
  bool is_queued = !read.sysex.size || enqueue_sysex(midi, w, time_of(due, RANK_SETUP), read.sysex);
  for (const MidiMessage *at = read.settings; at < read.settings + read.setting_count; at++)
    is_queued &= enqueue(midi, time_of(due, midi_rank_of(*at)), (MidiAction){ACTION_SETTING, *at});
  if (read.ends_note)
    is_queued &= enqueue(midi, time_of(due, RANK_OFF), (MidiAction){ACTION_END, read.off});
  if (read.has_note)
    is_queued &= enqueue_note(midi, due, read.seconds + read.wholes * cue->length, &read);
  if (!is_queued)
    work_fail(w, "too many messages are waiting");
}

static void midi_hush(Output *output, Frac from) {
  Midi *midi = (Midi *)output;
  midi->hush_count -= midi->hush_count == MAX_HUSHES;
  midi->hushes[midi->hush_count++] = from;
}

static void midi_panic(Output *output, Work *w, const Cue *moment) {
  (void)w;
  Midi *midi = (Midi *)output;
  midi->panics++;
  enqueue(midi, moment->due + midi->options.latency - INSTANT, (MidiAction){ACTION_PANIC});
}

// ---- What follows the clock ----

static double due_at(const Midi *midi, const Clock *clock, Frac cycle) {
  return clock->origin + clock_seconds_at(clock, cycle) + midi->options.latency +
         (clock->is_stepped ? midi->output.lookahead : 0);
}

static void pass_hushes(Midi *midi, const Clock *clock, Span span) {
  for (size_t i = midi->hush_count; i-- > 0;) {
    if (frac_le(span.stop, midi->hushes[i]))
      continue;
    double due = due_at(midi, clock, frac_max(midi->hushes[i], span.start));
    enqueue(midi, due - INSTANT, (MidiAction){ACTION_RELEASE});
    midi->hushes[i] = midi->hushes[--midi->hush_count];
  }
}

static void enqueue_status(Midi *midi, double due, uint8_t status) {
  enqueue(midi, due, (MidiAction){ACTION_CLOCK, {1, {status}}});
}

// MIDI counts a song in steps of a sixteenth note.
static void enqueue_start(Midi *midi, double due, int64_t step) {
  int position = (int)(step & (SONG_STEPS - 1));
  MidiMessage place = {3, {SONG_POSITION, position & 0x7F, (uint8_t)(position >> 7)}};
  if (position != 0)
    enqueue(midi, due, (MidiAction){ACTION_CLOCK, place});
  enqueue_status(midi, due, position == 0 ? START : CONTINUE);
}

static Frac cycle_of(const Midi *midi, const Clock *clock, int64_t pulse) {
  return frac(midi->shift + pulse * GRAINS_A_PULSE, (int64_t)GRAINS_A_BEAT * clock->beats);
}

static int64_t grains_in(const Clock *clock, Frac cycle) {
  return (int64_t)floor(frac_to_double(cycle) * ((double)GRAINS_A_BEAT * clock->beats));
}

// The first pulse that is not before the cycle, give or take a grain.
static int64_t pulse_from(const Midi *midi, const Clock *clock, Frac cycle) {
  return (int64_t)ceil((double)(grains_in(clock, cycle) - midi->shift - 1) / GRAINS_A_PULSE);
}

// Where time has jumped, followers are stopped, and started again from the next step.
static void pass_pulses(Midi *midi, const Clock *clock, Span span) {
  int64_t pulse = pulse_from(midi, clock, span.start), end = pulse_from(midi, clock, span.stop);
  if (midi->is_pulsing && pulse != midi->next_pulse) {
    enqueue_status(midi, due_at(midi, clock, span.start) - INSTANT, STOP);
    midi->is_pulsing = false;
  }
  for (; pulse < end; pulse++) {
    double due = due_at(midi, clock, frac_max(span.start, cycle_of(midi, clock, pulse))) - INSTANT;
    if (!midi->is_pulsing && pulse % PULSES_A_STEP == 0) {
      enqueue_start(midi, due, pulse / PULSES_A_STEP);
      midi->is_pulsing = true;
    }
    if (midi->is_pulsing)
      enqueue_status(midi, due, PULSE);
  }
  midi->next_pulse = end;
}

static void midi_pass(Output *output, const Clock *clock, Span span) {
  Midi *midi = (Midi *)output;
  pass_hushes(midi, clock, span);
  if (!midi->options.sends_clock)
    return;
  if (midi->will_recount && frac_lt(midi->recount_at, span.stop)) {
    Frac turn = frac_max(span.start, midi->recount_at);
    pass_pulses(midi, clock, (Span){span.start, turn});
    span.start = turn;
    midi->shift = grains_in(clock, midi->next_shift);
    midi->will_recount = false;
  }
  pass_pulses(midi, clock, span);
}

static void midi_recount(Output *output, Frac from, Frac shift) {
  Midi *midi = (Midi *)output;
  midi->will_recount = true;
  midi->recount_at = from;
  midi->next_shift = shift;
}

// ---- Opening and closing ----

static void watch_port(Midi *midi, MessageQueue *messages) {
  if (midi->was_gone == midi->port->is_gone)
    return;
  midi->was_gone = !midi->was_gone;
  midi->is_pulsing = false; // whatever comes back has to be started again
  messages_post(messages, TOPIC_NOTICE, "%s %s", midi->name,
                midi->was_gone ? "has gone away" : "is back");
}

static void midi_poll(Output *output, MessageQueue *messages) {
  Midi *midi = (Midi *)output;
  watch_port(midi, messages);
  if (!midi->was_gone && atomic_exchange(&midi->performer.owes_offs, false))
    enqueue(midi, platform_seconds(), (MidiAction){ACTION_RELEASE});
  bool holds_keys = midi->performer.keys_down > 0 && !midi->was_gone;
  output->is_ringing = holds_keys || platform_seconds() < midi->last_due + LOOKAHEAD;
}

static void midi_close(Output *output) {
  Midi *midi = (Midi *)output;
  timed_sender_close(midi->timed_sender);
  performer_close(&midi->performer);
  free(midi);
}

Output *midi_output_open(Work *w, MidiPort *port, MidiOptions options) {
  Midi *midi = calloc(1, sizeof *midi);
  if (midi)
    midi->timed_sender = timed_sender_open(performer_act, &midi->performer);
  if (!midi || !midi->timed_sender) {
    free(midi);
    port->close(port);
    work_fail(w, "cannot play MIDI: out of memory or threads");
  }
  midi->port = midi->performer.port = port;
  midi->options = options;
  snprintf(midi->name, sizeof midi->name, "the MIDI port '%s'", port->name);
  double earliness = fmax(0, -options.latency);
  midi->output = (Output){midi->name,
                          "sending MIDI",
                          LOOKAHEAD + earliness,
                          MIN_NOTICE + earliness,
                          .prefers_velocity = true,
                          .play = midi_play,
                          .poll = midi_poll,
                          .close = midi_close,
                          .pass = midi_pass,
                          .hush = midi_hush,
                          .recount = midi_recount,
                          .panic = midi_panic};
  return &midi->output;
}

static bool asks_for_midi(const Controls *controls) {
  const Value *sound = controls_find(controls, KEY(s));
  return controls_find(controls, KEY(midichan)) ||
         (sound && sound->type == VALUE_WORD && strcmp(sound->word->text, "midi") == 0);
}

static bool asks_for_sound(const Controls *controls) {
  return !asks_for_midi(controls);
}

void midi_output_share(Output *midi, Output *sound) {
  midi->takes = asks_for_midi;
  sound->takes = asks_for_sound;
}

enum { PORT, SENDS_CLOCK, LATENCY };

static const OutputOption OPTIONS[] = {
    [PORT] = {"midi",
              OPTION_PORT_NAME,
              "PORT",
              "play on a MIDI port, by part of its name, or virtual",
              {"virtual"},
              .adds_output = true},
    [SENDS_CLOCK] = {"midi_clock", OPTION_FLAG, NULL, "send MIDI clock, with start and stop",
                     .adds_output = true},
    [LATENCY] = {"midi_latency",
                 OPTION_NUMBER,
                 "S",
                 "send MIDI S seconds later",
                 {.number = 0},
                 -0.2,
                 10,
                 "seconds"},
};

static Output *open_midi(Work *w, const OutputRequest *request) {
  const OptionValue *values = request->values;
  const char *reason;
  MidiPort *port = midi_port_open(values[PORT].text, NULL, &reason);
  if (!port)
    work_fail(w, "cannot open the MIDI output '%s': %s", values[PORT].text, reason);
  return midi_output_open(w, port,
                          (MidiOptions){values[SENDS_CLOCK].number != 0, values[LATENCY].number});
}

const OutputKind midi_output = {
    .name = "midi",
    .summary = "plays on a MIDI port",
    .open = open_midi,
    .heeds = midi_heeds,
    .advise = midi_advise,
    .title = "MIDI",
    OUTPUT_OPTIONS(OPTIONS),
    .is_public = true,
    .c_flag = NEAP_OUT_MIDI,
    .has_port = true,
    .share = midi_output_share,
};
