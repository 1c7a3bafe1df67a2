// A player's control values.
#include "call/call.h"
#include "lua_player.h"

enum { CALLER_AT = 2, CYCLE_AT, NAME_AT, VALUE_AT, READING_AT };

typedef struct Request {
  Player *player;
  Frac cycle;
  Reading reading;
} Request;

static const char *name_of(Work *w) {
  CallContext *context = context_of(w);
  w->blame = (Blame){context_to_name(context, CALLER_AT), "name"};
  const Word *name = value_as_word(w, context_to_value(context, NAME_AT));
  return check_whole_name(w, name->text, name->length);
}

static void set_task(Work *w, void *data) {
  const Request *request = data;
  const char *name = name_of(w);
  w->blame.argument = "value";
  Value value = context_to_value(context_of(w), VALUE_AT);
  Pattern *values = NULL;
  if (value.type != VALUE_NONE)
    values = pattern_seal(w, value_as_pattern(w, value, (Reader){request->reading}));
  w->blame.argument = NULL;
  player_set(request->player, w, name, values, request->cycle);
}

// engine:set(name for errors, cycle, name, value, how to read it)
static int set_value(lua_State *L) {
  static const char *const names[] = {"any",  "number",  "note", "integer",
                                      "time", "boolean", "word", NULL};
  static const Reading readings[] = {READ_ANY,  READ_NUMBER, READ_NOTE, READ_INTEGER,
                                     READ_TIME, READ_BOOL,   READ_WORD};
  lua_settop(L, READING_AT);
  Request request = {idle_player(L), check_cycle(L, CYCLE_AT),
                     readings[luaL_checkoption(L, READING_AT, NULL, names)]};
  return context_do(L, set_task, &request);
}

static void get_task(Work *w, void *data) {
  const Request *request = data;
  const char *name = name_of(w);
  w->blame.argument = NULL;
  context_push_value(context_of(w), player_get(request->player, w, name, request->cycle));
}

// engine:get(name for errors, cycle, name)
static int get_value(lua_State *L) {
  lua_settop(L, NAME_AT);
  return context_do(L, get_task, &(Request){own_player(L), check_cycle(L, CYCLE_AT)});
}

void add_value_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"set", set_value},
      {"get", get_value},
      {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
