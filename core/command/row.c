#include "command/row.h"

bool command_takes(const Command *command, ParamKind kind) {
  for (const CommandParam *param = command->params; param->kind != PARAM_END; param++)
    if (param->kind == kind)
      return true;
  return false;
}

size_t command_param_count(const Command *command) {
  size_t count = 0;
  while (command->params[count].kind != PARAM_END)
    count++;
  return count;
}

const char *command_usage(Work *w, const Command *command, const char *name) {
  const char *names = "";
  for (const CommandParam *param = command->params; param->kind != PARAM_END; param++)
    names = work_format(w, "%s%s%s%s", names, *names ? ", " : "", param->name,
                        param->kind == PARAM_STREAMS ? ", ..." : "");
  return work_format(w, "%s(%s)", name, names);
}
