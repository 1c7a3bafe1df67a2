#include "output/file/smf_writer.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>

#include "platform/platform.h"

enum {
  META = 0xFF,
  TEXT = 0x01,
  NAME = 0x03,
  END = 0x2F,
  TEMPO = 0x51,
  METRE = 0x58,
  ESCAPE = 0xF7
};
enum { MAX_QUANTITY = 0x0FFFFFFF, MAX_MICROSECONDS = 0xFFFFFF, COPY_SIZE = 16384 };

struct MidiTrack {
  FILE *spool;
  int error;
  int64_t size, tick;
  char name[];
};

static void note_failure(MidiTrack *track, bool has_failed) {
  if (has_failed && !track->error)
    track->error = errno ? errno : EIO;
}

static void put_bytes(MidiTrack *track, const void *bytes, size_t size) {
  note_failure(track, fwrite(bytes, 1, size, track->spool) != size);
  track->size += (int64_t)size;
  if (track->size > UINT32_MAX && !track->error)
    track->error = EFBIG;
}

// Seven bits to a byte, with the top bit set in all but the last.
static void put_quantity(MidiTrack *track, int64_t number) {
  for (int shift = 21; shift > 0; shift -= 7)
    if (number >> shift)
      put_bytes(track, &(uint8_t){(uint8_t)(0x80 | number >> shift)}, 1);
  put_bytes(track, &(uint8_t){(uint8_t)(number & 0x7F)}, 1);
}

// A wait too long for one quantity is made of several, with empty texts between.
static void wait_until(MidiTrack *track, int64_t tick) {
  int64_t wait = tick > track->tick ? tick - track->tick : 0;
  track->tick += wait;
  for (; wait > MAX_QUANTITY; wait -= MAX_QUANTITY) {
    put_quantity(track, MAX_QUANTITY);
    put_bytes(track, (uint8_t[]){META, TEXT, 0}, 3);
  }
  put_quantity(track, wait);
}

static void put_meta(MidiTrack *track, int64_t tick, uint8_t kind, const void *data, size_t size) {
  wait_until(track, tick);
  put_bytes(track, (uint8_t[]){META, kind}, 2);
  put_quantity(track, (int64_t)size);
  put_bytes(track, data, size);
}

static void big_endian(uint8_t *bytes, int size, int64_t number) {
  for (int i = 0; i < size; i++)
    bytes[i] = (uint8_t)(number >> (8 * (size - 1 - i)));
}

MidiTrack *track_new(const char *name) {
  size_t length = name ? strlen(name) : 0;
  MidiTrack *track = calloc(1, sizeof *track + length + 1);
  if (track)
    track->spool = file_open_temporary();
  if (!track || !track->spool) {
    free(track);
    return NULL;
  }
  if (name)
    put_meta(track, 0, NAME, memcpy(track->name, name, length + 1), length);
  return track;
}

void track_put_metre(MidiTrack *track, int beats) {
  put_meta(track, 0, METRE, (uint8_t[]){(uint8_t)beats, 2, 24, 8}, 4);
}

void track_free(MidiTrack *track) {
  fclose(track->spool);
  free(track);
}

const char *track_name(const MidiTrack *track) {
  return track->name;
}

int track_error(const MidiTrack *track) {
  return track->error;
}

// A system message has no form of its own in a file, and so is escaped.
void track_put(MidiTrack *track, int64_t tick, MidiMessage message) {
  wait_until(track, tick);
  if (message.bytes[0] > SYSEX)
    put_bytes(track, (uint8_t[]){ESCAPE, message.size}, 2);
  put_bytes(track, message.bytes, message.size);
}

void track_put_sysex(MidiTrack *track, int64_t tick, Sysex sysex) {
  wait_until(track, tick);
  put_bytes(track, sysex.bytes, 1);
  put_quantity(track, (int64_t)sysex.size - 1);
  put_bytes(track, sysex.bytes + 1, sysex.size - 1);
}

static double number_of(const MidiTrack *track) {
  const char *name = track->name;
  return name[strspn(name, "0123456789")] == '\0' ? strtod(name, NULL) : INFINITY;
}

int track_compare(const MidiTrack *a, const MidiTrack *b) {
  if (a == b)
    return 0;
  double x = number_of(a), y = number_of(b);
  return x == y ? strcmp(a->name, b->name) : (x > y) - (x < y);
}

bool track_put_tempo(MidiTrack *track, int64_t tick, double beats_a_second) {
  double microseconds = round(1e6 / beats_a_second);
  uint8_t bytes[3];
  big_endian(bytes, 3, (int64_t)fmin(microseconds, MAX_MICROSECONDS));
  put_meta(track, tick, TEMPO, bytes, sizeof bytes);
  return microseconds <= MAX_MICROSECONDS;
}

static void write_number(AtomicFile *atomic_file, int size, int64_t number) {
  uint8_t bytes[4];
  big_endian(bytes, size, number);
  atomic_file_write(atomic_file, bytes, (size_t)size);
}

static void write_track(AtomicFile *atomic_file, MidiTrack *track, int64_t end) {
  put_meta(track, end, END, "", 0);
  atomic_file_write(atomic_file, "MTrk", 4);
  write_number(atomic_file, 4, track->size);
  note_failure(track, fflush(track->spool) != 0 || fseek(track->spool, 0, SEEK_SET) != 0);
  char bytes[COPY_SIZE];
  while (!track->error && !feof(track->spool)) {
    atomic_file_write(atomic_file, bytes, fread(bytes, 1, sizeof bytes, track->spool));
    note_failure(track, ferror(track->spool));
  }
  if (!atomic_file->error)
    atomic_file->error = track->error;
}

void tracks_write(AtomicFile *atomic_file, MidiTrack *const *tracks, size_t count, int64_t end) {
  enum { HEADER_SIZE = 6, SIMULTANEOUS_TRACKS = 1 };
  atomic_file_write(atomic_file, "MThd", 4);
  write_number(atomic_file, 4, HEADER_SIZE);
  write_number(atomic_file, 2, SIMULTANEOUS_TRACKS);
  write_number(atomic_file, 2, (int64_t)count);
  write_number(atomic_file, 2, TICKS_A_BEAT);
  for (size_t i = 0; i < count; i++)
    write_track(atomic_file, tracks[i], end);
}
