#include "output/player_factory.h"

#include <math.h>
#include <stdio.h>

#include "output/audio/device_output.h"
#include "output/audio/growing_wav.h"

typedef struct OptionSetting {
  const struct OptionSetting *next;
  const char *option;
  OptionValue value;
} OptionSetting;

void config_add_output(Work *w, PlayerConfig *config, const OutputKind *kind) {
  if (config->output_count == MAX_OUTPUTS)
    work_fail(w, "a player can have at most %d outputs", MAX_OUTPUTS);
  config->outputs[config->output_count++] = kind;
}

void config_set(Work *w, PlayerConfig *config, const char *option, OptionValue value) {
  config->settings = WORK_NEW(w, OptionSetting, config->settings, option, value);
}

static OptionValue value_of(const PlayerConfig *config, const OutputOption *option) {
  for (const OptionSetting *setting = config->settings; setting; setting = setting->next)
    if (strcmp(setting->option, option->name) == 0)
      return setting->value;
  return option->default_value;
}

SampleLibrary *bundle_banks(Work *w, PlayerBundle *bundle) {
  if (!bundle->banks)
    bundle->banks = sample_library_new();
  if (!bundle->banks)
    work_fail(w, "out of memory");
  return bundle->banks;
}

void bundle_post_sample_warnings(PlayerBundle *bundle) {
  char text[SAMPLE_WARNING_SIZE];
  while (sample_library_take_warning(bundle->banks, text))
    player_post(bundle->player, text);
}

typedef struct Opening {
  PlayerBundle *bundle;
  const PlayerConfig *config;
  PlayerOptions options;
  Output *recorded; // the built-in sound that is played for a recording alone, or NULL
} Opening;

// A kind that makes sound may have fallen back on the console, which all players share.
static Output *with_checks(Output *output, const OutputKind *kind) {
  if (kind->title && !output->is_console) {
    output->title = kind->title;
    output->needs_sound = kind->makes_sound;
    output->heeds = kind->heeds;
    output->advise = kind->advise;
  }
  return output;
}

static Output *open_output(Work *w, Opening *opening, const OutputKind *kind) {
  const PlayerConfig *config = opening->config;
  OptionValue *values = WORK_ARRAY(w, OptionValue, kind->option_count);
  for (size_t i = 0; i < kind->option_count; i++)
    values[i] = value_of(config, &kind->options[i]);
  OutputRequest request = {.values = values,
                           .may_fall_back = config->last_is_fallback,
                           .banks = kind->needs_samples ? bundle_banks(w, opening->bundle) : NULL,
                           .recording = config->recording,
                           .bundle = opening->bundle,
                           .player = &opening->options};
  return with_checks(kind->open(w, &request), kind);
}

// A device that plays all the while is recorded as it plays. Otherwise the recording gets a
// built-in sound of its own, so that what is heard stays as the user chose it.
static void start_recording(Work *w, Opening *opening) {
  enum { USUAL_RATE = 48000 };
  const PlayerOptions *options = &opening->options;
  const char *path = opening->config->record_path;
  for (size_t i = 0; i + options->last_is_fallback < options->output_count; i++) {
    double rate = audio_steady_rate(options->outputs[i]);
    if (rate > 0) {
      audio_record(options->outputs[i],
                   live_recorder_open(w, path, (int)lround(rate), MAX_GROWING_WAV_FRAMES));
      return;
    }
  }
  if (options->output_count == MAX_OUTPUTS)
    work_fail(w, "a player that records can have at most %d outputs", MAX_OUTPUTS - 1);
  SampleLibrary *banks = bundle_banks(w, opening->bundle);
  LiveRecorder *recorder = live_recorder_open(w, path, USUAL_RATE, MAX_GROWING_WAV_FRAMES);
  opening->recorded = audio_open_timed(banks, USUAL_RATE, recorder);
  if (!opening->recorded) {
    live_recorder_close(recorder, false);
    work_fail(w, "cannot record to '%s': %s", path,
              BROWSER_OR("a piece cannot write files in a browser", "out of memory or threads"));
  }
  with_checks(opening->recorded, output_kind_named("audio"));
}

