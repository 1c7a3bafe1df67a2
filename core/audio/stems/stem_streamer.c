#include "audio/stems/stem_streamer.h"

#include <math.h>
#include <stdlib.h>

#include "platform/platform.h"

enum { MAX_LIVE_TRACKS = 256 };

// The renderer cannot wake the thread, so that looks for room in the buffers this often.
static const double POLL_SECONDS = 0.02, IDLE_SECONDS = 3600;

// In frames of the mix. Lines as near as the first differ only by rounding. A part as near as the
// second carries on from the one before.
static const double SAME_LINE = 0.01, SAME_PLACE = 1.5;

// One unbroken run through a recording.
typedef struct Track {
  struct Track *next;
  StreamId stream;
  StemPart last; // of its parts so far
  double round;  // the phase at which the recording began for that part
  StemBuffer buffer;
} Track;

struct StemStreamer {
  SampleLibrary *banks;
  bool is_offline;
  const _Atomic int64_t *position;
  Monitor *monitor; // guards the rest, and is never held while a file is used
  Track *tracks;    // only the filler removes one
  atomic_size_t count;
  bool has_thread, is_closing;
};

StemStreamer *stem_streamer_new(SampleLibrary *banks, bool is_offline,
                                const _Atomic int64_t *position) {
  StemStreamer *streamer = malloc(sizeof *streamer);
  Monitor *monitor = streamer ? monitor_new() : NULL;
  if (!monitor) {
    free(streamer);
    return NULL;
  }
  *streamer = (StemStreamer){banks, is_offline, position, monitor};
  return streamer;
}

static void free_tracks(Track *track) {
  for (Track *next; track; track = next) {
    next = track->next;
    stem_buffer_close(&track->buffer);
    free(track);
  }
}

void stem_streamer_free(StemStreamer *streamer) {
  if (!streamer)
    return;
  monitor_dismiss(streamer->monitor, &streamer->is_closing);
  free_tracks(streamer->tracks);
  free(streamer);
}

// ---- Filling ----

// A track that has been cut has no voice, and is kept for as long as its parts come.
void stem_streamer_sweep(StemStreamer *streamer) {
  if (streamer->count == 0)
    return;
  Track *over = NULL;
  monitor_lock(streamer->monitor);
  for (Track **link = &streamer->tracks, *track; (track = *link);) {
    if (track->buffer.users > 0 || track->last.until >= *streamer->position) {
      link = &track->next;
      continue;
    }
    *link = track->next;
    track->next = over;
    over = track;
    streamer->count--;
  }
  monitor_unlock(streamer->monitor);
  free_tracks(over);
}

// With the lock. The buffer that will run out first, or NULL if all are full.
static StemBuffer *emptiest(const StemStreamer *streamer) {
  StemBuffer *found = NULL;
  int64_t least = INT64_MAX;
  for (Track *track = streamer->tracks; track; track = track->next) {
    int64_t lead = stem_buffer_lead(&track->buffer);
    if (lead < least) {
      least = lead;
      found = &track->buffer;
    }
  }
  return found;
}

static void run_filler(void *data) {
  StemStreamer *streamer = data;
  monitor_lock(streamer->monitor);
  while (!streamer->is_closing) {
    StemBuffer *buffer = emptiest(streamer);
    if (!buffer)
      monitor_wait(streamer->monitor, streamer->tracks ? POLL_SECONDS : IDLE_SECONDS);
    monitor_unlock(streamer->monitor);
    if (buffer)
      stem_buffer_fill(buffer);
    stem_streamer_sweep(streamer);
    monitor_lock(streamer->monitor);
  }
  monitor_unlock(streamer->monitor);
}

// ---- Joining parts: with the lock ----

// By how many frames of the mix a part is ahead of the track, if its recording begins at `round`.
static double distance(const Track *track, const StemPart *part, double round) {
  double frame = (double)part->from;
  return (round + stem_line_at(part->line, frame) - stem_line_at(track->last.line, frame)) /
         part->line.slope;
}

static double nearest_round(const Track *track, const StemPart *part) {
  double frame = part->line.frame;
  return round(stem_line_at(track->last.line, frame) - part->line.phase);
}

// A change of tempo lies between two frames, so the lines are compared just there. A track goes on
// into another round only if it has not run out before.
static bool carries_on(const Track *track, const StemPart *part) {
  const StemPart *last = &track->last;
  double reached = stem_line_at(last->line, part->line.frame), round = nearest_round(track, part);
  double margin = SAME_PLACE * fmin(part->line.slope, last->line.slope);
  return llabs(part->from - last->until) <= 1 && part->until > last->until &&
         fabs(round + part->line.phase - reached) <= margin &&
         (round == track->round || reached <= last->end + margin);
}

// Of several, as under `jux`, one with the same controls is preferred.
static Track *find_track(const StemStreamer *streamer, StreamId stream, const struct Sound *sound,
                         const StemPart *part) {
  Track *found = NULL;
  for (Track *track = streamer->tracks; track; track = track->next)
    if (track->stream == stream && track->buffer.sound == sound && carries_on(track, part) &&
        (!found || track->last.controls == part->controls))
      found = track;
  return found;
}

// The track's own line is kept if it will do, so that how a stem is cut into parts changes nothing.
static void join(Track *track, StemPart *part) {
  track->round = nearest_round(track, part);
  part->from = track->last.until;
  if (part->line.slope == track->last.line.slope &&
      fabs(distance(track, part, track->round)) < SAME_LINE)
    part->line = track->last.line;
  else
    part->line.phase += track->round;
  part->end += track->round;
}

static Track *add_track(StemStreamer *streamer, StreamId stream, struct Sound *sound,
                        const StemPart *part) {
  if (!streamer->is_offline && !streamer->has_thread)
    streamer->has_thread = monitor_start(streamer->monitor, run_filler, streamer);
  bool has_room =
      streamer->is_offline || (streamer->has_thread && streamer->count < MAX_LIVE_TRACKS);
  Track *track = has_room ? malloc(sizeof *track) : NULL;
  if (!track)
    return NULL;
  double phase = fmin(stem_line_at(part->line, (double)part->from), part->end);
  *track = (Track){streamer->tracks, stream,
                   .buffer = {streamer->banks, sound, fmin(phase, 1), streamer->is_offline}};
  streamer->tracks = track;
  streamer->count++;
  monitor_wake(streamer->monitor);
  return track;
}

bool stem_streamer_attach(StemStreamer *streamer, StreamId stream, struct Sound *sound,
                          StemPart *part) {
  monitor_lock(streamer->monitor);
  Track *track = find_track(streamer, stream, sound, part);
  if (track)
    join(track, part);
  else
    track = add_track(streamer, stream, sound, part);
  if (track) {
    part->buffer = &track->buffer;
    part->buffer->users++;
    track->last = *part;
  }
  monitor_unlock(streamer->monitor);
  if (track && atomic_exchange(&part->buffer->has_starved, false))
    sample_library_warn_of_stem(streamer->banks, sound, "it is read too slowly");
  return track != NULL;
}
