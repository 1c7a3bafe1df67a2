// A player's commands, all of which are rows of the command table.
#include "api/json.h"
#include "api/player_handle.h"
#include "command/grid.h"
#include "command/run.h"

typedef struct Request {
  neap_player *player;
  neap_arg command; // a call
  double grid;
  bool is_named_by_caller; // its errors start with the command's name, and not the C function's
  const Value *result;
} Request;

// Its arguments, and its grid if it has one.
static List *values_of(Work *w, const Request *request) {
  const neap_arg *command = &request->command;
  size_t count = command->as.list.count;
  if (count > 0 && !command->as.list.items)
    work_fail(w, "expected %zu arguments, got NULL", count);
  List *values = list_copy(w, NULL, count + 1);
  for (; values->count < count; values->count++)
    values->items[values->count] = arg_to_value(w, &command->as.list.items[values->count]);
  if (request->grid != NEAP_NOW)
    values->items[values->count++] = grid_wrap(w, value_frac(w, position_from(w, request->grid)));
  return values;
}

// A pattern's callbacks draw no seeds from the player while it is tried; see call_closure.
static void watch(Work *w, void *host, Task task, void *data) {
  neap_player *player = host;
  player->host.seeds = NULL;
  task(w, data);
  player->host.seeds = &player->seeds;
}

static void run(Work *w, void *data) {
  Request *request = data;
  neap_player *player = request->player;
  const char *name = request->command.text;
  if (request->command.kind != NEAP_ARG_CALL || !name)
    work_fail(w, "expected a command, such as NEAP_CALL(\"mute\", neap_number(1))");
  CommandCall call = {command_named(w, name), work_copy_text(w, name, strlen(name)), FROM_C};
  if (request->is_named_by_caller)
    w->blame = (Blame){call.name};
  player->host.seeds = &player->seeds;
  const List *values = values_of(w, request);
  call.changes =
      (ChangeSet){player->bundle.player, handle_position(player), .watch = watch, .host = player};
  command_run(w, &call, values->items, values->count);
  if (call.has_jump)
    player->earliest = call.changes.at;
  request->result = work_copy(w, &call.result, sizeof call.result);
}

static bool give(neap_player *player, const char *caller, neap_arg command, double grid,
                 neap_error *error) {
  return handle_command(player, caller, run, &(Request){player, command, grid}, error);
}

bool neap_player_command(neap_player *player, neap_arg command, double grid, neap_error *error) {
  return handle_command(player, __func__, run, &(Request){player, command, grid, true}, error);
}

const neap_value *neap_player_ask(neap_player *player, neap_arg command, double grid,
                                  neap_error *error) {
  Request request = {player, command, grid, true};
  if (!player)
    error_set(error, "%s: expected a player, got NULL", __func__);
  else
    handle_run(player, &player->answer, __func__, run, &request, error);
  return request.result && request.result->type != VALUE_NONE ? public_value(request.result) : NULL;
}

typedef struct Listing {
  const Command *command;
  const char *usage;
} Listing;

static void write_usage(Work *w, void *data) {
  Listing *listing = data;
  listing->usage = command_usage(w, listing->command, listing->command->name);
}

void neap_list_commands(void (*visit)(const neap_function_info *command, void *data), void *data) {
  Work w;
  work_init(&w);
  for (const CommandFamily *const *family = command_families; visit && *family; family++) {
    for (const Command *row = (*family)->commands; row < (*family)->commands + (*family)->count;
         row++) {
      Listing listing = {row, row->name};
      work_try(&w, write_usage, &listing);
      visit(&(neap_function_info){row->name, row->aliases ? row->aliases : "", listing.usage,
                                  row->summary},
            data);
    }
  }
  work_free(&w);
}

// ---- Saving ----

typedef struct Saving {
  neap_player *player;
  const char *text;
} Saving;

static void save(Work *w, void *data) {
  Saving *saving = data;
  Request request = {saving->player, neap_name("save"), NEAP_NOW};
  run(w, &request);
  saving->text = json_write(w, *request.result);
}

const char *neap_player_save(neap_player *player, neap_error *error) {
  Saving saving = {player};
  if (!player)
    error_set(error, "%s: expected a player, got NULL", __func__);
  else
    handle_run(player, &player->answer, __func__, save, &saving, error);
  return saving.text;
}

static void restore(Work *w, void *data) {
  const Saving *saving = data;
  if (!saving->text)
    work_fail(w, "expected a state, got NULL");
  Value state = json_read(w, saving->text);
  run(w, &(Request){saving->player, NEAP_CALL("restore", neap_use_value(public_value(&state))),
                    NEAP_NOW});
}

bool neap_player_restore(neap_player *player, const char *state, neap_error *error) {
  return handle_command(player, __func__, restore, &(Saving){player, state}, error);
}

// ---- The commonest commands, as functions of their own ----

bool neap_player_play(neap_player *player, const char *stream, neap_arg pattern, double grid,
                      neap_error *error) {
  return give(player, __func__, NEAP_CALL("p", neap_text(stream), pattern), grid, error);
}

bool neap_player_once(neap_player *player, neap_arg pattern, double grid, neap_error *error) {
  return give(player, __func__, NEAP_CALL("once", pattern), grid, error);
}

bool neap_player_set(neap_player *player, const char *name, neap_arg value, double grid,
                     neap_error *error) {
  return give(player, __func__, NEAP_CALL("set", neap_text(name), value), grid, error);
}

bool neap_player_hush(neap_player *player, const char *stream, double grid, neap_error *error) {
  neap_arg name = neap_text(stream);
  return give(player, __func__, stream ? neap_call("hushStream", &name, 1) : neap_name("hush"),
              grid, error);
}

bool neap_player_mute(neap_player *player, const char *stream, bool is_muted, double grid,
                      neap_error *error) {
  return give(player, __func__, NEAP_CALL(is_muted ? "mute" : "unmute", neap_text(stream)), grid,
              error);
}

bool neap_player_set_cps(neap_player *player, double cps, double grid, neap_error *error) {
  return give(player, __func__, NEAP_CALL("setcps", neap_number(cps)), grid, error);
}

bool neap_player_seek(neap_player *player, double cycle, neap_error *error) {
  return give(player, __func__, NEAP_CALL("seek", neap_number(cycle)), NEAP_NOW, error);
}
