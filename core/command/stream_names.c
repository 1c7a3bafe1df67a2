#include "command/stream_names.h"

#include "base/text.h"

static bool is_number(const char *name) {
  return name[0] && !name[strspn(name, "0123456789")];
}

// "2" for "d2", which is the command and not its stream; otherwise NULL.
static const char *number_meant(const char *name) {
  return (name[0] == 'd' || name[0] == 'D') && is_number(name + 1) ? name + 1 : NULL;
}

static bool exists(Work *w, CommandCall *call, const char *name) {
  return changes_preview(w, &call->changes, name)->segments != NULL;
}

// Names that differ only in a number at their end, as "pad1" and "pad2" do, are not misspelt.
static bool is_same_series(const char *a, const char *b) {
  size_t stem = strcspn(a, "0123456789");
  return strncmp(a, b, stem) == 0 && is_number(a + stem) && is_number(b + stem);
}

static const char *nearest_stream(Work *w, const CommandCall *call, const char *name) {
  size_t count;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  Nearest nearest = {.wanted = name};
  for (const StreamStatus *each = streams; each < streams + count; each++)
    if (each->has_pattern && !is_number(each->name) && !is_same_series(name, each->name))
      nearest_offer(&nearest, each->name);
  return nearest.best;
}

const char *stream_name_advice(Work *w, const CommandCall *call, const char *name) {
  const char *rest = call->command->params[1].kind != PARAM_END ? ", ..." : "";
  if (number_meant(name))
    return work_format(w, "; did you mean %s(%.20s%s)?", call->name, number_meant(name), rest);
  const char *nearest = is_number(name) ? NULL : nearest_stream(w, call, name);
  return nearest ? work_format(w, "; did you mean %s('%.60s'%s)?", call->name, nearest, rest) : "";
}

static bool is_any_playing(Work *w, const CommandCall *call) {
  size_t count;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  for (size_t i = 0; i < count; i++)
    if (streams[i].is_playing)
      return true;
  return false;
}

// What to add to the warning about a name that no stream has, or NULL if none is called for.
static const char *advice_for_unknown(Work *w, CommandCall *call, const char *name) {
  UnknownStream rule = call->command->on_unknown;
  const char *number = number_meant(name);
  if (rule == UNKNOWN_IS_NEW && !(number && exists(w, call, number)))
    return NULL;
  const char *advice = stream_name_advice(w, call, name);
  if (*advice)
    return advice;
  bool is_odd = rule == UNKNOWN_IS_WRONG || (rule == UNKNOWN_MAY_COME && !is_number(name));
  return is_odd && is_any_playing(w, call) ? "; list() shows those that are playing" : NULL;
}

static void check_name(Work *w, CommandCall *call, const char *name) {
  UnknownStream rule = call->command->on_unknown;
  bool is_plain =
      rule == UNKNOWN_IS_NEW ? !number_meant(name) : rule != UNKNOWN_IS_WRONG && is_number(name);
  if (is_plain || exists(w, call, name))
    return;
  const char *advice = advice_for_unknown(w, call, name);
  if (advice)
    player_post_once(
        call->changes.player,
        work_format(w, "%s: no stream is called '%.60s' so far%s", call->name, name, advice));
}

void stream_names_check(Work *w, CommandCall *call, const CommandArg *args) {
  const Command *command = call->command;
  if (command->on_unknown == UNKNOWN_IS_REPORTED)
    return;
  if (command->params[0].kind == PARAM_STREAM)
    check_name(w, call, args[0].name);
  if (command->params[0].kind == PARAM_STREAMS)
    for (size_t i = 0; i < args[0].streams.count; i++)
      check_name(w, call, args[0].streams.names[i]);
}
