// The commands that set and get a player's control values.
#include "command/command.h"

static void set_value(Work *w, CommandCall *call, const CommandArg *a) {
  if (a[1].pattern && a[1].pattern->needs_host)
    work_fail(w, "a control value cannot be a pattern that calls a Lua function");
  changes_add(w, &call->changes,
              (StateChange){CHANGE_VALUE, .stream = a[0].name, .pattern = a[1].pattern});
}

static Value get_value(Work *w, CommandCall *call, const CommandArg *a) {
  return player_get(call->changes.player, w, a[0].name, call->changes.at);
}

#define SETS(reading)                                                                              \
  TAKES({PARAM_NAME, "name"}, {PARAM_VALUES, "value", reading, .is_optional = true}), set_value

#define A_PLAYER "local player = neap.player { clock = 'stepped', out = 'print' }\n"

static const Command commands[] = {
    {"set", SETS(READ_ANY), .osc_name = "ctrl", .is_method_only = true,
     .summary = "Sets a control value, which patterns read with `cF` and its kin or `\"^name\"`. "
                "`nil` unsets it.",
     .example = A_PLAYER "player:set('danger', 0.8)"},
    {"get", TAKES({PARAM_NAME, "name"}), .ask = get_value, .returns = "any", .is_method_only = true,
     .summary = "Returns what a control value is now, or nil.",
     .example = A_PLAYER "print(player:get 'danger')"},
    {"setF", SETS(READ_NUMBER),
     .summary = "Sets a control value to a number, or to a pattern of them.",
     .example = "setF('level', 0.8)"},
    {"setI", SETS(READ_INTEGER),
     .summary = "Sets a control value to a whole number, or to a pattern of them.",
     .example = "setI('index', '<0 3>')"},
    {"setN", SETS(READ_NOTE), .summary = "Sets a control value to a note, or to a pattern of them.",
     .example = "setN('root', 'e')"},
    {"setS", SETS(READ_WORD), .summary = "Sets a control value to a word, or to a pattern of them.",
     .example = "setS('drum', 'bd')"},
    {"setB", SETS(READ_BOOL),
     .summary = "Sets a control value to a boolean, or to a pattern of them.",
     .example = "setB('fill', true)"},
    {"setR", SETS(READ_TIME),
     .summary = "Sets a control value to an exact time, or to a pattern of them.",
     .example = "setR('swing', '1%3')"},
};

const CommandFamily value_commands = COMMAND_FAMILY("Live state", commands);
