// An output that makes files, for a stepped player.
//
// The player only hands over cues. The writing is done in small pieces that the host asks for, so
// that it can show progress and be interrupted. No existing file changes before `commit`.
#pragma once

#include "audio/sample_library.h"
#include "output/file/audio_encoder.h"
#include "output/output_kind.h"

// Writing stays this many seconds behind the player, which is how early `nudge` can make a cue.
enum { RECORDING_LAG = 10 };

// When each stream has a track or a file of its own.
enum { MAX_RECORDED_STREAMS = 200 };

// The part of the piece that goes in the files. All zeroes is the whole of it.
typedef struct Excerpt {
  double from;         // in cycles
  double from_seconds; // the same moment; until the player gets there, as far as it has got
  double from_cps;     // the tempo there
  double stop_seconds; // where the last cycle ends; only a deferred recording is told
} Excerpt;

// Of the sound in the files.
typedef struct SoundSummary {
  double seconds, peak;
} SoundSummary;

typedef struct Recording Recording;

struct Recording {
  Output output; // closing it does nothing, since the files are finished after the player

  // Writes a little of what is settled. Returns false when there is no more for now.
  bool (*write)(Recording *recording);
  // Puts the files in place, once `is_over` is set and `write` has returned false.
  void (*commit)(Recording *recording);
  // Removes whatever has not been put in place.
  void (*free)(Recording *recording);

  const OutputKind *kind;
  SampleLibrary *banks;  // for the player to share; NULL unless it makes sound
  bool is_over;          // set by the host: no more cues will come
  double cycles;         // how far the player has got
  double seconds;        // likewise
  double written;        // how many of those seconds have been dealt with
  const char *remark;    // something to tell the user at the end, or NULL
  MessageQueue *notices; // if not NULL, what `write` has to say, for the host to take
  bool has_been_late;
  Excerpt excerpt;      // the host sets `from` before anything plays
  SoundSummary summary; // complete after `commit`
  // May be NULL. If it is deferred, this gets each onset once more, after all have been played.
  void (*play_again)(Output *output, Work *w, const Cue *cue, MessageQueue *messages);
  char problem[WORK_ERROR_SIZE]; // the first failure, after which only `free` may be called
};

void recording_fail(Recording *recording, const char *format, ...) PRINTF_LIKE(2);

static inline bool recording_has_failed(const Recording *recording) {
  return recording->problem[0] != '\0';
}

// For the kinds of recording: their row's `open`, and their Output's `pass` and `close`.
Output *recording_open(Work *w, const OutputRequest *request);
void recording_pass(Output *output, const Clock *clock, Span span);
void recording_close(Output *output);

// Whether an onset was written for a cycle before the excerpt, wherever it has been moved to.
bool recording_is_before_excerpt(const Recording *recording, const Cue *cue);

// A cue's `nudge`, no earlier than the lag allows. Fails on one that is absurdly late.
double recording_nudge(Recording *recording, Work *w, const Cue *cue, MessageQueue *messages);

// ---- The kinds. Each is NULL when memory has run out, and may have failed already ----

// A Standard MIDI File, with a track for the tempo and one for each stream.
Recording *midi_recording_new(const char *path, int beats);

typedef struct SoundOptions {
  Encoding encoding;
  int rate;
  bool has_stems; // each stream gets a file, named after `path`, which is not itself written
  bool is_loop;   // the excerpt, with its tails folded in; the recording must then be deferred
} SoundOptions;

// The built-in sound, until it has died away. `path` must have an ending.
Recording *audio_recording_new(const char *path, SoundOptions options);

// Takes over a recording of sound, which may be NULL, and gives it its cues only once `is_over`.
Recording *deferred_recording_new(Recording *inner);
