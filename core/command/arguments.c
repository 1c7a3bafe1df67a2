#include "command/arguments.h"

#include <math.h>

#include "base/text.h"
#include "call/call.h"
#include "command/row.h"
#include "command/written_values.h"
#include "controls/keys.h"
#include "pattern/primitives.h"

// OSC's floats have 24 bits, so a time is rounded to the nearest of so many steps a cycle.
enum { OSC_STEPS_A_CYCLE = 960000, STREAM_DIGITS = 14 };

Frac command_read_time(Work *w, CommandSource source, Value value) {
  if (source != FROM_OSC || value.type != VALUE_NUMBER)
    return clock_position(value_as_time(w, value));
  Frac steps = frac_from_double(w, round(value.number * OSC_STEPS_A_CYCLE));
  return clock_position(frac_mul(w, steps, frac(1, OSC_STEPS_A_CYCLE)));
}

Frac command_read_length(Work *w, const CommandCall *call, Value value) {
  Frac time = command_read_time(w, call->source, value);
  if (frac_sign(time) < 0)
    value_fail(w, "0 or more", value);
  return time;
}

// ---- Names ----

static bool is_whole_text(const Word *word) {
  return strlen(word->text) == word->length;
}

static const char *read_stream(Work *w, const CommandCall *call, Value value) {
  if (value.type == VALUE_NUMBER) {
    char *digits = work_alloc(w, NUMBER_TEXT_SIZE);
    text_of_number(digits, value.number, STREAM_DIGITS);
    return digits;
  }
  bool is_name = value.type == VALUE_WORD && is_whole_text(value.word) &&
                 (value.word->length > 0 || call->source == FROM_C);
  if (!is_name)
    value_fail(w, "a word or a number, such as 'drums' or 1", value);
  if (call->source == FROM_OSC)
    text_name_length(w, value.word->text);
  return value.word->text;
}

static CommandArg read_streams(Work *w, const CommandCall *call, const Value *values,
                               size_t count) {
  if (count == 0)
    read_stream(w, call, (Value){VALUE_NONE});
  const char **names = WORK_ARRAY(w, const char *, count);
  for (size_t i = 0; i < count; i++)
    names[i] = read_stream(w, call, values[i]);
  return (CommandArg){.streams = {names, count}};
}

static const char *read_name(Work *w, const CommandCall *call, Value value) {
  const Word *word = value_as_word(w, value);
  if (!is_whole_text(word))
    work_fail(w, "a name cannot hold the character U+0000, as one does after '%.60s'", word->text);
  if (!call->command->ask)
    text_name_length(w, word->text); // a longer one could never be read
  return word->text;
}

// ---- Patterns ----

// One that calls the host is wrapped, to tell the player's references from the host's.
static Pattern *read_pattern(Work *w, CommandCall *call, Value value, Reading reading) {
  const Node *root = value_as_pattern(w, value, (Reader){reading});
  Pattern *pattern = pattern_seal(w, root);
  if (!pattern->needs_host)
    return pattern;
  return changes_note(w, &call->changes, pattern_seal_new(w, root));
}

Pattern *command_read_pattern(Work *w, CommandCall *call, Value value) {
  return read_pattern(w, call, value, READ_ANY);
}

// Nothing that arrives on a port is read as notation.
static Pattern *read_values(Work *w, CommandCall *call, Value value, Reading reading) {
  if (call->source == FROM_OSC && value.type == VALUE_WORD) {
    Value word = value_word(word_new(w, value.word->text, value.word->length));
    return pattern_seal(w, pat_pure(w, value_read(w, reading, word)));
  }
  if (value.type == VALUE_WORD)
    return pattern_seal(w, pat_written_values(w, value.word, reading));
  return pattern_seal(w, value_as_pattern(w, value, (Reader){reading}));
}

