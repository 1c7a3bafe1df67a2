// Running the rows of the command table with Lua's values, and what scripts need beside them.
#include "command/grid.h"
#include "command/run.h"
#include "lua_player.h"
#include "player/journal.h"
#include "player/section_changes.h"
#include "runtime/callback_timeout.h"

// The arguments of engine:command.
enum { NAME_AT = 2, CYCLE_AT, OWNER_AT, IS_ON_GRID_AT, ARGUMENTS_AT };

static void watch(Work *w, void *host, Task task, void *data) {
  callback_timeout_prepare(context_of(w)->L);
  lua_player_query(w, host, task, data);
}

static const char *param_name(const Command *command, size_t index) {
  if (command_takes(command, PARAM_STREAMS))
    index = 0;
  if (index >= command_param_count(command))
    return "grid";
  return command->params[index].is_obvious ? NULL : command->params[index].name;
}

static const Value *take_values(CallContext *context, const Command *command, size_t count) {
  Work *w = &context->work;
  Value *values = WORK_ARRAY(w, Value, count);
  for (size_t i = 0; i < count; i++) {
    w->blame.argument = param_name(command, i);
    values[i] = context_to_value(context, ARGUMENTS_AT + (int)i);
  }
  w->blame.argument = NULL;
  return values;
}

// A "number" is a float even when it is whole.
static void push_result(CallContext *context, const CommandCall *call) {
  const char *type = call->command->returns;
  if (type && strcmp(type, "number") == 0)
    lua_pushnumber(context->L, call->result.number);
  else
    context_push_value(context, call->result);
}

static void run(Work *w, void *data) {
  CommandCall *call = data;
  CallContext *context = context_of(w);
  call->name = context_to_name(context, NAME_AT);
  w->blame = (Blame){call->name};
  size_t count = (size_t)(context->index - ARGUMENTS_AT);
  command_run(w, call, take_values(context, call->command, count), count);
  if (call->command->ask) {
    push_result(context, call);
    return;
  }
  lua_player_anchor(context, call->changes.host_patterns);
  if (call->has_jump)
    push_frac(context->L, call->changes.at);
}

static void run_in_journal(Work *w, void *data) {
  CommandCall *call = data;
  JournalCommand line = {lua_tostring(context_of(w)->L, NAME_AT)};
  journal_run(w, &call->changes, line, run, call);
}

// engine:command(name, cycle, owner, whether that cycle is a grid's, ...)
// Returns the answer of one that asks. One that jumps in the count returns the cycle of the clock
// at which it does.
static int command(lua_State *L) {
  const Command *row = command_find(luaL_checkstring(L, NAME_AT));
  luaL_argcheck(L, row != NULL, NAME_AT, "no such command");
  luaL_checkany(L, IS_ON_GRID_AT);
  LuaPlayer *lua_player = row->ask ? own_lua_player(L) : idle_lua_player(L);
  CommandCall call = {row, .source = FROM_LUA,
                      .changes = {lua_player->bundle.player, check_cycle(L, CYCLE_AT),
                                  .is_on_grid = lua_toboolean(L, IS_ON_GRID_AT),
                                  .owner = lua_tointeger(L, OWNER_AT), .watch = watch,
                                  .host = lua_player}};
  return context_do(L, command_is_in_journal(row) ? run_in_journal : run, &call);
}

typedef struct Request {
  Player *player;
  Frac cycle;
} Request;

static void push_on_grid(Work *w, void *data) {
  const Request *request = data;
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, 2), "grid"};
  Frac length = grid_length(w, request->player, FROM_LUA, context_to_value(context, 4));
  push_frac(context->L, player_on_grid(request->player, w, request->cycle, length));
}

// engine:on_grid(name for errors, cycle, grid)
static int on_grid(lua_State *L) {
  lua_settop(L, 4);
  return context_do(L, push_on_grid, &(Request){idle_player(L), check_cycle(L, 3)});
}

static void add_forgetting(Work *w, void *set) {
  changes_forget_sections(w, set, ((ChangeSet *)set)->owner);
}

static void make_forgetting(Work *w, void *set) {
  changes_make(w, set, add_forgetting, set);
}

static void run_forgetting(Work *w, void *data) {
  ChangeSet *set = data;
  journal_run(w, set, (JournalCommand){"replace"}, make_forgetting, set);
  lua_player_anchor(context_of(w), set->host_patterns);
}

// engine:forget_sections(cycle, owner)
static int forget_sections(lua_State *L) {
  LuaPlayer *lua_player = idle_lua_player(L);
  ChangeSet set = {lua_player->bundle.player, check_cycle(L, 2), .owner = luaL_checkinteger(L, 3),
                   .watch = watch, .host = lua_player};
  return context_do(L, run_forgetting, &set);
}

static int begin_transaction(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)player_begin_transaction(idle_player(L)));
  return 1;
}

// engine:end_transaction(what its beginning returned, whether it is kept)
static int end_transaction(lua_State *L) {
  player_end_transaction(idle_player(L), (size_t)luaL_checkinteger(L, 2), lua_toboolean(L, 3));
  return 0;
}

// engine:shift(cycle)
static int shift(lua_State *L) {
  push_frac(L, player_shift(own_player(L), check_cycle(L, 2)));
  return 1;
}

static void push_streams(Work *w, void *data) {
  const Request *request = data;
  lua_State *L = context_of(w)->L;
  size_t count;
  const StreamStatus *streams = player_streams(request->player, w, request->cycle, &count);
  lua_newtable(L);
  for (const StreamStatus *status = streams; status < streams + count; status++) {
    lua_newtable(L);
    set_text(L, "name", status->name);
    set_flag(L, "is_playing", status->is_playing);
    lua_pushinteger(L, (lua_Integer)status->owner);
    lua_setfield(L, -2, "owner");
    append(L);
  }
}

// engine:streams(cycle)
static int streams(lua_State *L) {
  return context_do(L, push_streams, &(Request){own_player(L), check_cycle(L, 2)});
}

void add_command_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"command", command},
      {"forget_sections", forget_sections},
      {"on_grid", on_grid},
      {"begin_transaction", begin_transaction},
      {"end_transaction", end_transaction},
      {"shift", shift},
      {"streams", streams},
      {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
