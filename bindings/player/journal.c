// Writing a journal, and giving its commands again. See lua/neap/cli/journal.
#include "player/journal.h"

#include <errno.h>

#include "command/table.h"
#include "input/message_commands.h"
#include "lua_player.h"
#include "player/replay.h"

// engine:open_journal(path, header) returns true, or nil, why not, and whether the file exists.
static int open_journal(lua_State *L) {
  if (journal_open(idle_player(L), luaL_checkstring(L, 2), luaL_checkstring(L, 3))) {
    lua_pushboolean(L, true);
    return 1;
  }
  int error = errno;
  lua_pushnil(L);
  lua_pushstring(L, strerror(error));
  lua_pushboolean(L, error == EEXIST);
  return 3;
}

// engine:add_to_journal(text)
static int add_to_journal(lua_State *L) {
  size_t size;
  const char *text = luaL_checklstring(L, 2, &size);
  journal_add(own_player(L), text, size);
  return 0;
}

// Whether the caller is a pattern's function, called by a query.
static int is_querying(lua_State *L) {
  lua_pushboolean(L, own_lua_player(L)->is_querying);
  return 1;
}

// engine:replay_at(cycle or nil)
static int replay_at(lua_State *L) {
  Frac sent = check_cycle(L, 2);
  player_replay_at(own_player(L), lua_isnoneornil(L, 2) ? NULL : &sent);
  return 0;
}

static int replay_release(lua_State *L) {
  player_replay_release(idle_player(L), check_cycle(L, 2));
  return 0;
}

// engine:replay_tempo(cycle, cps) returns whether that is a tempo.
static int replay_tempo(lua_State *L) {
  lua_pushboolean(L, player_replay_tempo(idle_player(L), check_cycle(L, 2), lua_tonumber(L, 3)));
  return 1;
}

// engine:replay_skip(sent, cycle) returns whether it has.
static int replay_skip(lua_State *L) {
  lua_pushboolean(L, player_replay_skip(idle_player(L), check_cycle(L, 2), check_cycle(L, 3)));
  return 1;
}

// engine:replay_jump(cycle, position)
static int replay_jump(lua_State *L) {
  player_replay_jump(idle_player(L), check_cycle(L, 2), check_cycle(L, 3));
  return 0;
}

// engine:replay_fallback(cycle, stream)
static int replay_fallback(lua_State *L) {
  player_replay_fallback(idle_player(L), check_cycle(L, 2), luaL_checkstring(L, 3));
  return 0;
}

enum { NAME_AT = 2, CYCLE_AT, ARGUMENTS_AT };

typedef struct Message {
  Player *player;
  Frac at;
} Message;

typedef struct Giving {
  CommandCall call;
  const List *arguments;
} Giving;

static void give(Work *w, void *data) {
  Giving *giving = data;
  message_run(w, &giving->call, giving->arguments);
}

static void run_message(Work *w, void *data) {
  const Message *message = data;
  CallContext *context = context_of(w);
  lua_State *L = context->L;
  const char *name = context_to_name(context, NAME_AT);
  const Command *command = command_find(name);
  if (!command || !command_is_in_journal(command) || !command_has_osc_path(command))
    work_fail(w, "a journal has no input of the command '%.60s'", name);
  w->blame = (Blame){command->name};
  List *arguments = list_new(w, (size_t)(context->index - ARGUMENTS_AT));
  for (size_t i = 0; i < arguments->count; i++) {
    int index = ARGUMENTS_AT + (int)i;
    arguments->items[i] = lua_type(L, index) == LUA_TSTRING ? value_text(w, lua_tostring(L, index))
                                                            : value_finite(lua_tonumber(L, index));
  }
  Giving giving = {message_call(message->player, command, message->at), arguments};
  void *host = w->host;
  w->host = NULL; // as on an input's thread, which cannot try a pattern that calls Lua
  bool is_given = work_try(w, give, &giving);
  w->host = host;
  if (!is_given)
    work_rethrow(w);
}

// engine:replay_input(command's name, cycle, numbers and strings...)
static int replay_input(lua_State *L) {
  luaL_checkany(L, CYCLE_AT);
  return context_do(L, run_message, &(Message){idle_player(L), check_cycle(L, CYCLE_AT)});
}

void add_journal_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"open_journal", open_journal},
      {"add_to_journal", add_to_journal},
      {"is_querying", is_querying},
      {"replay_at", replay_at},
      {"replay_release", replay_release},
      {"replay_tempo", replay_tempo},
      {"replay_skip", replay_skip},
      {"replay_jump", replay_jump},
      {"replay_fallback", replay_fallback},
      {"replay_input", replay_input},
      {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
