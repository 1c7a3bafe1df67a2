// A player's life, and its samples.
#include <stdlib.h>

#include "api/player_handle.h"
#include "output/midi_output.h"
#include "output/outputs.h"
#include "output/pulled.h"

enum { ALL_OUTPUTS = NEAP_OUT_AUDIO | NEAP_OUT_DIRT | NEAP_OUT_MIDI | NEAP_OUT_PRINT };

bool handle_run(neap_player *player, Work *w, const char *caller, Task task, void *data,
                neap_error *error) {
  if (player->is_busy)
    return error_set(error, "%s: a pattern's function cannot use the player that calls it", caller);
  work_reset(w);
  w->blame = (Blame){caller};
  w->host = &player->host;
  player->host.seeds = NULL;
  player->is_busy = true;
  bool is_done = api_try(w, task, data, error);
  player->is_busy = false;
  return is_done;
}

bool handle_command(neap_player *player, const char *caller, Task task, void *data,
                    neap_error *error) {
  if (!player)
    return error_set(error, "%s: expected a player, got NULL", caller);
  return handle_run(player, &player->commands, caller, task, data, error);
}

Frac handle_position(neap_player *player) {
  return frac_max(player->earliest, player_soonest(player->engine));
}

// ---- Opening and closing ----

typedef struct Opening {
  neap_player *player;
  neap_player_options wanted;
  PlayerOptions options;
} Opening;

static void check_options(Work *w, const neap_player_options *wanted) {
  if (wanted->size < offsetof(neap_player_options, rate) + sizeof wanted->rate)
    work_fail(w, "the options must start from neap_player_defaults()");
  if (wanted->size > sizeof *wanted)
    work_fail(w, "the options are for a later version of neap than %s", neap_version());
  if ((unsigned)wanted->clock > NEAP_CLOCK_PULLED || (wanted->outputs & ~ALL_OUTPUTS))
    work_fail(w, "unknown clock or output");
  if (wanted->clock == NEAP_CLOCK_PULLED && wanted->outputs)
    work_fail(w, "a pulled player's sound goes to neap_player_pull, so it takes no outputs");
  if (!wanted->dirt_host || !wanted->midi_port)
    work_fail(w, "expected a name for dirt_host and for midi_port, got NULL");
  if (wanted->dirt_port < 1 || wanted->dirt_port > UINT16_MAX)
    work_fail(w, "expected a dirt_port from 1 to 65535, got %d", wanted->dirt_port);
}

static Output *add_output(PlayerOptions *options, Output *output) {
  options->outputs[options->output_count++] = output;
  return output;
}

static Output *open_audio(Work *w, Banks *banks, const char *device) {
  const char *reason;
  Output *audio = audio_open(banks, device, &reason);
  if (!audio)
    work_fail(w, "cannot play the built-in sound: %s", reason);
  return audio;
}

// The outputs that are open so far make sound, and share the onsets with it.
static Output *open_midi(Work *w, const char *name, const PlayerOptions *options) {
  const char *reason;
  MidiPort *port = midi_port_open(name, NULL, &reason);
  if (!port)
    work_fail(w, "cannot open the MIDI output '%s': %s", name, reason);
  Output *midi = midi_output_open(w, port, (MidiOptions){0});
  for (size_t i = 0; i < options->output_count; i++)
    midi_output_share(midi, options->outputs[i]);
  return midi;
}

