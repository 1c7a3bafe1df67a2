// SuperDirt's row among the kinds of output. A build without OSC has it too, to say what it lacks.
#include "controls/keys.h"
#include "library/live_state/control_forms.h"
#include "neap/player.h"
#include "output/output_kind.h"
#include "output/outputs.h"
#include "scheduler/stem_part.h"

static const OutputOption OPTIONS[] = {
    {"dirt", OPTION_ADDRESS, "HOST:PORT", "where SuperDirt listens", {"127.0.0.1", 57120}},
};

static Output *open_dirt(Work *w, const OutputRequest *request) {
  const char *host = request->values[0].text;
  const char *port = work_format(w, "%d", (int)request->values[0].number);
  return request->may_fall_back ? dirt_open_if_able(w, host, port) : dirt_open(w, host, port);
}

// Every control is sent, since a user's own synths may take any.
// What it does not heed is sent all the same, for a synth of the user's own.
static bool superdirt_heeds(const Key *key) {
  return !key_is_unknown_to_superdirt(key->name + (key->name[0] == '^'));
}

static const char *superdirt_advise(const Controls *controls) {
  return controls_are_stem(controls) ? "SuperDirt plays a stem one cycle at a time, so it joins, "
                                       "stops and follows the tempo only from the next of those"
                                     : NULL;
}

const OutputKind dirt_output = {
    .name = "dirt",
    .summary = "sends OSC to SuperDirt",
    .open = open_dirt,
    .heeds = superdirt_heeds,
    .advise = superdirt_advise,
    .title = "SuperDirt",
    OUTPUT_OPTIONS(OPTIONS),
    .is_public = true,
    .c_flag = NEAP_OUT_DIRT,
    .makes_sound = true,
#ifndef NEAP_HAS_LIBLO
    .is_left_out = true,
#endif
};
