// The commands that change what a player plays.
#include "api/player_handle.h"

typedef struct Command {
  neap_player *player;
  double grid;
  const char *name; // of a stream or a control value
  const neap_arg *arg;
  StateChange order;
} Command;

static Frac start_of(Work *w, const Command *command) {
  neap_player *player = command->player;
  if (command->grid == NEAP_NOW)
    return handle_position(player);
  Frac from = player_on_grid(player->bundle.player, w, handle_position(player),
                             position_from(w, command->grid));
  player->last_start = frac_max(player->last_start, from);
  return from;
}

// The last command wins over one that is still waiting for its place on a grid.
static void withdraw(Work *w, const Command *command, Frac from) {
  if (frac_lt(from, command->player->last_start))
    player_change(command->player->bundle.player, w,
                  (StateChange){CHANGE_CANCEL_PENDING, from, command->name});
}

static const char *name_of(Work *w, const Command *command) {
  if (!command->name)
    work_fail(w, "expected a name, got NULL");
  return command->name;
}

static Pattern *pattern_of(Work *w, const Command *command) {
  neap_player *player = command->player;
  player->host.seeds = &player->seeds;
  Pattern *pattern = arg_to_pattern(w, command->arg);
  player->host.seeds = NULL;
  return pattern;
}

static void play(Work *w, void *data) {
  const Command *command = data;
  Pattern *pattern = pattern_of(w, command);
  Frac from = start_of(w, command);
  player_play(command->player->bundle.player, w, name_of(w, command), pattern, NO_ORBIT, from);
  withdraw(w, command, from);
}

bool neap_player_play(neap_player *player, const char *stream, neap_arg pattern, double grid,
                      neap_error *error) {
  return handle_command(player, __func__, play, &(Command){player, grid, stream, &pattern}, error);
}

static void once(Work *w, void *data) {
  const Command *command = data;
  Pattern *pattern = pattern_of(w, command);
  player_once(command->player->bundle.player, w, pattern, start_of(w, command));
}

bool neap_player_once(neap_player *player, neap_arg pattern, double grid, neap_error *error) {
  return handle_command(player, __func__, once, &(Command){player, grid, NULL, &pattern}, error);
}

static void set(Work *w, void *data) {
  const Command *command = data;
  Pattern *values = command->arg->kind == NEAP_ARG_NOTHING ? NULL : pattern_of(w, command);
  player_set(command->player->bundle.player, w, name_of(w, command), values, start_of(w, command));
}

bool neap_player_set(neap_player *player, const char *name, neap_arg value, double grid,
                     neap_error *error) {
  return handle_command(player, __func__, set, &(Command){player, grid, name, &value}, error);
}

static void submit(Work *w, void *data) {
  const Command *command = data;
  StateChange order = command->order;
  bool needs_stream = order.kind == CHANGE_MUTE || order.kind == CHANGE_UNMUTE;
  order.stream = needs_stream ? name_of(w, command) : command->name;
  order.from = start_of(w, command);
  player_change(command->player->bundle.player, w, order);
  if (order.kind == CHANGE_SILENCE)
    withdraw(w, command, order.from);
}

bool neap_player_hush(neap_player *player, const char *stream, double grid, neap_error *error) {
  Command command = {player, grid, stream, .order = {CHANGE_SILENCE}};
  return handle_command(player, __func__, submit, &command, error);
}

bool neap_player_mute(neap_player *player, const char *stream, bool is_muted, double grid,
                      neap_error *error) {
  Command command = {player, grid, stream, .order = {is_muted ? CHANGE_MUTE : CHANGE_UNMUTE}};
  return handle_command(player, __func__, submit, &command, error);
}

bool neap_player_set_cps(neap_player *player, double cps, double grid, neap_error *error) {
  Command command = {player, grid, .order = {CHANGE_TEMPO, .number = cps}};
  return handle_command(player, __func__, submit, &command, error);
}
