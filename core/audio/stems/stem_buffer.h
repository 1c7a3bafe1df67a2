// The frames of a recording around the place where a stem is playing: a ring that one thread fills
// and one plays from, with no lock between them.
//
// Frames are counted on through the recording's repeats: frame `length` is its frame 0 again. A
// *phase* is such a place in units of the length, which is not known until the file is open.
#pragma once

#include <stdatomic.h>

#include "audio/sample_library.h"

enum {
  STEM_RING_FRAMES = 1 << 16,
  STEM_KEPT_FRAMES = 1 << 13, // behind `wanted`, for a voice that is fading out
};

typedef struct StemBuffer {
  SampleLibrary *banks;
  struct Sound *sound;
  double first_phase;
  bool fills_itself; // the thread that plays also reads the file
  atomic_int users;  // the voices, queued or sounding

  // The filler writes these. The ring holds the frames from `first` up to `filled`, but for those
  // more than STEM_KEPT_FRAMES before `wanted`, which may be overwritten at any time.
  _Atomic int64_t length; // 0 until it is open
  _Atomic int64_t first, filled;
  atomic_bool is_broken;
  float *ring;
  SoundReader *reader;

  // The player writes these.
  _Atomic int64_t wanted; // only grows
  atomic_bool has_starved;
  bool is_cut; // its voice was ended early, so it is silent until its next onset
} StemBuffer;

// ---- For the filler ----

// How many frames it has ahead of the player: INT64_MIN if it is yet to be opened, and INT64_MAX if
// there is nothing to do.
int64_t stem_buffer_lead(const StemBuffer *buffer);

// Opens the file if need be, and reads a few thousand frames. What is wrong is warned of.
void stem_buffer_fill(StemBuffer *buffer);
void stem_buffer_close(StemBuffer *buffer);

// ---- For the player: no lock, allocation or I/O unless it fills itself ----

// The recording's length. That is 0 if it is not known, or if the phase grows so much on each frame
// that reading it would hold up the other sounds.
int64_t stem_buffer_length(StemBuffer *buffer, double slope);

// Gets the four frames from `frame - 1` on. Returns false if they are not there.
bool stem_buffer_get(StemBuffer *buffer, int64_t frame, const float *frames[4]);
