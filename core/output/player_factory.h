// A PlayerBundle is a player together with the outputs and sample banks that were opened for it.
// Lua and the C library both open their players through it.
#pragma once

#include "audio/sample_library.h"
#include "output/file/recording.h"
#include "output/midi/output.h"
#include "player/player.h"

typedef enum OutputKind {
  OUTPUT_DIRT,
  OUTPUT_AUDIO,
  OUTPUT_PULLED,
  OUTPUT_MIDI,
  OUTPUT_PRINT,
  OUTPUT_QUEUE,
  OUTPUT_NONE,
  OUTPUT_RECORDING,
} OutputKind;

typedef struct PlayerConfig {
  OutputKind outputs[MAX_OUTPUTS];
  size_t output_count;   // at least 1
  bool last_is_fallback; // see PlayerOptions; then neither SuperDirt nor a device need be there
  bool is_stepped;
  Frac end;

  // Each is read only for its kind of output.
  const char *dirt_host, *dirt_port;
  const char *device;
  double rate, lookahead; // of pulled frames
  const char *midi_port;
  MidiOptions midi;
  Recording *recording; // which must outlive the player
} PlayerConfig;

typedef struct PlayerBundle {
  Player *player;
  SampleLibrary *banks;   // NULL until they are needed
  Output *pulled, *queue; // the player's, or NULL
  double rate;            // of the pulled frames
} PlayerBundle;

// Starts from a PlayerBundle of zeroes, which is to be closed even if this fails.
void bundle_open(Work *w, PlayerBundle *bundle, const PlayerConfig *plan);

// Leaves it zeroes.
void bundle_close(PlayerBundle *bundle);

// Makes them if need be.
SampleLibrary *bundle_banks(Work *w, PlayerBundle *bundle);
