// A player's sample banks.
#include "players.h"

Banks *deck_banks(Work *w, Deck *deck) {
  if (!deck->banks)
    deck->banks = banks_new();
  if (!deck->banks)
    work_fail(w, "out of memory");
  return deck->banks;
}

static void add_folder(Work *w, void *data) {
  lua_State *L = job_of(w)->L;
  lua_pushstring(L, banks_add_folder(deck_banks(w, data), lua_tostring(L, 2)));
}

// engine:add_samples(folder) returns nil, or what is wrong.
int add_samples(lua_State *L) {
  luaL_checkstring(L, 2);
  return job_do(L, add_folder, check_open(L));
}

// check_samples(folder) does likewise, before there is a player.
int check_samples(lua_State *L) {
  lua_pushstring(L, banks_check_folder(luaL_checkstring(L, 1)));
  return 1;
}

static void push_names(Work *w, void *data) {
  lua_State *L = job_of(w)->L;
  size_t count;
  const char **names = banks_names(deck_banks(w, data), w, &count);
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    lua_pushstring(L, names[i]);
    lua_rawseti(L, -2, (int)i + 1);
  }
}

int sound_names(lua_State *L) {
  return job_do(L, push_names, check_open(L));
}
