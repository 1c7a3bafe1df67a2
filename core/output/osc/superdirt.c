// SuperDirt: a time-tagged /dirt/play for each onset, with the keys that Tidal sends.
//
// It has no thread and no lock: SuperDirt keeps the time, and replies are read when it is polled.
#include <stdio.h>
#include <stdlib.h>

#include "controls/keys.h"
#include "library/live_state/control_forms.h"
#include "output/osc/encode.h"
#include "output/osc/stem_slices.h"
#include "output/osc/superdirt_buses.h"
#include "output/outputs.h"
#include "platform/platform.h"
#include "scheduler/stem_part.h"

// All in seconds.
static const double LOOKAHEAD = 0.2, MIN_NOTICE = 0.05, HANDSHAKE_INTERVAL = 0.5;
static const double TIME_TO_REPLY = 0.1;

enum { NAME_SIZE = 320, MAX_PACKETS_A_POLL = 16 };

// Handshakes are counted and not timed, so that a pause of this process is not held against it.
enum { MAX_UNANSWERED = 4 };

typedef struct Dirt {
  Output output;
  Udp *udp;        // NULL if the output is unavailable
  Buses *buses;    // NULL until SuperDirt has named them
  int64_t epoch;   // see platform_epoch
  int unanswered;  // handshakes
  bool may_be_new; // it may have started since it named the buses
  bool has_waited; // for the first reply; only the host's thread uses this
  bool has_reported_buses;
  double next_handshake;
  char name[NAME_SIZE];
  char host[NAME_SIZE]; // in numbers
  OscPacket packet;
} Dirt;

static void dirt_move(Output *output, Work *w, const Cue *fragment) {
  Dirt *dirt = (Dirt *)output;
  buses_move(dirt->buses, w, fragment->controls, osc_time_of(w, fragment, dirt->epoch, 0), false);
}

static void send_cue(Dirt *dirt, Work *w, const Cue *cue) {
  if (!dirt->udp)
    return;
  int64_t time = osc_time_of(w, cue, dirt->epoch, 0);
  buses_move(dirt->buses, w, cue->controls, time, true);
  if (!controls_find(cue->controls, KEY(s)))
    return;
  Cue attached = *cue;
  attached.controls = buses_attach(dirt->buses, w, cue->controls);
  OscForm form = {"/dirt/play", .has_keys = true, .is_bundled = true, .time = time};
  const char *problem = osc_send(w, dirt->udp, &dirt->packet, form, osc_controls_of(w, &attached));
  if (problem)
    work_fail(w, "%s", problem);
}

static void dirt_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)messages;
  if (!controls_are_stem(cue->controls))
    send_cue((Dirt *)output, w, cue);
}

static void dirt_stem(Output *output, Work *w, const Cue *part, MessageQueue *messages) {
  (void)messages;
  Cue slice;
  for (int i = 0; stem_slice(w, part, i, &slice); i++)
    send_cue((Dirt *)output, w, &slice);
}

static void dirt_panic(Output *output, Work *w, const Cue *moment) {
  Cue cue = *moment;
  cue.controls = controls_with(w, cue.controls, KEY(s), value_text(w, "superpanic"));
  dirt_play(output, w, &cue, NULL);
}

// A script's first onset would otherwise leave before the reply that names the buses has come.
static void dirt_prepare(Output *output, const Controls *controls, bool may_wait) {
  Dirt *dirt = (Dirt *)output;
  for (size_t i = 0; may_wait && !dirt->has_waited && i < controls->count; i++) {
    dirt->has_waited = key_name_is_bus(controls->items[i].key->name);
    if (dirt->has_waited)
      platform_sleep(TIME_TO_REPLY);
  }
}

// The buses are opened anew only if SuperDirt may have restarted, since its server may then have
// other ones.
static void take_reply(Dirt *dirt) {
  if (dirt->may_be_new && !buses_are_opening(dirt->buses)) {
    buses_close(dirt->buses);
    dirt->buses = buses_open(&dirt->packet, dirt->host);
    dirt->may_be_new = false;
  }
  dirt->output.is_absent = dirt->output.is_overdue = false;
  dirt->unanswered = 0;
}

static void read_replies(Dirt *dirt) {
  for (int i = 0; i < MAX_PACKETS_A_POLL && osc_receive(dirt->udp, &dirt->packet); i++) {
    if (osc_is_message(&dirt->packet, "/dirt/handshake/reply")) {
      take_reply(dirt);
    } else if (osc_is_message(&dirt->packet, "/dirt/hello")) {
      dirt->may_be_new = true;
      dirt->next_handshake = 0;
    }
  }
}

// SuperDirt does not say when it stops, so it is asked again and again.
static void send_handshake(Dirt *dirt) {
  dirt->may_be_new |= dirt->unanswered > 0;
  if (dirt->unanswered < MAX_UNANSWERED)
    dirt->unanswered++;
  else
    dirt->output.is_absent = dirt->output.is_overdue = true;
  dirt->next_handshake = platform_seconds() + HANDSHAKE_INTERVAL;
  osc_send_signal(dirt->udp, &dirt->packet, "/dirt/handshake");
}

static void report_buses(Dirt *dirt, MessageQueue *messages) {
  const char *unavailable_reason = buses_unavailable_reason(dirt->buses);
  if (!unavailable_reason || dirt->has_reported_buses)
    return;
  dirt->has_reported_buses = true;
  messages_post(messages, TOPIC_NOTICE, "cannot reach the server with the buses of %s: %s",
                dirt->name, unavailable_reason);
}

static void dirt_poll(Output *output, MessageQueue *messages) {
  Dirt *dirt = (Dirt *)output;
  if (!dirt->udp)
    return;
  osc_follow_wall_clock(&dirt->epoch);
  read_replies(dirt);
  report_buses(dirt, messages);
  if (platform_seconds() >= dirt->next_handshake)
    send_handshake(dirt);
}

static void dirt_close(Output *output) {
  Dirt *dirt = (Dirt *)output;
  buses_close(dirt->buses);
  if (dirt->udp)
    udp_close(dirt->udp);
  free(dirt);
}

Output *dirt_open_if_able(Work *w, const char *host, const char *port) {
  Dirt *dirt = calloc(1, sizeof *dirt);
  if (!dirt)
    work_fail(w, "out of memory");
  snprintf(dirt->name, sizeof dirt->name, "SuperDirt at %s:%s", host, port);
  dirt->output =
      (Output){dirt->name,          "sending OSC",     LOOKAHEAD,         MIN_NOTICE,
               .is_absent = true,   .play = dirt_play, .poll = dirt_poll, .close = dirt_close,
               .panic = dirt_panic, .move = dirt_move, .stem = dirt_stem, .prepare = dirt_prepare};
  dirt->udp = udp_open(host, port, &dirt->output.unavailable_reason);
  if (dirt->udp)
    udp_peer_address(dirt->udp, dirt->host, sizeof dirt->host);
  dirt->may_be_new = true;
  dirt->epoch = osc_epoch();
  return &dirt->output;
}

Output *dirt_open(Work *w, const char *host, const char *port) {
  Output *output = dirt_open_if_able(w, host, port);
  const char *unavailable_reason = output->unavailable_reason;
  if (!unavailable_reason)
    return output;
  dirt_close(output);
  work_fail(w, "cannot send to SuperDirt at %s:%s: %s", host, port, unavailable_reason);
}
