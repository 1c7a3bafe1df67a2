// The outputs that make no sound. They have no state, so all players share them.
#include "output/outputs.h"

static void print_cue(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)output;
  messages_post(messages, TOPIC_EVENT, "%-8s %-4s %s", frac_show(w, cue_cycle(w, cue)), cue->stream,
                value_show(w, value_controls(cue->controls)));
}

static void discard_cue(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)output, (void)w, (void)cue, (void)messages;
}

static void close_nothing(Output *output) {
  (void)output;
}

Output *print_open(void) {
  static Output print = {"the console", "printing the events", .play = print_cue,
                         .close = close_nothing, .is_console = true};
  return &print;
}

Output *none_open(void) {
  static Output none = {"nowhere", "playing nothing", .play = discard_cue, .close = close_nothing};
  return &none;
}
