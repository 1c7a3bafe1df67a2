// The built-in sound: cues go in, and stereo frames come out.
//
// One thread at a time gives cues, and one renders; they may be the same.
#pragma once

#include "audio/channel_change.h"
#include "audio/sample_library.h"
#include "scheduler/output.h"

typedef struct AudioEngine AudioEngine;

typedef struct AudioEngineOptions {
  double rate;
  SampleLibrary *banks; // must outlive the engine
  bool is_offline;      // it waits for files to be read, and never drops a cue for lack of room
  bool has_no_lead;     // cues come too late for the limiter to look ahead
  bool is_unlimited;    // its frames may pass full scale, and are limited later
} AudioEngineOptions;

AudioEngine *engine_new(AudioEngineOptions options); // NULL when memory has run out
void engine_free(AudioEngine *engine);

// ---- For the thread that gives cues ----

// Has the cue start on `frame`, counted from the first frame rendered, or at once if that has
// passed. Cues need not come in order. One whose sample is loading waits for engine_poll.
void engine_play(AudioEngine *engine, Work *w, const Cue *cue, int64_t frame,
                 MessageQueue *messages);

// How a part of a stem meets the ends of a loop, whose tail is added to its start. There it fades
// in, and plays on into its recording's next round, so that the two fades add up to the whole.
typedef struct LoopEnds {
  bool is_at_start, is_at_end;
} LoopEnds;

// Plays a part of a stem, which begins at `frame`: that may lie between two. A stem's onset makes
// no sound in engine_play, unless its `s` is no recording.
void engine_play_stem(AudioEngine *engine, Work *w, const Cue *part, double frame, LoopEnds ends,
                      MessageQueue *messages);

// Sets the buses that the controls give values for, as engine_play does too. Like the next, it
// returns false if there was no room.
bool engine_move_buses(AudioEngine *engine, const Controls *controls, int64_t frame);

// Starts a new engine's buses at these BUS_COUNT values.
bool engine_set_buses(AudioEngine *engine, const double *values);

// On `frame`, stops the voices, echoes and reverb, and drops the cues given so far that still wait.
void engine_panic(AudioEngine *engine, int64_t frame);

// Fades, ducks or chokes on `frame`. engine_play does so for a cue's own ducks. Returns false if
// there is no room for it.
bool engine_change(AudioEngine *engine, ChannelChange change, int64_t frame);

// Starts the cues whose samples have arrived. Returns whether any is still waiting.
bool engine_poll(AudioEngine *engine, MessageQueue *messages);

// ---- For the thread that renders: no lock, no allocation and no I/O, unless it is offline ----

// Writes the next frames, left and right interleaved. A cue's first frame is heard exactly on its
// frame. The result does not depend on how the frames are divided among calls.
void engine_render(AudioEngine *engine, float *out, size_t frames);

// Whether no cue is waiting or sounding, and the echoes and reverb have died away.
bool engine_is_quiet(const AudioEngine *engine);

// ---- For any thread ----

// The limiter looks so many frames past those that are rendered. A cue must be given by then.
int64_t engine_lead(const AudioEngine *engine);

// How many frames have been rendered.
int64_t engine_position(const AudioEngine *engine);

// A stream's peak after its fader, over the last 50 to 100 ms that were rendered.
double engine_level(const AudioEngine *engine, const char *stream);
