// Playing a stem. Its place in the recording is a function of the mix's frame, and not a sum of
// steps, so it cannot drift.
#pragma once

#include "audio/block.h"
#include "audio/stems/stem_buffer.h"

// The phase (stem_buffer.h) at each frame of the mix.
typedef struct StemLine {
  double frame, phase; // one point on it
  double slope;
} StemLine;

static inline double stem_line_at(StemLine line, double frame) {
  return line.phase + (frame - line.frame) * line.slope;
}

// A part of a stem (scheduler/stem_part.h), for the thread that renders.
typedef struct StemPart {
  StemBuffer *buffer; // NULL for a voice that is no stem
  uint64_t controls;  // a hash; a voice plays on only through parts that have the same
  StemLine line;
  double end;          // the phase from which it is silent
  int64_t from, until; // frames of the mix
  bool is_onset, fades_in;
  bool is_followed; // by another recording, so that its last frame need not die away
} StemPart;

// Where frames are missing, the last one dies away, and those after the gap rise as fast.
typedef struct StemPlayhead {
  int64_t frame;     // of the mix: the next to be read
  double gain;       // of the recording
  Stereo last, held; // its last frame, and what is left of the one before a gap
  int64_t missed;    // how many frames were not there in time
} StemPlayhead;

void stem_playhead_read(StemPlayhead *head, const StemPart *part, Block *out, size_t count,
                        const float gains[2]);
