// Cues to a MIDI file. Messages wait here until no earlier one can come, and until the tempo is
// known for those that `nudge` or `sustain` places in seconds.
#include <errno.h>
#include <math.h>
#include <stdlib.h>

#include "output/file/midi_tick.h"
#include "output/file/recording.h"

enum { MIN_BATCH = 4096 };

static const double MAX_NOTE = 1e6; // in seconds or cycles
// So that a time halfway between two ticks rounds the same way however it was worked out.
static const double TICK_BIAS = 1e-4;

// Some seconds after a cycle.
typedef struct Moment {
  double cycle, seconds;
} Moment;

typedef struct Waiting {
  TrackMessage own; // with the bytes of its sysex
  Moment onset, moment;
  int64_t serial, tick;
} Waiting;

typedef struct TempoChange {
  double cycle, seconds, cps;
} TempoChange;

typedef struct MidiRecording {
  Recording recording;
  AtomicFile atomic_file;
  MidiTrack *tracks[1 + MAX_RECORDED_STREAMS]; // the tempos come first
  size_t track_count;
  Waiting *waiting;
  size_t waiting_count, waiting_room, next_batch;
  int64_t serial;
  TrackMessage *together; // those of the tick that is being written
  size_t together_room;
  TrackKeys keys;
  TempoChange *tempos; // the map between cycles and seconds, as far as the player has got
  size_t tempo_count, tempo_room;
  char path[];
} MidiRecording;

static void check(MidiRecording *midi, int error) {
  if (error)
    recording_fail(&midi->recording, "cannot write %s: %s", midi->path, strerror(error));
}

// Returns the array, which has room for one more unless the recording has failed.
static void *with_room(MidiRecording *midi, void *items, size_t count, size_t *room, size_t size) {
  if (count < *room)
    return items;
  void *grown = realloc(items, (2 * count + 1) * size);
  check(midi, grown ? 0 : ENOMEM);
  *room = grown ? 2 * count + 1 : *room;
  return grown ? grown : items;
}

// ---- Time ----

static int64_t tick_of_cycle(double cycle) {
  return llround(fmax(0, cycle) * TICKS_A_CYCLE + TICK_BIAS);
}

// The last change at or before a time, by binary search.
static const TempoChange *tempo_at(const MidiRecording *midi, double time, bool is_in_seconds) {
  size_t low = 0, high = midi->tempo_count;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    const TempoChange *tempo = &midi->tempos[middle];
    *((is_in_seconds ? tempo->seconds : tempo->cycle) <= time ? &low : &high) = middle;
  }
  return &midi->tempos[low];
}

static int64_t tick_of(const MidiRecording *midi, Moment moment) {
  if (moment.seconds == 0 || midi->tempo_count == 0)
    return tick_of_cycle(moment.cycle);
  const TempoChange *tempo = tempo_at(midi, moment.cycle, false);
  double seconds = tempo->seconds + (moment.cycle - tempo->cycle) / tempo->cps + moment.seconds;
  tempo = tempo_at(midi, seconds, true);
  return tick_of_cycle(tempo->cycle + (seconds - tempo->seconds) * tempo->cps);
}

static void add_tempo(MidiRecording *midi, TempoChange tempo) {
  if (midi->tempo_count > 0 && midi->tempos[midi->tempo_count - 1].cps == tempo.cps)
    return;
  midi->tempos = with_room(midi, midi->tempos, midi->tempo_count, &midi->tempo_room, sizeof tempo);
  if (recording_has_failed(&midi->recording))
    return;
  midi->tempos[midi->tempo_count++] = tempo;
  if (!track_put_tempo(midi->tracks[0], tick_of_cycle(tempo.cycle), tempo.cps))
    midi->recording.remark = "a MIDI file cannot be slower than 3.6 beats a minute";
}