// It leaves to MIDI the onsets that the other sound does.
static void add_recorded(Opening *opening) {
  const PlayerConfig *config = opening->config;
  Player *player = opening->bundle->player;
  for (size_t i = 0; player && i < config->output_count; i++)
    if (config->outputs[i]->makes_sound && opening->options.outputs[i]->takes)
      opening->recorded->takes = opening->options.outputs[i]->takes;
  if (!player || !player_add_output(player, opening->recorded)) {
    opening->recorded->close(opening->recorded);
    return;
  }
  char notice[MESSAGE_SIZE];
  snprintf(notice, sizeof notice,
           "recording to '%s' with the built-in sound, whatever else plays the events",
           config->record_path);
  player_post(player, notice);
}

static void open_outputs(Work *w, void *data) {
  Opening *opening = data;
  for (size_t i = 0; i < opening->config->output_count; i++) {
    opening->options.outputs[i] = open_output(w, opening, opening->config->outputs[i]);
    opening->options.output_count++;
  }
  if (opening->config->record_path)
    start_recording(w, opening);
}

// A kind that makes sound may have fallen back on the console, which gets every onset.
static void share_onsets(const PlayerConfig *config, Output *const *outputs) {
  for (size_t own = 0; own < config->output_count; own++)
    for (size_t i = 0; config->outputs[own]->share && i < config->output_count; i++)
      if (config->outputs[i]->makes_sound && !outputs[i]->is_console)
        config->outputs[own]->share(outputs[own], outputs[i]);
}

static bool has_own_options(const PlayerConfig *config, const OutputKind *kind) {
  for (size_t i = 0; i < kind->option_count; i++) {
    OptionValue given = value_of(config, &kind->options[i]), usual = kind->options[i].default_value;
    if (given.number != usual.number ||
        (given.text && usual.text && strcmp(given.text, usual.text) != 0))
      return true;
  }
  return false;
}

// A default output that the build lacks gives way to its fallback, unless the user has set it up.
static const PlayerConfig *without_lacking_default(Work *w, const PlayerConfig *config) {
  if (!config->last_is_fallback || !config->outputs[0]->is_left_out ||
      has_own_options(config, config->outputs[0]))
    return config;
  PlayerConfig *rest = work_copy(w, config, sizeof *config);
  rest->output_count--;
  for (size_t i = 0; i < rest->output_count; i++)
    rest->outputs[i] = config->outputs[i + 1];
  return rest;
}

// The scheduler explains a fallback only beside its primary.
static void report_printing(Player *player, const char *reason) {
  char notice[MESSAGE_SIZE];
  snprintf(notice, sizeof notice, "printing the events; no built-in sound: %s", reason);
  player_post(player, notice);
}

void bundle_open(Work *w, PlayerBundle *bundle, const PlayerConfig *wanted) {
  if (wanted->record_path && wanted->is_stepped)
    work_fail(w,
              "cannot record a stepped or pulled player; use neap render, or keep what is pulled");
  const PlayerConfig *config = without_lacking_default(w, wanted);
  Opening opening = {bundle,
                     config,
                     {.last_is_fallback = config == wanted && config->last_is_fallback,
                      .is_stepped = config->is_stepped,
                      .end = config->end,
                      .beats = config->beats}};
  Output **outputs = opening.options.outputs;
  if (!work_try(w, open_outputs, &opening)) {
    for (size_t i = 0; i < opening.options.output_count; i++)
      outputs[i]->close(outputs[i]);
    work_rethrow(w);
  }
  share_onsets(config, outputs);
  bundle->player = player_open(&opening.options);
  if (opening.recorded)
    add_recorded(&opening);
  if (!bundle->player)
    work_fail(
        w, "cannot start a player: %s",
        BROWSER_OR("in a browser, none can have a clock of its own", "out of memory or threads"));
  if (config != wanted && opening.options.fallback_reason)
    report_printing(bundle->player, opening.options.fallback_reason);
}

void bundle_close(PlayerBundle *bundle) {
  if (bundle->player)
    player_close(bundle->player);
  sample_library_free(bundle->banks);
  *bundle = (PlayerBundle){0};
}
