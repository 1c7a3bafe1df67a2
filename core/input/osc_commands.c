#include "input/osc_commands.h"

#include "command/table.h"
#include "input/message_commands.h"

const Command *osc_command_find(Work *w, const char *path) {
  const Command *command = command_find_osc(path + 1);
  const Command *pathless = command ? NULL : command_find(path + 1);
  if (pathless && (pathless->ask || command_takes(pathless, PARAM_TABLE)))
    work_fail(w, "that command takes or gives a table, which OSC cannot carry");
  if (!command)
    work_fail(w, pathless ? "that command takes a pattern, which OSC cannot give"
                          : "there is no such path");
  return command;
}

static bool is_release(const List *arguments) {
  return arguments->count > 0 && arguments->items[0].type == VALUE_NUMBER &&
         arguments->items[0].number == 0;
}

Value osc_command_run(Work *w, Player *player, const Command *command, List *arguments) {
  if (command->counts_presses && is_release(arguments))
    return (Value){VALUE_NONE};
  bool is_value = command_takes(command, PARAM_VALUES);
  CommandCall call = message_call(player, command,
                                  is_value ? player_soonest_value(player) : player_soonest(player));
  message_run(w, &call, arguments);
  return call.result;
}
