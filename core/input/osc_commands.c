#include "input/osc_commands.h"

#include "command/grid.h"
#include "command/run.h"

const Command *osc_command_find(Work *w, const char *path) {
  const Command *command = command_find_osc(path + 1);
  if (!command)
    work_fail(w, command_find(path + 1) ? "that command takes a pattern, which OSC cannot give"
                                        : "there is no such path");
  return command;
}

// The word "grid" and a value stand for {grid = value}, which is how a number can be a grid where
// it would otherwise be a stream, or be ignored.
static void wrap_named_grid(Work *w, List *arguments, size_t own) {
  size_t count = arguments->count;
  if (count < own + 2)
    return;
  Value *name = &arguments->items[count - 2];
  if (name->type != VALUE_WORD || strcmp(name->word->text, "grid") != 0)
    return;
  *name = grid_wrap(w, name[1]);
  arguments->count--;
}

// A controller's button sends its level or an impulse, so a command without parameters heeds
// nothing but a grid that says it is one.
static void keep_only_grid(List *arguments) {
  Value last = arguments->count > 0 ? arguments->items[arguments->count - 1] : (Value){VALUE_NONE};
  arguments->count = grid_is_word(last) || last.type == VALUE_CONTROLS;
  if (arguments->count > 0)
    arguments->items[0] = last;
}

Value osc_command_run(Work *w, Player *player, const Command *command, List *arguments) {
  size_t own = command_param_count(command);
  if (own > 0 && command->params[own - 1].is_optional &&
      command->params[own - 1].kind == PARAM_LENGTH)
    own--;
  wrap_named_grid(w, arguments, own);
  if (own == 0)
    keep_only_grid(arguments);
  if (arguments->count < own)
    work_fail(w, "expected %zu argument%s, got %zu", own, own == 1 ? "" : "s", arguments->count);
  CommandCall call = {command, command->name, FROM_OSC,
                      .changes = {player, player_soonest(player), .is_from_input = true}};
  command_run(w, &call, arguments->items, arguments->count);
  return call.result;
}
