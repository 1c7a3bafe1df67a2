// A player's sample banks.
#include <stdlib.h>

#include "audio/sound_file.h"
#include "lua_player.h"

static void add_folder(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  lua_pushstring(L, sample_library_add_folder(bundle_banks(w, data), lua_tostring(L, 2)));
  bundle_post_sample_warnings(data);
}

// engine:add_samples(folder) returns nil, or what is wrong.
static int add_samples(lua_State *L) {
  luaL_checkstring(L, 2);
  return context_do(L, add_folder, &own_lua_player(L)->bundle);
}

static void add_font(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  NoteStore *notes = sample_library_notes(bundle_banks(w, data));
  lua_pushstring(L, note_store_add_font(notes, lua_tostring(L, 2)));
}

// engine:add_soundfont(file) does likewise.
static int add_soundfont(lua_State *L) {
  luaL_checkstring(L, 2);
  return context_do(L, add_font, &own_lua_player(L)->bundle);
}

// 0 unless it is a small whole number.
static int to_count(lua_State *L, int index) {
  double number = lua_tonumber(L, index);
  return number >= 0 && number <= INT8_MAX && number == (int)number ? (int)number : 0;
}

static void append_sample(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  SampleLibrary *banks = bundle_banks(w, data);
  RawSound raw = {.rate = lua_tonumber(L, 4), .channels = to_count(L, 5), .bits = to_count(L, 6)};
  raw.bytes = lua_tolstring(L, 3, &raw.size);
  const char *reason;
  Sample *sample = lua_isnil(L, 4) ? sound_file_decode(raw.bytes, raw.size, &reason)
                                   : sample_from_raw(raw, &reason);
  if (sample && !sample_library_append_sample(banks, lua_tostring(L, 2), sample)) {
    free(sample);
    work_fail(w, "out of memory");
  }
  lua_pushstring(L, sample ? NULL : reason);
}

// engine:add_sample(bank, bytes, and for raw frames: rate, channels, bits) does likewise.
static int add_sample(lua_State *L) {
  lua_settop(L, 6);
  luaL_checkstring(L, 2);
  luaL_checkstring(L, 3);
  return context_do(L, append_sample, &own_lua_player(L)->bundle);
}

// check_samples(folder) does likewise, before there is a player.
int check_samples(lua_State *L) {
  char problem[WORK_ERROR_SIZE];
  lua_pushstring(L, sample_library_check_folder(luaL_checkstring(L, 1), problem));
  return 1;
}

// check_soundfont(file) does too.
int check_soundfont(lua_State *L) {
  lua_pushstring(L, soundfont_check_path(luaL_checkstring(L, 1)));
  return 1;
}

static void push_names(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  size_t count;
  const char **names = sample_library_names(bundle_banks(w, data), w, &count);
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    lua_pushstring(L, names[i]);
    lua_rawseti(L, -2, (int)i + 1);
  }
}

static int sound_names(lua_State *L) {
  return context_do(L, push_names, &own_lua_player(L)->bundle);
}

void add_sample_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"add_samples", add_samples},
      {"add_sample", add_sample},
      {"add_sample_source", add_sample_source},
      {"add_soundfont", add_soundfont},
      {"sound_names", sound_names},
      {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
