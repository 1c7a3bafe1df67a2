// The commands of the mixer: faders, chokes and levels.
#include "command/command.h"
#include "scheduler/faders.h"

static void add_fade(Work *w, CommandCall *call, const char *stream, const CommandArg *a) {
  double level = a[0].number;
  w->blame.argument = "level";
  if (!(level >= 0 && level <= MAX_FADER_LEVEL))
    value_fail(w, work_format(w, "an amplitude from 0 to %d", MAX_FADER_LEVEL),
               value_number(level));
  w->blame.argument = NULL;
  Frac cycles = a[1].time.den == 0 ? frac_int(0) : a[1].time;
  changes_add(w, &call->changes,
              (StateChange){CHANGE_FADE, .stream = stream, .number = level, .shift = cycles});
}

static void fade(Work *w, CommandCall *call, const CommandArg *a) {
  add_fade(w, call, a[0].name, a + 1);
}

static void fade_all(Work *w, CommandCall *call, const CommandArg *a) {
  add_fade(w, call, NULL, a);
}

static void choke(Work *w, CommandCall *call, const CommandArg *a) {
  for (size_t i = 0; i < a[0].streams.count; i++)
    changes_add(w, &call->changes, (StateChange){CHANGE_CHOKE, .stream = a[0].streams.names[i]});
}

static Value get_level(Work *w, CommandCall *call, const CommandArg *a) {
  (void)w;
  double level = 0;
  if (!player_level(call->changes.player, a[0].name, &level))
    player_post_once(call->changes.player, "level: only the built-in sound has levels, live or "
                                           "pulled, so this player's are 0");
  return value_number(level);
}

#define FADE_PARAMS                                                                                \
  NUMBER_PARAM("level"), {                                                                         \
    PARAM_LENGTH, "cycles", .is_optional = true                                                    \
  }

static const Command commands[] = {
    {"fade", TAKES(STREAM_PARAM, FADE_PARAMS), fade,
     .summary = "Moves a stream's fader, an amplitude that is 1 at first, in a straight line over "
                "some cycles, or at once. It acts on what is sounding, and outlasts patterns.",
     .example = "d1(s'pad') fade(1, 0, 4)"},
    {"fadeAll", TAKES(FADE_PARAMS), fade_all,
     .summary = "Moves the fader of the whole mix, echoes and reverb included.",
     .example = "fadeAll(0.5, 2)"},
    {"choke", TAKES(STREAMS_PARAM), choke,
     .summary = "Ends the sounding voices of streams, with no click. Their patterns play on.",
     .example = "d1(s'pad') choke(1, 'beat')"},
    {"level", TAKES(STREAM_PARAM), .ask = get_level, .returns = "number",
     .summary = "Returns a stream's peak amplitude in the built-in sound, after its fader, over "
                "the last 50 to 100 ms.",
     .example = "local player = neap.player { clock = 'pulled' }\nplayer:d1(s'bd*4')\n"
                "player:pull(512)\nprint(player:level(1))"},
};

const CommandFamily mixing_commands = COMMAND_FAMILY("Playing", commands);
