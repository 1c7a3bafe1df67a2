#include "audio/stems/stem_playhead.h"

#include <math.h>

static const double DECAY = 0.99;       // for each frame: a time constant of about 2 ms
static const double MAX_PLACE = 0x1p52; // in frames
enum { FRAMES_EXCUSED = 2400 };         // about 50 ms, for the file to be opened

// The same cubic as for samples, at `t` of the way from the second frame to the third.
static Stereo interpolate(const float *const frames[4], double t) {
  double rest = 1 - t, before = -0.5 * t * rest * rest, after = -0.5 * t * rest * t;
  double weights[4] = {before, rest - 2 * before + after, t + before - 2 * after, after};
  Stereo sum = {0, 0};
  for (int i = 0; i < 4; i++)
    sum += weights[i] * (Stereo){frames[i][0], frames[i][1]};
  return sum;
}

// Returns false if there is no frame at that phase.
static bool read_frame(StemPlayhead *head, const StemPart *part, double length, Stereo *frame) {
  StemBuffer *buffer = part->buffer;
  double phase = stem_line_at(part->line, (double)head->frame), place = phase * length;
  if (phase >= part->end || !(fabs(place) < MAX_PLACE))
    return false;
  const float *frames[4];
  double whole = floor(place);
  if (length > 0 && stem_buffer_get(buffer, (int64_t)whole, frames)) {
    *frame = interpolate(frames, place - whole);
    return true;
  }
  if (++head->missed == FRAMES_EXCUSED && !buffer->is_broken && !buffer->fills_itself)
    buffer->has_starved = true;
  return false;
}

void stem_playhead_read(StemPlayhead *head, const StemPart *part, Block *out, size_t count,
                        const float gains[2]) {
  double length = (double)stem_buffer_length(part->buffer, part->line.slope);
  for (size_t i = 0; i < count; i++, head->frame++) {
    if (part->is_followed) {
      head->gain = 0;
    } else if (read_frame(head, part, length, &head->last)) {
      head->gain = 1 - (1 - head->gain) * DECAY;
    } else {
      head->held += head->gain * head->last;
      head->gain = 0;
    }
    bool is_held = fabs(head->held[0]) + fabs(head->held[1]) > INAUDIBLE;
    head->held = is_held ? head->held * DECAY : (Stereo){0, 0};
    block_set(out, i, (head->gain * head->last + head->held) * (Stereo){gains[0], gains[1]});
  }
}
