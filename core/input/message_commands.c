#include "input/message_commands.h"

#include "command/grid.h"
#include "command/run.h"
#include "controls/keys.h"
#include "player/journal.h"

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

// After its other arguments, names and values in turn become a table. One more is left as a grid.
static void gather_options(Work *w, List *arguments, size_t first) {
  if (arguments->count < first + 2)
    return;
  const Controls *options = NULL;
  size_t i = first;
  for (; i + 1 < arguments->count; i += 2) {
    const char *name = value_as_word(w, arguments->items[i])->text;
    options = controls_with(w, options, key_named(w, name, READ_ANY), arguments->items[i + 1]);
  }
  bool has_grid = i < arguments->count;
  arguments->items[first + 1] = arguments->items[arguments->count - 1];
  arguments->items[first] = value_controls(options);
  arguments->count = first + 1 + has_grid;
}

static void shape_arguments(Work *w, const Command *command, List *arguments) {
  size_t own = command_param_count(command);
  if (own > 0 && command->params[own - 1].is_optional &&
      command->params[own - 1].kind == PARAM_LENGTH)
    own--;
  if (command_takes(command, PARAM_OPTIONS))
    gather_options(w, arguments, --own);
  else
    wrap_named_grid(w, arguments, own);
  if (own == 0)
    keep_only_grid(arguments);
  if (arguments->count < own)
    work_fail(w, "expected %zu argument%s, got %zu", own, own == 1 ? "" : "s", arguments->count);
}

typedef struct Message {
  CommandCall *call;
  List *arguments;
} Message;

static void run(Work *w, void *data) {
  const Message *message = data;
  command_run(w, message->call, message->arguments->items, message->arguments->count);
}

void message_run(Work *w, CommandCall *call, const List *arguments) {
  Message message = {call,
                     work_copy(w, arguments, sizeof *arguments + arguments->count * sizeof(Value))};
  shape_arguments(w, call->command, message.arguments);
  JournalCommand line = {call->name, "osc", arguments->items, arguments->count};
  if (!command_is_in_journal(call->command))
    run(w, &message);
  else
    journal_run(w, &call->changes, line, run, &message);
}
