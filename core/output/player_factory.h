// A PlayerBundle is a player together with the outputs and sample banks that were opened for it.
// Lua and the C library both open their players through it.
#pragma once

#include "audio/sample_library.h"
#include "output/file/recording.h"
#include "output/output_kind.h"
#include "player/player.h"

typedef struct PlayerConfig {
  const OutputKind *outputs[MAX_OUTPUTS];
  size_t output_count;   // at least 1
  bool last_is_fallback; // see PlayerOptions; then neither SuperDirt nor a device need be there
  bool is_stepped;
  Frac end;
  int beats;                            // see PlayerOptions
  const struct OptionSetting *settings; // see config_set
  Recording *recording;                 // if its kind is an output; it must outlive the player
  const char *record_path;              // the file for the built-in sound as it is played, or NULL
} PlayerConfig;

// Fails if there are too many.
void config_add_output(Work *w, PlayerConfig *config, const OutputKind *kind);

// Gives a value, which the caller has checked, to an option of any kind of output. The others keep
// their defaults. The setting lasts as long as the Work's contents.
void config_set(Work *w, PlayerConfig *config, const char *option, OptionValue value);

typedef struct PlayerBundle {
  Player *player;
  SampleLibrary *banks;   // NULL until they are needed
  Output *pulled, *queue; // the player's, or NULL
  double rate;            // of the pulled frames
} PlayerBundle;

// Starts from a PlayerBundle of zeroes, which is to be closed even if this fails.
void bundle_open(Work *w, PlayerBundle *bundle, const PlayerConfig *wanted);

// Leaves it zeroes.
void bundle_close(PlayerBundle *bundle);

// Makes them if need be.
SampleLibrary *bundle_banks(Work *w, PlayerBundle *bundle);

// After a folder has been added, has the player say what was left out of it.
void bundle_post_sample_warnings(PlayerBundle *bundle);