static HostTransform read_transform(Work *w, CommandCall *call, Value value) {
  if (value.type == VALUE_FUNCTION)
    return (HostTransform){value.function};
  if (value.type != VALUE_PATTERN && value.type != VALUE_CONTROLS)
    value_fail(w, "a function or controls", value);
  return (HostTransform){.controls = read_pattern(w, call, value, READ_CONTROLS)};
}

// ---- All of them ----

static CommandArg read_argument(Work *w, CommandCall *call, const CommandParam *param,
                                Value value) {
  switch (param->kind) {
    case PARAM_STREAM: return (CommandArg){.name = read_stream(w, call, value)};
    case PARAM_NAME: return (CommandArg){.name = read_name(w, call, value)};
    case PARAM_PATTERN: return (CommandArg){.pattern = read_pattern(w, call, value, READ_ANY)};
    case PARAM_VALUES: return (CommandArg){.pattern = read_values(w, call, value, param->reading)};
    case PARAM_NUMBER: return (CommandArg){.number = value_as_number(w, value)};
    case PARAM_TIME: return (CommandArg){.time = command_read_time(w, call->source, value)};
    case PARAM_LENGTH: return (CommandArg){.time = command_read_length(w, call, value)};
    case PARAM_TABLE:
    case PARAM_OPTIONS: return (CommandArg){.table = value};
    default: return (CommandArg){.transform = read_transform(w, call, value)};
  }
}

static bool is_pattern(Value value) {
  return value.type == VALUE_PATTERN ||
         (value.type == VALUE_CONTROLS && !controls_find_named(value.controls, "grid"));
}

// The pattern is the last parameter of every command that takes one.
void command_check_patterns(Work *w, const CommandCall *call, const Value *values, size_t count) {
  size_t own = command_param_count(call->command);
  const CommandParam *params = call->command->params;
  if (own == 0 || count < own || params[own - 1].kind != PARAM_PATTERN)
    return;
  Value last = values[own - 1];
  for (size_t i = 0; i + 1 < own; i++)
    if (values[i].type == VALUE_PATTERN && params[i].kind != PARAM_TRANSFORM && !is_pattern(last))
      work_fail(w, "argument '%s': got a pattern; the order of the arguments is %s", params[i].name,
                command_usage(w, call->command, call->name));
  if (count > own && is_pattern(last) && is_pattern(values[own]))
    work_fail(w, "expected a pattern, got several; to play them together, write stack(a, b)");
  if (last.type == VALUE_FUNCTION)
    work_fail(w, "expected a pattern, got a function; give it its pattern, as in fast(2, p), or "
                 "call it with a colon, as in p:rev()");
}

// A wrong first argument says more than a wrong count, so this comes after that one is read.
static void check_count(Work *w, const CommandCall *call, size_t count) {
  size_t own = command_param_count(call->command);
  bool may_lack_one = own > 0 && call->command->params[own - 1].is_optional;
  w->blame.argument = NULL;
  if (count > own || count + may_lack_one < own)
    work_fail(w, "expected %s, and perhaps a grid; got %zu argument%s",
              command_usage(w, call->command, call->name), count, count == 1 ? "" : "s");
}

const CommandArg *command_read_arguments(Work *w, CommandCall *call, const Value *values,
                                         size_t count) {
  const CommandParam *params = call->command->params;
  size_t own = command_param_count(call->command);
  CommandArg *args = memset(WORK_ARRAY(w, CommandArg, own), 0, own * sizeof *args);
  for (size_t i = 0; i < own; i++) {
    Value value = i < count ? values[i] : (Value){VALUE_NONE};
    if (i == 1)
      check_count(w, call, count);
    w->blame.argument = params[i].is_obvious ? NULL : params[i].name;
    if (params[i].kind == PARAM_STREAMS)
      args[i] = read_streams(w, call, values, count);
    else if (value.type != VALUE_NONE || !params[i].is_optional)
      args[i] = read_argument(w, call, &params[i], value);
  }
  w->blame.argument = NULL;
  if (!command_takes(call->command, PARAM_STREAMS))
    check_count(w, call, count);
  return args;
}
