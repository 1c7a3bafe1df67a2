#include "command/table.h"

#include "base/text.h"
#include "pattern/function.h"

// In the order of the reference.
#define FAMILIES(X)                                                                                \
  X(stream) X(section) X(saving) X(mute) X(mixing) X(time) X(link) X(value) X(fade) X(jump)

#define DECLARE(name) extern const CommandFamily name##_commands;
FAMILIES(DECLARE)

#define POINT_TO(name) &name##_commands,
const CommandFamily *const command_families[] = {FAMILIES(POINT_TO) NULL};

static const Command *find(const char *name, bool is_osc) {
  for (const CommandFamily *const *family = command_families; *family; family++) {
    for (size_t i = 0; i < (*family)->count; i++) {
      const Command *row = &(*family)->commands[i];
      if (strcmp(row->name, name) == 0 || aliases_hold(row->aliases, name) ||
          (is_osc && aliases_hold(row->osc_name, name)))
        return row;
    }
  }
  return NULL;
}

const Command *command_find(const char *name) {
  return find(name, false);
}

const Command *command_named(Work *w, const char *name) {
  const Command *command = command_find(name);
  if (command)
    return command;
  Nearest nearest = {.wanted = name};
  for (const CommandFamily *const *family = command_families; *family; family++)
    for (size_t i = 0; i < (*family)->count; i++)
      nearest_offer(&nearest, (*family)->commands[i].name);
  nearest_fail(w, &nearest, "command");
}

bool command_has_osc_path(const Command *command) {
  return !command_takes(command, PARAM_PATTERN) && !command_takes(command, PARAM_TRANSFORM) &&
         !command_takes(command, PARAM_TABLE) &&
         !(command->returns && strcmp(command->returns, "table") == 0);
}

const Command *command_find_osc(const char *name) {
  const Command *command = find(name, true);
  return command && command_has_osc_path(command) ? command : NULL;
}
