#include "command/grid.h"

#include "command/arguments.h"
#include "command/row.h"
#include "controls/keys.h"

static bool is_word(Value value, const char *text) {
  return value.type == VALUE_WORD && strcmp(value.word->text, text) == 0;
}

bool grid_is_word(Value value) {
  return is_word(value, "beat") || is_word(value, "cycle");
}

Value grid_wrap(Work *w, Value value) {
  return value_controls(controls_with(w, NULL, key_named(w, "grid", READ_ANY), value));
}

// {grid = nil} is an empty table.
static bool is_wrapped(Value value) {
  if (value.type == VALUE_LIST)
    return value.list->count == 0;
  return value.type == VALUE_CONTROLS && value.controls->count == 1 &&
         controls_find_named(value.controls, "grid");
}

static Value unwrap(Value value) {
  if (!is_wrapped(value))
    return value;
  return value.type == VALUE_LIST ? (Value){VALUE_NONE} : value.controls->items[0].value;
}

static bool has_stream(Work *w, const CommandCall *call, const char *name) {
  size_t count;
  const StreamStatus *streams = player_streams(call->changes.player, w, call->changes.at, &count);
  return stream_status_named(streams, count, name) != NULL;
}

// Among streams a number is a stream, and so is the name of one that exists.
static bool ends_in_grid(Work *w, const CommandCall *call, Value last, size_t count) {
  size_t own = command_param_count(call->command);
  const CommandParam *param = call->command->params + (count <= own ? count - 1 : 0);
  if (command_takes(call->command, PARAM_STREAMS))
    return count > 1 && (is_wrapped(last) || last.type == VALUE_FRAC ||
                         (grid_is_word(last) && !has_stream(w, call, last.word->text)));
  if (count == own && param->is_optional && param->kind != PARAM_VALUES)
    return is_wrapped(last) || grid_is_word(last);
  return count == own + 1;
}

Value grid_take(Work *w, const CommandCall *call, const Value *args, size_t *count) {
  size_t own = command_param_count(call->command);
  while (*count > own && args[*count - 1].type == VALUE_NONE)
    --*count;
  if (*count == 0 || !ends_in_grid(w, call, args[*count - 1], *count))
    return (Value){VALUE_NONE};
  return unwrap(args[--*count]);
}

Frac grid_length(Work *w, const Player *player, CommandSource source, Value grid) {
  grid = unwrap(grid);
  if (grid_is_word(grid))
    return frac(1, is_word(grid, "beat") ? player_beats(player) : 1);
  Value time = grid;
  Frac length =
      value_try_read(w, READ_TIME, &time) ? command_read_time(w, source, grid) : frac_int(0);
  if (frac_sign(length) > 0)
    return length;
  w->blame.argument = "grid";
  value_fail(w, "'beat', 'cycle' or cycles above 0", grid);
}
