// A folder of samples that Lua lists and reads, as lua/neap/love/samples.lua does for a game.
#include "audio/sound_file.h"
#include "audio/truncation.h"
#include "lua_player.h"

// The arguments of engine:add_sample_source.
enum { PATH = 2, SYSTEM_PATH, LIST, READ, IS_LONG, OPEN, DECODE, ARGUMENT_COUNT = DECODE };

typedef struct Host {
  lua_State *L;
  int top; // of the stack, before any call
} Host;

// Leaves the results on the stack, until the next call. Returns NULL, or the error.
static const char *call(const Host *host, int function, const char *path, int result_count) {
  lua_State *L = host->L;
  lua_settop(L, host->top);
  lua_pushvalue(L, function);
  lua_pushstring(L, path);
  if (lua_pcall(L, 1, result_count, 0) == 0)
    return NULL;
  return lua_isstring(L, -1) ? lua_tostring(L, -1) : "it cannot be read";
}

// list(path) returns names, and for each: whether it is a folder, or the system's path of a link.
static const char *list(Work *w, void *data, const char *path, Folder *folder) {
  const Host *host = data;
  lua_State *L = host->L;
  int names = host->top + 1, kinds = host->top + 2;
  const char *problem = call(host, LIST, path, 2);
  if (problem)
    return problem;
  folder->count = lua_rawlen(L, names);
  folder->entries = work_alloc(w, folder->count * sizeof *folder->entries);
  for (size_t i = 0; i < folder->count; i++) {
    FolderEntry *entry = &folder->entries[i];
    lua_rawgeti(L, names, (int)i + 1);
    lua_rawgeti(L, kinds, (int)i + 1);
    *entry = (FolderEntry){work_format(w, "%s", lua_tostring(L, -2)),
                           lua_toboolean(L, -1) ? ENTRY_FOLDER : ENTRY_FILE};
    if (lua_isstring(L, -1))
      folder_inspect(w, lua_tostring(L, -1), entry);
    lua_pop(L, 2);
  }
  return NULL;
}

// read(path) returns the file's bytes, and if it decoded them: frames, rate, channels and bits.
static Sample *read_file(void *data, const char *path, const char **reason) {
  enum { BYTES = -5, FRAMES, RATE, CHANNELS, BITS };
  lua_State *L = ((const Host *)data)->L;
  *reason = call(data, READ, path, -BYTES);
  if (*reason)
    return NULL;
  size_t size;
  const char *bytes = lua_tolstring(L, BYTES, &size);
  RawSound raw = {.rate = lua_tonumber(L, RATE),
                  .channels = (int)lua_tointeger(L, CHANNELS),
                  .bits = (int)lua_tointeger(L, BITS)};
  raw.bytes = lua_tolstring(L, FRAMES, &raw.size);
  Sample *sample = raw.bytes ? sample_from_raw(raw, reason) : NULL;
  if (sample)
    *reason = NULL;
  else
    sample = sound_file_decode(bytes, size, reason);
  if (bytes_are_truncated(bytes, size))
    *reason = TRUNCATED;
  return sample;
}

// is_long(path) returns a boolean, and may return the file's path in the system.
static bool is_long(void *data, const char *path, char real[PATH_ROOM]) {
  lua_State *L = ((const Host *)data)->L;
  if (call(data, IS_LONG, path, 2) || !lua_toboolean(L, -2))
    return false;
  if (!lua_isstring(L, -1) || !file_resolve(lua_tostring(L, -1), real))
    real[0] = '\0';
  return true;
}

// Calls the function at that index until it returns no more bytes.
static bool append_pieces(lua_State *L, int function, SpooledSound *sound) {
  for (;;) {
    lua_pushvalue(L, function);
    if (lua_pcall(L, 0, 1, 0) != 0)
      return false;
    size_t size;
    const char *bytes = lua_tolstring(L, -1, &size);
    if (!bytes || !spooled_append(sound, bytes, size))
      return !bytes;
    lua_pop(L, 1);
  }
}

// open(path) returns a function that gives the file's bytes in pieces. decode(path) returns one
// that gives its frames, and then their rate, channels and bits, and the file's bytes.
static bool copy_file(void *data, const char *path, bool is_decoded, SpooledSound *sound,
                      double *share_present) {
  enum { PIECES = -5, RATE, CHANNELS, BITS, BYTES };
  const Host *host = data;
  lua_State *L = host->L;
  if (call(host, is_decoded ? DECODE : OPEN, path, -PIECES))
    return false;
  sound->rate = lua_tonumber(L, RATE);
  sound->channels = (int)lua_tointeger(L, CHANNELS);
  sound->bits = (int)lua_tointeger(L, BITS);
  size_t size;
  const char *bytes = lua_tolstring(L, BYTES, &size);
  if (bytes)
    *share_present = bytes_share_present(bytes, size);
  lua_pop(L, 1);
  return append_pieces(L, host->top + 1, sound);
}

static void add_source(Work *w, void *data) {
  lua_State *L = context_of(w)->L;
  const char *system_path = lua_tostring(L, SYSTEM_PATH);
  SampleLibrary *banks = bundle_banks(w, data);
  Host host = {L, lua_gettop(L)};
  FileSource source = {system_path ? folder_real_path(w, system_path) : NULL,
                       list,
                       read_file,
                       is_long,
                       copy_file,
                       &host};
  const char *problem = sample_library_add_source(banks, lua_tostring(L, PATH), &source);
  lua_settop(L, host.top);
  lua_pushstring(L, problem);
  bundle_post_sample_warnings(data);
}

// engine:add_sample_source(folder, its path in the system or nil, list, read, is_long, open,
// decode) returns nil, or what is wrong.
int add_sample_source(lua_State *L) {
  lua_settop(L, ARGUMENT_COUNT);
  luaL_checkstring(L, PATH);
  return context_do(L, add_source, &own_lua_player(L)->bundle);
}
