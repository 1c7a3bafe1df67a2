#include "output/file/midi_score.h"

#include <errno.h>
#include <stdlib.h>

#include "platform/platform.h"

static bool succeeds(MidiScore *score, bool is_done) {
  if (!is_done && !score->error)
    score->error = errno ? errno : EIO;
  return !score->error;
}

void midi_score_free(MidiScore *score) {
  for (MidiStream *next; score->streams; score->streams = next) {
    next = score->streams->next;
    free(score->streams);
  }
  free(score->mix);
  midi_parts_free(score->parts);
  if (score->spool)
    fclose(score->spool);
}

static MidiStream *stream_new(MidiScore *score, const char *name) {
  size_t size = strlen(name) + 1;
  MidiStream *stream = calloc(1, sizeof *stream + size);
  succeeds(score, stream != NULL);
  if (stream) {
    stream->fader.end = 1;
    memcpy(stream->name, name, size);
  }
  return stream;
}

MidiStream *midi_score_stream(MidiScore *score, const char *name) {
  MidiStream **link = name ? &score->streams : &score->mix;
  while (name && *link && strcmp((*link)->name, name) != 0)
    link = &(*link)->next;
  if (!*link)
    *link = stream_new(score, name ? name : "");
  return *link;
}

static size_t sysex_size(const PartMessage *message) {
  return message->part ? message->own.sysex.size : 0;
}

// A message is spooled as it lies in memory, and then the bytes of its sysex.
void midi_score_add(MidiScore *score, const PartMessage *message) {
  if (!score->spool)
    score->spool = file_open_temporary();
  if (!succeeds(score, score->spool != NULL))
    return;
  succeeds(score, fwrite(message, sizeof *message, 1, score->spool) == 1);
  if (sysex_size(message) > 0)
    succeeds(score, fwrite(message->own.sysex.bytes, sysex_size(message), 1, score->spool) == 1);
  score->together = message->tick == score->last_tick ? score->together + 1 : 1;
  score->last_tick = message->tick;
  if (score->together > score->most_together)
    score->most_together = score->together;
}

// Returns false at the end, or on failure. The caller frees the bytes of a sysex.
static bool read_message(MidiScore *score, PartMessage *message) {
  if (fread(message, sizeof *message, 1, score->spool) != 1) {
    succeeds(score, !ferror(score->spool));
    return false;
  }
  size_t size = sysex_size(message);
  if (size == 0)
    return true;
  uint8_t *bytes = malloc(size);
  bool is_read = bytes && fread(bytes, size, 1, score->spool) == 1;
  succeeds(score, is_read);
  if (is_read)
    message->own.sysex.bytes = bytes;
  else
    free(bytes);
  return is_read;
}

static void replay(MidiScore *score, PartMessage *together, TrackMessage *room) {
  PartMessage next;
  for (bool has_next = read_message(score, &next); has_next;) {
    size_t count = 0;
    do {
      together[count++] = next;
      has_next = read_message(score, &next);
    } while (has_next && next.tick == together->tick);
    midi_mixer_write(&score->mixer, together->tick, together, count, room);
    for (size_t i = 0; i < count; i++)
      if (sysex_size(&together[i]) > 0)
        free((void *)together[i].own.sysex.bytes);
  }
}

void midi_score_write(MidiScore *score, int64_t end) {
  if (!score->spool || !midi_score_stream(score, NULL) ||
      !succeeds(score, fflush(score->spool) == 0 && fseek(score->spool, 0, SEEK_SET) == 0))
    return;
  score->has_shared_channels = !midi_parts_place(score->parts);
  midi_mixer_start(&score->mixer, score->mix, score->parts);
  PartMessage *together = calloc(score->most_together, sizeof *together);
  TrackMessage *room = calloc(score->most_together + MIXER_MESSAGES, sizeof *room);
  succeeds(score, together && room);
  if (together && room) {
    replay(score, together, room);
    if (end > score->last_tick)
      midi_mixer_write(&score->mixer, end, NULL, 0, room);
  }
  free(together);
  free(room);
}
