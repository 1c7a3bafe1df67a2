// Opening a player with its outputs, and closing it.
#include <string.h>

#include "output/midi_output.h"
#include "output/outputs.h"
#include "output/pulled.h"
#include "output/queue.h"
#include "output/recording.h"
#include "players.h"

enum {
  DEVICE_AT = 7,
  RATE_AT,
  LOOKAHEAD_AT,
  NEW_ENGINE_AT
}; // on the stack, after the arguments of open_engine

// Where it only stands in, the events are printed if there is no device.
static Output *open_audio(Work *w, lua_State *L, PlayerOptions *options) {
  Banks *banks = deck_banks(w, lua_touserdata(L, NEW_ENGINE_AT));
  Output *audio = audio_open(banks, lua_tostring(L, DEVICE_AT), &options->excuse);
  if (!audio && !options->last_stands_in)
    work_fail(w, "cannot play the built-in sound: %s", options->excuse);
  if (audio && options->last_stands_in)
    audio_print_when_gone(audio);
  return audio ? audio : print_open();
}

static Output *open_pulled(Work *w, lua_State *L, PlayerOptions *options) {
  Deck *deck = luaL_checkudata(L, NEW_ENGINE_AT, ENGINE);
  options->is_pulled = true;
  options->lookahead = lua_tonumber(L, LOOKAHEAD_AT);
  deck->rate = lua_tonumber(L, RATE_AT);
  deck->pulled = pulled_open(w, deck_banks(w, deck), deck->rate);
  return deck->pulled;
}

static Output *open_output(Work *w, lua_State *L, const char *name, PlayerOptions *options) {
  if (strcmp(name, "audio") == 0)
    return open_audio(w, L, options);
  if (strcmp(name, "pulled") == 0)
    return open_pulled(w, L, options);
  if (strcmp(name, "dirt") == 0 && options->last_stands_in)
    return dirt_open_if_able(w, lua_tostring(L, 2), lua_tostring(L, 3));
  if (strcmp(name, "dirt") == 0)
    return dirt_open(w, lua_tostring(L, 2), lua_tostring(L, 3));
  if (strcmp(name, "midi") == 0)
    return open_midi(w, L, 1);
  if (strcmp(name, "queue") == 0)
    return queue_open(w);
  return strcmp(name, "print") == 0 ? print_open() : none_open();
}

// It goes on writing after the player has closed, so each has a share in the banks.
static Output *open_recording(lua_State *L, Recording *recording) {
  Deck *deck = luaL_checkudata(L, NEW_ENGINE_AT, ENGINE);
  if (recording->banks && !deck->banks)
    deck->banks = banks_share(recording->banks);
  return &recording->output;
}

// Beside outputs that make sound, MIDI gets only what asks for it.
static void share_with_midi(lua_State *L, const PlayerOptions *options) {
  Output *midi = NULL, *sounds[MOST_OUTPUTS];
  size_t count = 0;
  for (size_t i = 0; i < options->output_count; i++) {
    lua_rawgeti(L, 1, (int)i + 1);
    const char *name = lua_isstring(L, -1) ? lua_tostring(L, -1) : "";
    if (strcmp(name, "midi") == 0)
      midi = options->outputs[i];
    if (strcmp(name, "dirt") == 0 || strcmp(name, "audio") == 0 || strcmp(name, "pulled") == 0)
      sounds[count++] = options->outputs[i];
    lua_pop(L, 1);
  }
  for (size_t i = 0; midi && i < count; i++)
    if (sounds[i] != print_open())
      midi_output_share(midi, sounds[i]);
}

static void open_outputs(Work *w, void *data) {
  PlayerOptions *options = data;
  lua_State *L = job_of(w)->L;
  while (options->output_count < lua_rawlen(L, 1)) {
    lua_rawgeti(L, 1, (int)options->output_count + 1);
    Recording *recording = to_recording(L, -1);
    const char *name = recording ? "" : lua_tostring(L, -1);
    lua_pop(L, 1);
    Output *output = recording ? open_recording(L, recording) : open_output(w, L, name, options);
    options->outputs[options->output_count++] = output;
    if (strcmp(name, "queue") == 0)
      ((Deck *)luaL_checkudata(L, NEW_ENGINE_AT, ENGINE))->queue = output;
  }
}

static void open_player(Work *w, void *data) {
  Deck *deck = data;
  lua_State *L = job_of(w)->L;
  PlayerOptions options = {.last_stands_in = lua_toboolean(L, 4),
                           .is_stepped = lua_toboolean(L, 5),
                           .end = check_cycle(L, 6)};
  if (!work_try(w, open_outputs, &options)) {
    for (size_t i = 0; i < options.output_count; i++)
      options.outputs[i]->close(options.outputs[i]);
    work_rethrow(w);
  }
  share_with_midi(L, &options);
  deck->player = player_open(&options);
  if (!deck->player)
    work_fail(w, "cannot start a player: out of memory or threads");
}

// open_engine(output names, host, port, last stands in, is stepped, end, device, rate, lookahead)
int open_engine(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  luaL_argcheck(L, lua_rawlen(L, 1) >= 1 && lua_rawlen(L, 1) <= MOST_OUTPUTS, 1, "wrong count");
  lua_settop(L, NEW_ENGINE_AT - 1);
  Deck *deck = lua_newuserdata(L, sizeof *deck);
  *deck = (Deck){0};
  luaL_getmetatable(L, ENGINE);
  lua_setmetatable(L, -2);
  job_do(L, open_player, deck);
  return 1;
}

int collect_engine(lua_State *L) {
  Deck *deck = luaL_checkudata(L, 1, ENGINE);
  close_inputs(deck);
  if (deck->player)
    player_close(deck->player);
  banks_free(deck->banks);
  *deck = (Deck){0};
  return 0;
}

int close_engine(lua_State *L) {
  check_idle(L);
  return collect_engine(L);
}
