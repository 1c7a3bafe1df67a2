// What `neap samples` needs to know of the built-in sound's banks.
#include "audio/fallback_banks.h"
#include "audio/sample_library.h"
#include "platform/platform.h"
#include "program.h"

enum { PATH_SIZE = 4096 };

// packs.folder() returns where the packs are installed. It may not exist yet.
static int packs_folder(lua_State *L) {
  char path[PATH_SIZE];
  platform_data_path(SAMPLE_PACKS_FOLDER, path, sizeof path);
  lua_pushstring(L, path);
  return 1;
}

// ---- A folder's files ----

static void push_files(Work *w, void *data) {
  (void)data;
  lua_State *L = context_of(w)->L;
  SampleFolder folder = sample_folder_scan(w, lua_tostring(L, 1), NULL);
  lua_newtable(L);
  for (size_t i = 0; i < folder.file_count; i++) {
    lua_pushstring(L, folder.files[i].path + strlen(folder.path) + 1);
    append(L);
  }
  lua_newtable(L);
  for (const Notice *notice = folder.notices; notice; notice = notice->next) {
    lua_pushstring(L, notice->text);
    append(L);
  }
  lua_setfield(L, -2, "notices");
}

// packs.files(folder) returns the paths of its sound files from there, with `notices` of what is
// left out. It is an error if there are none.
static int packs_files(lua_State *L) {
  luaL_checkstring(L, 1);
  return context_do(L, push_files, NULL);
}

// ---- The sounds that a player starts with ----

static void append_sound(lua_State *L, const char *name, SoundOrigin origin) {
  lua_newtable(L);
  set_text(L, "name", name);
  set_text(L, "folder", origin.folder);
  lua_pushinteger(L, (lua_Integer)origin.count);
  lua_setfield(L, -2, "count");
  lua_pushboolean(L, origin.is_fallback);
  lua_setfield(L, -2, "is_fallback");
  append(L);
}

static void push_sounds(Work *w, void *banks) {
  lua_State *L = context_of(w)->L;
  size_t count;
  const char **names = sample_library_names(banks, w, &count), *name;
  lua_newtable(L);
  for (size_t i = 0; i < count; i++)
    append_sound(L, names[i], sample_library_origin(banks, w, names[i]));
  for (size_t i = 0; (name = fallback_bank_name(i)); i++) {
    SoundOrigin origin = sample_library_origin(banks, w, name);
    if (origin.is_fallback)
      append_sound(L, name, origin);
  }
  lua_newtable(L);
  for (char text[SAMPLE_WARNING_SIZE]; sample_library_take_warning(banks, text);) {
    lua_pushstring(L, text);
    append(L);
  }
  lua_setfield(L, -2, "notices");
}

static void list_sounds(Work *w, void *data) {
  (void)data;
  SampleLibrary *banks = sample_library_new();
  if (!banks)
    work_fail(w, "out of memory");
  bool is_listed = work_try(w, push_sounds, banks);
  sample_library_free(banks);
  if (!is_listed)
    work_rethrow(w);
}

// packs.sounds() returns a list with the name and the SoundOrigin of each, and with `notices`.
static int packs_sounds(lua_State *L) {
  return context_do(L, list_sounds, NULL);
}

int open_packs(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"folder", packs_folder},
      {"files", packs_files},
      {"sounds", packs_sounds},
      {NULL, NULL},
  };
  luaL_newlib(L, functions);
  return 1;
}
