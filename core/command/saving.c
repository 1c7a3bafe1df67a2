// The commands that save a player's state, and restore it.
#include "command/command.h"
#include "command/state_format.h"

static Value save(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  SavedState state = player_save(w, &call->changes);
  return state_to_table(w, &state);
}

// Like a seek, it waits for the output that is furthest on.
static void restore(Work *w, CommandCall *call, const CommandArg *a) {
  ChangeSet *changes = &call->changes;
  SavedState state = state_from_table(w, a[0].table);
  call->has_jump = !changes->is_on_grid;
  if (call->has_jump)
    changes->at = player_unsent(changes->player, changes->at);
  changes_restore_state(w, changes, &state);
  if (call->has_jump)
    player_skip_heard(changes->player, changes->at);
}

#define A_PLAYER "local player = neap.player { clock = 'pulled' }\n"

static const Command commands[] = {
    {"save", TAKES_NOTHING, .ask = save, .returns = "table", .is_method_only = true,
     .summary = "Returns the position, tempo, section, control values, faders, mutes, solos and "
                "counters, as a table of plain strings, numbers and booleans.",
     .example = A_PLAYER "print(player:save().version)"},
    {"restore", TAKES({PARAM_TABLE, "state", .is_obvious = true}), restore, .is_method_only = true,
     .moves_clock = true,
     .summary = "Goes on from a state that `save` gave. The player must have that state's "
                "sections. If the state cannot be used, nothing changes.",
     .example = A_PLAYER "player:restore(player:save())"},
};

const CommandFamily saving_commands = COMMAND_FAMILY("Playing", commands);