static void midi_pass(Output *output, const Clock *clock, Span span) {
  recording_pass(output, clock, span);
  for (const Tempo *tempo = clock->tempos; tempo < clock->tempos + clock->count; tempo++)
    if (frac_le(span.start, tempo->cycle) && frac_lt(tempo->cycle, span.stop))
      add_tempo((MidiRecording *)output,
                (TempoChange){frac_to_double(tempo->cycle), tempo->seconds, tempo->cps});
}

// ---- Taking cues ----

static MidiTrack *add_track(MidiRecording *midi, const char *name) {
  if (midi->track_count == COUNT_OF(midi->tracks)) {
    recording_fail(&midi->recording, "cannot write %s: the piece has more than %d streams",
                   midi->path, MAX_RECORDED_STREAMS);
    return NULL;
  }
  MidiTrack *track = track_new(name);
  if (track)
    midi->tracks[midi->track_count++] = track;
  else
    check(midi, errno);
  return track;
}

static MidiTrack *track_for(MidiRecording *midi, const char *stream) {
  for (size_t i = 1; i < midi->track_count; i++)
    if (strcmp(track_name(midi->tracks[i]), stream) == 0)
      return midi->tracks[i];
  return add_track(midi, stream);
}

static void keep(MidiRecording *midi, Waiting waiting) {
  midi->waiting =
      with_room(midi, midi->waiting, midi->waiting_count, &midi->waiting_room, sizeof waiting);
  waiting.serial = midi->serial++;
  if (recording_has_failed(&midi->recording))
    free((void *)waiting.own.sysex.bytes);
  else
    midi->waiting[midi->waiting_count++] = waiting;
}

static void keep_sysex(MidiRecording *midi, MidiTrack *track, Sysex sysex, Moment onset) {
  uint8_t *bytes = malloc(sysex.size);
  check(midi, bytes ? 0 : ENOMEM);
  if (!bytes)
    return;
  sysex.bytes = memcpy(bytes, sysex.bytes, sysex.size);
  keep(midi, (Waiting){{track, RANK_SETUP, .sysex = sysex}, onset, onset});
}

static void midi_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  MidiRecording *midi = (MidiRecording *)output;
  MidiCue read = midi_read_cue(w, cue);
  Moment onset = {frac_to_double(cue->whole.start),
                  recording_nudge(&midi->recording, w, cue, messages)};
  MidiTrack *track = track_for(midi, cue->stream);
  if (read.sysex.size > 0)
    keep_sysex(midi, track, read.sysex, onset);
  for (const MidiMessage *at = read.settings; at < read.settings + read.setting_count; at++)
    keep(midi, (Waiting){{track, midi_rank_of(*at), *at}, onset, onset});
  if (read.ends_note)
    keep(midi, (Waiting){{track, RANK_OFF, read.off, .ends_note = true}, onset, onset});
  if (!read.has_note)
    return;
  double cycles = read.wholes * (frac_to_double(cue->whole.stop) - onset.cycle);
  Moment end = {onset.cycle + fmin(cycles, MAX_NOTE), onset.seconds + fmin(read.seconds, MAX_NOTE)};
  keep(midi, (Waiting){{track, RANK_ON, read.on}, onset, onset});
  keep(midi, (Waiting){{track, RANK_OFF, read.off}, onset, end});
}

// ---- Writing ----

static int compare_numbers(int64_t a, int64_t b) {
  return (a > b) - (a < b);
}

static int compare_waiting(const void *first, const void *second) {
  const Waiting *a = first, *b = second;
  if (a->tick != b->tick)
    return compare_numbers(a->tick, b->tick);
  return a->own.rank != b->own.rank ? compare_numbers(a->own.rank, b->own.rank)
                                    : compare_numbers(a->serial, b->serial);
}

static void sort_waiting(MidiRecording *midi) {
  for (size_t i = 0; i < midi->waiting_count; i++) {
    Waiting *waiting = &midi->waiting[i];
    waiting->tick = tick_of(midi, waiting->moment);
    bool ends_own_note = waiting->own.rank == RANK_OFF && !waiting->own.ends_note;
    if (ends_own_note && waiting->tick <= tick_of(midi, waiting->onset))
      waiting->tick = tick_of(midi, waiting->onset) + 1;
  }
  qsort(midi->waiting, midi->waiting_count, sizeof(Waiting), compare_waiting);
}

