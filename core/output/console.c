// The outputs that make no sound. They have no state, so all players share them.
#include "neap/player.h"
#include "output/output_kind.h"
#include "output/outputs.h"

static void print_cue(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)output;
  messages_post(messages, TOPIC_EVENT, "%-8s %-4s %s", frac_show(w, cue_cycle(w, cue)), cue->stream,
                value_show(w, value_controls(cue->controls)));
}

static void print_choke(Output *output, Work *w, const Cue *moment, MessageQueue *messages) {
  (void)output;
  messages_post(messages, TOPIC_EVENT, "%-8s %-4s choke", frac_show(w, cue_cycle(w, moment)),
                moment->stream);
}

static void discard_cue(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)output, (void)w, (void)cue, (void)messages;
}

static void close_nothing(Output *output) {
  (void)output;
}

Output *print_open(void) {
  static Output print = {"the console",          "printing the events", .play = print_cue,
                         .close = close_nothing, .is_console = true,    .choke = print_choke};
  return &print;
}

Output *none_open(void) {
  static Output none = {"nowhere", "playing nothing", .play = discard_cue, .close = close_nothing};
  return &none;
}

static Output *open_print(Work *w, const OutputRequest *request) {
  (void)w, (void)request;
  return print_open();
}

static Output *open_none(Work *w, const OutputRequest *request) {
  (void)w, (void)request;
  return none_open();
}

static bool heeds_no_control(const Key *key) {
  (void)key;
  return false;
}

const OutputKind print_output = {
    .name = "print",
    .summary = "prints each event's cycle, stream and controls as it falls due",
    .open = open_print,
    .heeds = heeds_every_control,
    .is_public = true,
    .c_flag = NEAP_OUT_PRINT,
};

const OutputKind none_output = {
    .name = "none",
    .summary = "plays nothing",
    .open = open_none,
    .heeds = heeds_no_control,
    .is_public = true,
};
