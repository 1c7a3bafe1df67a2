// Playing patterns. Players are independent of each other, and each is for one thread at a time.
// A function that returns false has failed and changed nothing. A neap_function must not give
// commands to the player that is calling it, nor close it.
#pragma once

#include "neap/pattern.h"

typedef struct neap_player neap_player;

// ---- Opening and closing ----

typedef enum neap_clock {
  NEAP_CLOCK_REAL,    // a thread keeps time, from just after the first commands
  NEAP_CLOCK_STEPPED, // only neap_player_advance moves it
  NEAP_CLOCK_PULLED   // only neap_player_pull moves it; it takes no outputs
} neap_clock;

enum {
  NEAP_OUT_AUDIO = 1, // the built-in sound, on a sound device
  NEAP_OUT_DIRT = 2,  // OSC to SuperDirt
  NEAP_OUT_MIDI = 4,
  NEAP_OUT_PRINT = 8 // a line for each event
};

// Start from neap_player_defaults(), since later versions add members. They go at the end, and
// `size` tells the library which of them a program knows.
typedef struct neap_player_options {
  size_t size;
  neap_clock clock;
  unsigned outputs;      // any of NEAP_OUT_*, joined with |
  const char *device;    // part of a sound device's name, or NULL for the default one
  const char *midi_port; // part of a port's name or, as at first, "virtual" for a new port
  const char *dirt_host;
  int dirt_port;
  uint32_t seed;       // for the patterns that it builds; see neap_build
  bool keeps_cues;     // for neap_player_poll
  bool keeps_messages; // for neap_player_message, in place of writing them to the console
  double rate;         // of a pulled player, in frames a second
  int64_t beats;       // in a cycle, from 1 to 64
  // These two are for NEAP_CLOCK_REAL, and may be NULL.
  const char *midi_sync; // the MIDI port whose clock it follows, named as midi_port is
  const char *record;    // a new .wav file, for the built-in sound as it is played
} neap_player_options;

static inline neap_player_options neap_player_defaults(void) {
  neap_player_options options = {
      sizeof options, NEAP_CLOCK_REAL, 0,     NULL, "virtual", "127.0.0.1", 57120, 0,
      false,          false,           48000, 4,    NULL,      NULL};
  return options;
}

// Returns NULL on failure. Closing stops its threads, and frees all that it holds.
// Threads: any. Real time: no.
NEAP_API neap_player *neap_player_open(const neap_player_options *options, neap_error *error);
// Threads: the player's. Real time: no.
NEAP_API void neap_player_close(neap_player *player);

// Each folder inside this one is a bank for `s`.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_add_folder(neap_player *player, const char *path, neap_error *error);

// The SoundFont's programs take the place of the system's, for the `gm_` sounds. It fails if there
// is no such file. One that is damaged is reported in a message when it is first needed.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_add_soundfont(neap_player *player, const char *path, neap_error *error);

// Copies interleaved frames of 1 or 2 channels to the end of a bank.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_add_sample(neap_player *player, const char *bank, const float *frames,
                                     size_t count, int channels, double rate, neap_error *error);

// ---- Commands ----

// A command with a `grid` waits for the next multiple of so many cycles. NEAP_BEAT is for
// four beats to a cycle; with another number, give 1.0 / beats.
#define NEAP_NOW 0.0
#define NEAP_BEAT 0.25
#define NEAP_CYCLE 1.0

// Gives any command of the reference, with its arguments as in Lua:
//
//   neap_player_command(player, NEAP_CALL("xfade", neap_number(1), drums), NEAP_CYCLE, &error);
//   neap_player_command(player, neap_name("hush"), NEAP_NOW, &error);
//
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_command(neap_player *player, neap_arg command, double grid,
                                  neap_error *error);

// Likewise for one that gives an answer, such as neap_name("getbpm"). That is NULL on failure or if
// it is nothing, and lasts until you ask again.
// Threads: the player's. Real time: no.
NEAP_API const neap_value *neap_player_ask(neap_player *player, neap_arg command, double grid,
                                           neap_error *error);

