// The commands that choose which streams are heard, and `list`, which shows them.
#include <math.h>
#include <stdio.h>

#include "base/characters.h"
#include "base/text.h"
#include "command/stream_names.h"

// The row's data is the kind of change.
static void change_each(Work *w, CommandCall *call, const CommandArg *a) {
  const ChangeKind *kind = call->command->data;
  for (size_t i = 0; i < a[0].streams.count; i++)
    changes_add(w, &call->changes, (StateChange){*kind, .stream = a[0].streams.names[i]});
}

static void change_all(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  changes_add(w, &call->changes, (StateChange){*(const ChangeKind *)call->command->data});
}

// A slip of the finger must not silence everything, so a stream that is not there is passed over.
static void solo(Work *w, CommandCall *call, const CommandArg *a) {
  size_t count;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  for (size_t i = 0; i < a[0].streams.count; i++) {
    const char *name = a[0].streams.names[i];
    const StreamStatus *status = stream_status_named(streams, count, name);
    if (status && status->has_pattern)
      changes_add(w, &call->changes, (StateChange){CHANGE_SOLO, .stream = name});
    else
      player_post(call->changes.player,
                  work_format(w, "solo: stream %.60s is not playing, so it is not soloed%s", name,
                              stream_name_advice(w, call, name)));
  }
}

static void mute_all(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  size_t count;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  for (size_t i = 0; i < count; i++)
    if (streams[i].has_pattern)
      changes_add(w, &call->changes, (StateChange){CHANGE_MUTE, .stream = streams[i].name});
}

// Nothing for a fader at 1.
static const char *describe_fader(Work *w, const CommandCall *call, const char *stream) {
  double level = player_fader(call->changes.player, stream, call->changes.at);
  if (level == 1)
    return "";
  return work_format(w, stream ? ", fader at %s" : "\nfadeAll is at %s",
                     text_show_number(w, round(level * 100) / 100));
}

static const char *describe(Work *w, const CommandCall *call, const StreamStatus *status,
                            bool has_solo) {
  char name[LIMIT_NAME_BYTES];
  characters_copy_printable(name, sizeof name, status->name, "");
  const char *solo_state = status->is_soloed ? ", soloed" : has_solo ? ", not soloed" : "";
  return work_format(w, "%-8s %s%s%s%s", name, status->is_playing ? "playing" : "stopped",
                     status->is_muted ? ", muted" : "", solo_state,
                     describe_fader(w, call, status->name));
}

static Value list(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  size_t count, line_count = 0, size = 0;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  bool has_solo = false;
  for (size_t i = 0; i < count; i++)
    has_solo |= streams[i].is_soloed;
  const char **lines = WORK_ARRAY(w, const char *, count);
  for (const StreamStatus *status = streams; status < streams + count; status++) {
    if (status->is_playing || status->is_muted || status->is_soloed) {
      lines[line_count] = describe(w, call, status, has_solo);
      size += strlen(lines[line_count++]) + 1;
    }
  }
  char *text = work_alloc(w, size), *end = text;
  for (size_t i = 0; i < line_count; i++)
    end += snprintf(end, size - (size_t)(end - text), i ? "\n%s" : "%s", lines[i]);
  return value_text(w, work_format(w, "%s%s", line_count ? text : "nothing is playing",
                                   describe_fader(w, call, NULL)));
}

#define KIND(kind)                                                                                 \
  .data = &(const ChangeKind) {                                                                    \
    kind                                                                                           \
  }

static const Command commands[] = {
    {"mute", TAKES(STREAMS_PARAM), change_each, KIND(CHANGE_MUTE), .on_unknown = UNKNOWN_MAY_COME,
     .summary = "Keeps streams from being heard, also when they are given new patterns.",
     .example = "mute(1)"},
    {"unmute", TAKES(STREAMS_PARAM), change_each, KIND(CHANGE_UNMUTE),
     .summary = "Lets muted streams be heard again.", .example = "unmute(1)"},
    {"solo", TAKES(STREAMS_PARAM), solo, .on_unknown = UNKNOWN_IS_REPORTED,
     .summary = "Lets only these streams be heard, and any others that are soloed.",
     .example = "d1(s'bd sn') solo(1)"},
    {"unsolo", TAKES(STREAMS_PARAM), change_each, KIND(CHANGE_UNSOLO),
     .summary = "Takes back the solo of streams.", .example = "unsolo(1)"},
    {"muteAll", TAKES_NOTHING, mute_all, .summary = "Mutes every stream that is playing.",
     .example = "muteAll()"},
    {"unmuteAll", TAKES_NOTHING, change_all, KIND(CHANGE_UNMUTE),
     .summary = "Unmutes every stream.", .example = "unmuteAll()"},
    {"unsoloAll", TAKES_NOTHING, change_all, KIND(CHANGE_UNSOLO),
     .summary = "Takes back every solo.", .example = "unsoloAll()"},
    {"list", TAKES_NOTHING, .ask = list,
     .summary = "Prints the streams that are playing, muted or soloed.",
     .example = "d1(s'bd sn') mute(1) list()"},
};

const CommandFamily mute_commands = COMMAND_FAMILY("Playing", commands);
