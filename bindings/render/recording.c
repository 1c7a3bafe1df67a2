// The outputs that make files; see output/file/recording.h. Only lua/neap/render/ sees them.
#include "output/file/recording.h"
#include "audio/limiter.h"
#include "binding.h"

static const char RECORDING_TYPE;

Recording *check_recording(lua_State *L, int index) {
  Recording *recording = *(Recording **)check_owner(L, index, &RECORDING_TYPE);
  luaL_argcheck(L, recording != NULL, index, "the recording is closed");
  if (recording_has_failed(recording)) {
    lua_pushstring(L, recording->problem);
    lua_error(L);
  }
  return recording;
}

static int discard(lua_State *L) {
  Recording **slot = (Recording **)check_owner(L, 1, &RECORDING_TYPE);
  if (*slot)
    (*slot)->free(*slot);
  *slot = NULL;
  return 0;
}

static Recording **push_slot(lua_State *L) {
  return (Recording **)push_owner(L, sizeof(Recording *), &RECORDING_TYPE);
}

// Returns the userdata that holds `slot`, or nil and what is wrong.
static int settle(lua_State *L, Recording **slot) {
  if (*slot && !recording_has_failed(*slot))
    return 1;
  lua_pushnil(L);
  lua_pushstring(L, *slot ? (*slot)->problem : "out of memory");
  if (*slot)
    (*slot)->free(*slot);
  *slot = NULL;
  return 2;
}

// record_midi(path, beats in a cycle or nil)
static int record_midi(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  int beats = (int)luaL_optinteger(L, 2, USUAL_BEATS);
  Recording **slot = push_slot(L);
  *slot = midi_recording_new(path, beats);
  return settle(L, slot);
}

// record_sound(path, encoding, rate, has stems, is loop, is of unknown length)
static int record_sound(lua_State *L) {
  static const char *const ENCODINGS[] = {
      [ENCODING_WAV] = "wav",   [ENCODING_FLAC] = "flac", [ENCODING_OGG] = "ogg",
      [ENCODING_OPUS] = "opus", [ENCODING_MP3] = "mp3",   NULL};
  const char *path = luaL_checkstring(L, 1);
  luaL_argcheck(L, strchr(path, '.') != NULL, 1, "expected an ending");
  SoundOptions options = {(Encoding)luaL_checkoption(L, 2, NULL, ENCODINGS),
                          (int)luaL_checkinteger(L, 3), lua_toboolean(L, 4), lua_toboolean(L, 5)};
  bool is_deferred = options.is_loop || lua_toboolean(L, 6);
  Recording **slot = push_slot(L);
  *slot = audio_recording_new(path, options);
  if (is_deferred)
    *slot = deferred_recording_new(*slot);
  return settle(L, slot);
}

// recording:start_at(cycle), before anything plays.
static int start_at(lua_State *L) {
  check_recording(L, 1)->excerpt.from = luaL_checknumber(L, 2);
  return 0;
}

// recording:write(is over) returns whether there is more to write now.
static int write_some(lua_State *L) {
  Recording *recording = check_recording(L, 1);
  recording->is_over = lua_toboolean(L, 2);
  lua_pushboolean(L, recording->write(recording));
  check_recording(L, 1);
  return 1;
}

static int take_notice(lua_State *L) {
  MessageQueue *notices = check_recording(L, 1)->notices;
  char text[MESSAGE_SIZE];
  if (!notices || !messages_take(notices, text))
    return 0;
  lua_pushstring(L, text);
  return 1;
}

// Returns the cycles and the seconds that have been played, and the seconds that are written.
static int progress(lua_State *L) {
  const Recording *recording = check_recording(L, 1);
  lua_pushnumber(L, recording->cycles);
  lua_pushnumber(L, recording->seconds);
  lua_pushnumber(L, recording->written);
  return 3;
}

// Returns something to tell the user, or nil.
static int commit(lua_State *L) {
  Recording *recording = check_recording(L, 1);
  recording->commit(recording);
  lua_pushstring(L, check_recording(L, 1)->remark);
  return 1;
}

// After `commit`, returns the seconds of the files, and of sound also its peak and the limiter's
// lowest gain.
static int summary(lua_State *L) {
  const Recording *recording = check_recording(L, 1);
  if (!recording->kind->makes_sound) {
    lua_pushnumber(L, recording->seconds - recording->excerpt.from_seconds);
    return 1;
  }
  lua_pushnumber(L, recording->summary.seconds);
  lua_pushnumber(L, recording->summary.peak);
  lua_pushnumber(L, limiter_gain_behind(recording->summary.peak));
  return 3;
}

void open_recordings(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"write", write_some},        {"progress", progress}, {"commit", commit},
      {"discard", discard},         {"start_at", start_at}, {"summary", summary},
      {"take_notice", take_notice}, {NULL, NULL},
  };
  push_owner_type(L, &RECORDING_TYPE, discard);
  set_functions(L, methods);
  lua_pop(L, 1);
  set_function(L, "record_midi", record_midi);
  set_function(L, "record_sound", record_sound);
}