// Visits the commands, as neap_list_functions does the functions.
// Threads: any. Real time: no.
NEAP_API void neap_list_commands(void (*visit)(const neap_function_info *command, void *data),
                                 void *data);

// Replaces what the stream of that name plays, and whatever was waiting to.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_play(neap_player *player, const char *stream, neap_arg pattern,
                               double grid, neap_error *error);

// Plays the pattern's cycle 0.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_once(neap_player *player, neap_arg pattern, double grid,
                               neap_error *error);

// Silences a stream, or all of them for NULL.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_hush(neap_player *player, const char *stream, double grid,
                               neap_error *error);
NEAP_API bool neap_player_mute(neap_player *player, const char *stream, bool is_muted, double grid,
                               neap_error *error);

// Sets a value that patterns read with `cF` and its kin. neap_nothing() unsets it.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_set(neap_player *player, const char *name, neap_arg value, double grid,
                              neap_error *error);

// The tempo in cycles a second, which is 0.5625 at first.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_set_cps(neap_player *player, double cps, double grid, neap_error *error);

// ---- Saving ----

// The music's state as JSON text, or NULL on failure. It lasts until you save or ask again.
// Threads: the player's. Real time: no.
NEAP_API const char *neap_player_save(neap_player *player, neap_error *error);

// Goes on from such a state, of this or an earlier release. Define its sections first.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_restore(neap_player *player, const char *state, neap_error *error);

// ---- Time ----

// Threads: the player's. Real time: no.
NEAP_API bool neap_player_pause(neap_player *player, neap_error *error);
NEAP_API bool neap_player_resume(neap_player *player, neap_error *error);
NEAP_API bool neap_player_seek(neap_player *player, double cycle, neap_error *error);

// The cycle that is being heard. Only a seek takes it back.
// Threads: the player's. Real time: no.
NEAP_API double neap_player_now(neap_player *player);

// Says how many seconds later a sound is heard than it is pulled or sent.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_set_offset(neap_player *player, double seconds, neap_error *error);

// Call it on each frame of a game, with the seconds since the last. It runs the callbacks of a real
// clock's patterns, and makes a pulled clock's `now` smooth. Nothing else needs it.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_update(neap_player *player, double seconds, neap_error *error);

// Threads: the player's. Real time: no.
NEAP_API bool neap_player_advance(neap_player *player, double seconds, neap_error *error);

// Writes 2 * count floats, left and right in turn. On failure, and while paused, they are 0.
// Threads: the player's. Real time: no.
NEAP_API bool neap_player_pull(neap_player *player, float *frames, size_t count, neap_error *error);

// ---- Following the music ----

// An onset, a beat or the start of a section. Only neap makes these, and later versions add
// members.
typedef struct neap_cue {
  const struct neap_cue *next; // among upcoming ones
  const char *stream;          // NULL for a beat, see the option `beats`
  const neap_value *controls;  // likewise
  neap_time time;
  double cycle;        // the same time
  double seconds;      // since the player started, without pauses
  double duration;     // in seconds
  const char *section; // the name of one that starts, which has no stream either; or NULL
} neap_cue;

// The next that has been heard, or NULL. It lasts until the next poll. Needs `keeps_cues`.
// Threads: the player's. Real time: no.
NEAP_API const neap_cue *neap_player_poll(neap_player *player);

// The first onset within some cycles of now, of one stream or of all for NULL; or NULL if there is
// none. They last until you ask again.
// Threads: the player's. Real time: no.
NEAP_API const neap_cue *neap_player_upcoming(neap_player *player, const char *stream,
                                              double cycles, neap_error *error);

// The next warning or printed event, or NULL. It lasts until you ask again. Needs `keeps_messages`.
// Threads: the player's. Real time: no.
NEAP_API const char *neap_player_message(neap_player *player);