static void free_bytes(const Waiting *first, const Waiting *end) {
  for (; first < end; first++)
    free((void *)first->own.sysex.bytes);
}

// Writes the messages of the first one's tick, and returns the next.
static const Waiting *write_tick(MidiRecording *midi, const Waiting *first, const Waiting *end) {
  size_t count = 0;
  for (; first + count < end && first[count].tick == first->tick; count++) {
    midi->together =
        with_room(midi, midi->together, count, &midi->together_room, sizeof(TrackMessage));
    if (recording_has_failed(&midi->recording))
      return end;
    midi->together[count] = first[count].own;
  }
  midi_tick_write(&midi->keys, first->tick, midi->together, count);
  return first + count;
}

static void write_before(MidiRecording *midi, int64_t tick) {
  sort_waiting(midi);
  const Waiting *next = midi->waiting, *end = next + midi->waiting_count;
  while (next < end && next->tick < tick)
    next = write_tick(midi, next, end);
  free_bytes(midi->waiting, next);
  midi->waiting_count = (size_t)(end - next);
  memmove(midi->waiting, next, midi->waiting_count * sizeof(Waiting));
  for (size_t i = 0; i < midi->track_count; i++)
    check(midi, track_error(midi->tracks[i]));
}

// Each batch sorts all that waits, so there is one only when that has doubled.
static bool midi_write(Recording *recording) {
  MidiRecording *midi = (MidiRecording *)recording;
  recording->written = recording->seconds;
  if (midi->waiting_count > (recording->is_over ? 0 : midi->next_batch)) {
    int64_t settled = tick_of(midi, (Moment){recording->cycles, -RECORDING_LAG});
    write_before(midi, recording->is_over ? INT64_MAX : settled);
    midi->next_batch = 2 * midi->waiting_count + MIN_BATCH;
  }
  return false;
}

static int compare_tracks(const void *first, const void *second) {
  return track_compare(*(MidiTrack *const *)first, *(MidiTrack *const *)second);
}

static void midi_commit(Recording *recording) {
  MidiRecording *midi = (MidiRecording *)recording;
  qsort((void *)&midi->tracks[1], midi->track_count - 1, sizeof(MidiTrack *), compare_tracks);
  tracks_write(&midi->atomic_file, midi->tracks, midi->track_count,
               tick_of_cycle(recording->cycles));
  check(midi, atomic_file_commit(&midi->atomic_file));
}

static void midi_free(Recording *recording) {
  MidiRecording *midi = (MidiRecording *)recording;
  atomic_file_discard(&midi->atomic_file);
  for (size_t i = 0; i < midi->track_count; i++)
    track_free(midi->tracks[i]);
  if (midi->waiting)
    free_bytes(midi->waiting, midi->waiting + midi->waiting_count);
  free(midi->waiting);
  free(midi->together);
  free(midi->tempos);
  free(midi);
}

const OutputKind midi_file_output = {
    .name = "midi_file",
    .summary = "writes a Standard MIDI File",
    .open = recording_open,
    .heeds = midi_heeds,
    .advise = midi_advise,
    .title = "MIDI",
};

Recording *midi_recording_new(const char *path) {
  size_t size = strlen(path) + 1;
  MidiRecording *midi = calloc(1, sizeof *midi + size);
  if (!midi)
    return NULL;
  memcpy(midi->path, path, size);
  Output output = {midi->path,        "writing MIDI",    .prefers_velocity = true,
                   .play = midi_play, .pass = midi_pass, .close = recording_close};
  midi->recording = (Recording){output, midi_write, midi_commit, midi_free, &midi_file_output};
  check(midi, atomic_file_open(&midi->atomic_file, path));
  add_track(midi, NULL);
  return &midi->recording;
}
