#include "command/run.h"

#include "command/arguments.h"
#include "command/grid.h"
#include "command/stream_names.h"

typedef struct Invocation {
  CommandCall *call;
  const Value *values;
  size_t count;
} Invocation;

static void apply(Work *w, void *data) {
  const Invocation *own = data;
  CommandCall *call = own->call;
  const CommandArg *args = command_read_arguments(w, call, own->values, own->count);
  stream_names_check(w, call, args);
  call->command->apply(w, call, args);
}

static void wait_for_grid(Work *w, CommandCall *call, Value grid) {
  ChangeSet *changes = &call->changes;
  Frac length = grid_length(w, call->changes.player, call->source, grid);
  call->grid = length;
  if (call->command->moves_clock)
    changes->at = player_unsent(changes->player, changes->at);
  changes->at = player_on_grid(changes->player, w, changes->at, length);
  changes->is_on_grid = true;
}

void command_run(Work *w, CommandCall *call, const Value *args, size_t count) {
  command_check_patterns(w, call, args, count);
  Value grid = grid_take(w, call, args, &count);
  call->given_at = call->changes.at;
  if (grid.type != VALUE_NONE)
    wait_for_grid(w, call, grid);
  if (call->command->ask)
    call->result = call->command->ask(w, call, command_read_arguments(w, call, args, count));
  else
    changes_make(w, &call->changes, apply, &(Invocation){call, args, count});
}