static void open_outputs(Work *w, void *data) {
  Opening *opening = data;
  const neap_player_options *wanted = &opening->wanted;
  PlayerOptions *options = &opening->options;
  neap_player *player = opening->player;
  check_options(w, wanted);
  player->banks = banks_new();
  if (!player->banks)
    work_fail(w, "out of memory");
  if (options->is_pulled)
    player->pulled = add_output(options, pulled_open(w, player->banks, wanted->rate));
  if (wanted->outputs & NEAP_OUT_DIRT)
    add_output(options, dirt_open(w, wanted->dirt_host, work_format(w, "%d", wanted->dirt_port)));
  if (wanted->outputs & NEAP_OUT_AUDIO)
    add_output(options, open_audio(w, player->banks, wanted->device));
  if (wanted->outputs & NEAP_OUT_MIDI)
    add_output(options, open_midi(w, wanted->midi_port, options));
  if (wanted->outputs & NEAP_OUT_PRINT)
    add_output(options, print_open());
  if (options->output_count == 0)
    add_output(options, none_open());
}

static void open_engine(Work *w, void *data) {
  Opening *opening = data;
  PlayerOptions *options = &opening->options;
  *options = (PlayerOptions){.is_stepped = opening->wanted.clock != NEAP_CLOCK_REAL,
                             .is_pulled = opening->wanted.clock == NEAP_CLOCK_PULLED,
                             .end = clock_position(frac_int(INT64_MAX))};
  if (!work_try(w, open_outputs, opening)) {
    for (size_t i = 0; i < options->output_count; i++)
      options->outputs[i]->close(options->outputs[i]);
    work_rethrow(w);
  }
  Player *engine = opening->player->engine = player_open(options);
  if (!engine)
    work_fail(w, "out of memory or threads");
  player_divert(engine, TOPIC_NOTICE, opening->wanted.keeps_messages);
  player_divert(engine, TOPIC_EVENT, opening->wanted.keeps_messages);
  if (opening->wanted.keeps_cues)
    player_listen(engine, true);
}

neap_player *neap_player_open(const neap_player_options *options, neap_error *error) {
  neap_player *player = calloc(1, sizeof *player);
  if (!player) {
    error_set(error, "%s: out of memory", __func__);
    return NULL;
  }
  Opening opening = {player, neap_player_defaults()};
  if (options) {
    opening.wanted.size = options->size;
    memcpy(&opening.wanted, options,
           options->size < sizeof *options ? options->size : sizeof *options);
  }
  player->clock = opening.wanted.clock;
  player->rate = opening.wanted.rate;
  player->seeds = seeds_from(opening.wanted.seed);
  player->earliest = player->last_start = frac_int(0);
  work_init(&player->commands);
  work_init(&player->heard);
  work_init(&player->upcoming);
  if (handle_command(player, __func__, open_engine, &opening, error))
    return player;
  neap_player_close(player);
  return NULL;
}

void neap_player_close(neap_player *player) {
  if (!player)
    return;
  if (player->engine)
    player_close(player->engine);
  banks_free(player->banks);
  work_free(&player->commands);
  work_free(&player->heard);
  work_free(&player->upcoming);
  free(player);
}

// ---- Samples ----

bool neap_player_add_folder(neap_player *player, const char *path, neap_error *error) {
  if (!player || !path)
    return error_set(error, "%s: expected a player and a path, got NULL", __func__);
  const char *problem = banks_add_folder(player->banks, path);
  return !problem || error_set(error, "%s: cannot use '%s': %s", __func__, path, problem);
}

bool neap_player_add_sample(neap_player *player, const char *bank, const float *frames,
                            size_t count, int channels, double rate, neap_error *error) {
  if (!player || !bank || !frames)
    return error_set(error, "%s: expected a player, a bank and frames, got NULL", __func__);
  if (channels < 1 || channels > 2 || count > SIZE_MAX / (2 * sizeof *frames))
    return error_set(error, "%s: expected frames of 1 or 2 channels", __func__);
  const char *reason = "out of memory";
  RawSound raw = {frames, count * (size_t)channels * sizeof *frames, rate, channels, .bits = 32};
  Sample *sample = sample_from_raw(raw, &reason);
  if (sample && banks_append_sample(player->banks, bank, sample))
    return true;
  free(sample);
  return error_set(error, "%s: cannot add to '%s': %s", __func__, bank, reason);
}
