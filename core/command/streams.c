// The commands that start and stop streams.
#include "command/streams.h"

#include <stdlib.h>

#include "command/stream_names.h"
#include "player/section_changes.h"

enum { STREAMS_WITH_ORBITS = 12 };

int stream_orbit(const char *name) {
  char *end;
  long number = name[0] >= '1' && name[0] <= '9' ? strtol(name, &end, 10) : 0;
  return number > 0 && number <= STREAMS_WITH_ORBITS && !*end ? (int)number - 1 : NO_ORBIT;
}

static void play_numbered(Work *w, CommandCall *call, const CommandArg *a) {
  const char *number = call->name + strlen("d");
  changes_play(w, &call->changes, number, a[0].pattern, stream_orbit(number));
}

static void play_named(Work *w, CommandCall *call, const CommandArg *a) {
  changes_play(w, &call->changes, a[0].name, a[1].pattern, NO_ORBIT);
}

static void once(Work *w, CommandCall *call, const CommandArg *a) {
  changes_once(w, &call->changes, a[0].pattern);
}

// A pattern that still waits for its grid counts as the latest, so undoing it only cancels it.
static void undo(Work *w, CommandCall *call, const CommandArg *a) {
  const Stream *stream = changes_preview(w, &call->changes, a[0].name);
  const StreamSegment *now = stream_segment_at(stream, call->changes.at);
  StreamHistory history = now ? now->history : (StreamHistory){0};
  for (const StreamSegment *next = now ? now->next : stream->segments; next && next->is_cancellable;
       next = next->next)
    history = next->history.count > 0 ? next->history : history;
  if (history.count < 2)
    work_fail(w, "stream %.60s has no earlier pattern to go back to%s", a[0].name,
              stream->segments ? "" : stream_name_advice(w, call, a[0].name));
  history_pop(&history);
  changes_restore(w, &call->changes, a[0].name, &history);
}

static void hush(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  changes_add(w, &call->changes, (StateChange){CHANGE_SILENCE});
  changes_leave_section(w, &call->changes);
}

static void hush_stream(Work *w, CommandCall *call, const CommandArg *a) {
  for (size_t i = 0; i < a[0].streams.count; i++)
    changes_add(w, &call->changes, (StateChange){CHANGE_SILENCE, .stream = a[0].streams.names[i]});
}

static void panic(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  changes_add(w, &call->changes, (StateChange){CHANGE_PANIC});
  changes_leave_section(w, &call->changes);
}

static bool is_among(const char *name, const CommandArg *arg) {
  for (size_t i = 0; i < arg->streams.count; i++)
    if (strcmp(arg->streams.names[i], name) == 0)
      return true;
  return false;
}

static void only(Work *w, CommandCall *call, const CommandArg *a) {
  size_t count;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  for (size_t i = 0; i < count; i++)
    if (streams[i].is_playing && !is_among(streams[i].name, a))
      changes_add(w, &call->changes, (StateChange){CHANGE_SILENCE, .stream = streams[i].name});
}

static void all(Work *w, CommandCall *call, const CommandArg *a) {
  changes_transform_all(w, &call->changes, a[0].transform);
  changes_retransform_sections(w, &call->changes);
}

static const Command commands[] = {
    {"d1", TAKES(PATTERN_PARAM), play_numbered,
     .aliases = "d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 d12 d13 d14 d15 d16",
     .summary = "Plays a pattern on the stream of that number, in place of what it played before. "
                "`d1` to `d12` use orbits 0 to 11 unless the pattern sets `orbit`.",
     .example = "d1(s'bd sn')"},
    {"p", TAKES({PARAM_STREAM, "name"}, PATTERN_PARAM), play_named, .on_unknown = UNKNOWN_IS_NEW,
     .summary = "Plays a pattern on a stream named by a word or a number.",
     .example = "p('drums', s'bd sn')"},
    {"once", TAKES(PATTERN_PARAM), once, .summary = "Plays a pattern's cycle 0, starting now.",
     .example = "once(s'cr')"},
    {"undo", TAKES(STREAM_PARAM), undo, .on_unknown = UNKNOWN_IS_REPORTED,
     .summary = "Goes back to the pattern that a stream had before, up to 16 steps. `hush` ends a "
                "stream's history.",
     .example = "d1(s'bd sn') d1(s'hh*8') undo(1)"},
    {"hush", TAKES_NOTHING, hush,
     .summary = "Silences every stream. The clock, and functions waiting in `at`, go on.",
     .example = "hush()"},
    {"hushStream", TAKES(STREAMS_PARAM), hush_stream, .osc_name = "silence",
     .summary = "Silences these streams.", .example = "hushStream(1, 'drums')"},
    {"panic", TAKES_NOTHING, panic,
     .summary = "Silences every stream, and stops the sounds, echoes and notes that are still "
                "ringing.",
     .example = "panic()"},
    {"only", TAKES(STREAMS_PARAM), only, .on_unknown = UNKNOWN_IS_WRONG,
     .summary = "Silences every stream but those named. Given a function in Lua, it silences all, "
                "and calls that.",
     .example = "only(function() d1(s'bd*4') end)"},
    {"all", TAKES({PARAM_TRANSFORM, "transform", .is_optional = true}), all,
     .summary = "Plays every stream through a transform, in place of the last one. `all()` takes "
                "it away.",
     .example = "all(fast(2))\nall()"},
};

const CommandFamily stream_commands = COMMAND_FAMILY("Playing", commands);
