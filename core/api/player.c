// A player's life, and its samples.
#include <stdlib.h>

#include "api/player_handle.h"
#include "input/midi_in.h"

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
  return frac_max(player->earliest, player_soonest(player->bundle.player));
}

// ---- Opening and closing ----

typedef struct Opening {
  neap_player *player;
  neap_player_options wanted;
} Opening;

// A member that was added in padding at the end would be read from programs that do not set it.
_Static_assert(sizeof(neap_player_options) ==
                   offsetof(neap_player_options, record) + sizeof(const char *),
               "neap_player_options must end where its last member does");

static unsigned known_outputs(void) {
  unsigned flags = 0;
  for (const OutputKind *const *kind = output_kinds; *kind; kind++)
    flags |= (*kind)->c_flag;
  return flags;
}

static void check_options(Work *w, const neap_player_options *wanted) {
  if (wanted->size < offsetof(neap_player_options, rate) + sizeof wanted->rate)
    work_fail(w, "the options must start from neap_player_defaults()");
  if (wanted->size > sizeof *wanted)
    work_fail(w, "the options are for a later version of neap than %s", neap_version());
  if ((unsigned)wanted->clock > NEAP_CLOCK_PULLED || (wanted->outputs & ~known_outputs()))
    work_fail(w, "unknown clock or output");
  if (wanted->clock == NEAP_CLOCK_PULLED && wanted->outputs)
    work_fail(w, "a pulled player's sound goes to neap_player_pull, so it takes no outputs");
  if (wanted->beats < 1 || wanted->beats > MAX_BEATS)
    work_fail(w, "expected 1 to %d beats, got %lld", MAX_BEATS, (long long)wanted->beats);
  if (!wanted->dirt_host || !wanted->midi_port)
    work_fail(w, "expected a name for dirt_host and for midi_port, got NULL");
  if (wanted->dirt_port < 1 || wanted->dirt_port > UINT16_MAX)
    work_fail(w, "expected a dirt_port from 1 to 65535, got %d", wanted->dirt_port);
}

static PlayerConfig config_from(Work *w, const neap_player_options *wanted) {
  PlayerConfig config = {.is_stepped = wanted->clock != NEAP_CLOCK_REAL,
                         .end = clock_position(frac_int(INT64_MAX)),
                         .beats = (int)wanted->beats,
                         .record_path = wanted->record};
  for (const OutputKind *const *kind = output_kinds; *kind; kind++)
    if (wanted->outputs & (*kind)->c_flag)
      config_add_output(w, &config, *kind);
  if (config.output_count == 0)
    config_add_output(w, &config,
                      output_kind_named(wanted->clock == NEAP_CLOCK_PULLED ? "pulled" : "none"));
  config_set(w, &config, "dirt", (OptionValue){wanted->dirt_host, wanted->dirt_port});
  config_set(w, &config, "midi", (OptionValue){wanted->midi_port});
  config_set(w, &config, "rate", (OptionValue){.number = wanted->rate});
  if (wanted->device)
    config_set(w, &config, "device", (OptionValue){wanted->device});
  return config;
}

static void open_bundle(Work *w, void *data) {
  const Opening *opening = data;
  const neap_player_options *wanted = &opening->wanted;
  PlayerBundle *bundle = &opening->player->bundle;
  check_options(w, wanted);
  PlayerConfig config = config_from(w, wanted);
  bundle_banks(w, bundle); // now, so that adding samples needs no Work
  bundle_open(w, bundle, &config);
  player_divert(bundle->player, TOPIC_NOTICE, wanted->keeps_messages);
  player_divert(bundle->player, TOPIC_EVENT, wanted->keeps_messages);
  if (wanted->keeps_cues)
    player_listen(bundle->player, true);
  if (wanted->midi_sync)
    opening->player->midi_in = midi_in_open(w, bundle->player, NULL, wanted->midi_sync);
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
  player->seeds = seeds_from(opening.wanted.seed);
  player->earliest = frac_int(0);
  work_init(&player->commands);
  work_init(&player->answer);
  work_init(&player->heard);
  work_init(&player->upcoming);
  if (handle_command(player, __func__, open_bundle, &opening, error))
    return player;
  neap_player_close(player);
  return NULL;
}

void neap_player_close(neap_player *player) {
  if (!player)
    return;
  midi_in_close(player->midi_in);
  bundle_close(&player->bundle);
  work_free(&player->commands);
  work_free(&player->answer);
  work_free(&player->heard);
  work_free(&player->upcoming);
  free(player);
}

// ---- Samples ----

bool neap_player_add_folder(neap_player *player, const char *path, neap_error *error) {
  if (!player || !path)
    return error_set(error, "%s: expected a player and a path, got NULL", __func__);
  const char *problem = sample_library_add_folder(player->bundle.banks, path);
  bundle_post_sample_warnings(&player->bundle);
  return !problem || error_set(error, "%s: cannot use '%s': %s", __func__, path, problem);
}

bool neap_player_add_soundfont(neap_player *player, const char *path, neap_error *error) {
  if (!player || !path)
    return error_set(error, "%s: expected a player and a path, got NULL", __func__);
  const char *problem = note_store_add_font(sample_library_notes(player->bundle.banks), path);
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
  if (sample && sample_library_append_sample(player->bundle.banks, bank, sample))
    return true;
  free(sample);
  return error_set(error, "%s: cannot add to '%s': %s", __func__, bank, reason);
}
