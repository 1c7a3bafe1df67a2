// Cues to a MIDI file. Messages wait here until no earlier one can come, and until the tempo is
// known for those that `nudge` or `sustain` places in seconds. Then they go to the score.
#include <errno.h>
#include <math.h>
#include <stdlib.h>

#include "output/file/midi_part_cue.h"
#include "output/file/midi_score.h"
#include "output/file/recording.h"

enum { MIN_BATCH = 4096, REMARKS_SIZE = 1024, MAX_SHOWN_NAME = 40 };

static const double MAX_NOTE = 1e6;   // in seconds or cycles
static const double MAX_CYCLE = 1e12; // far past any render, though a fade may aim there
// So that a time halfway between two ticks rounds the same way however it was worked out.
static const double TICK_BIAS = 1e-4;

// Some seconds after a cycle.
typedef struct Moment {
  double cycle, seconds;
} Moment;

typedef struct Waiting {
  PartMessage message; // with the bytes of its sysex
  Moment onset, moment;
  int64_t serial;
} Waiting;

typedef struct TempoChange {
  double cycle, seconds, cps;
} TempoChange;

typedef struct MidiRecording {
  Recording recording;
  int beats; // in a cycle
  AtomicFile atomic_file;
  MidiTrack *tracks[1 + MAX_RECORDED_STREAMS]; // the tempos come first
  size_t track_count;
  Waiting *waiting;
  size_t waiting_count, waiting_room, next_batch;
  int64_t serial;
  MidiScore score;
  char unknown_sound[MAX_SHOWN_NAME + 1]; // the first that General MIDI has nothing for
  bool has_more_unknown, is_too_slow;
  char remarks[REMARKS_SIZE];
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

static int64_t tick_of_cycle(const MidiRecording *midi, double cycle) {
  cycle -= midi->recording.excerpt.from;
  return llround(fmax(0, fmin(cycle, MAX_CYCLE)) * (TICKS_A_BEAT * midi->beats) + TICK_BIAS);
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
    return tick_of_cycle(midi, moment.cycle);
  const TempoChange *tempo = tempo_at(midi, moment.cycle, false);
  double seconds = tempo->seconds + (moment.cycle - tempo->cycle) / tempo->cps + moment.seconds;
  tempo = tempo_at(midi, seconds, true);
  return tick_of_cycle(midi, tempo->cycle + (seconds - tempo->seconds) * tempo->cps);
}

static void put_tempo(MidiRecording *midi, double cycle, double cps) {
  if (!track_put_tempo(midi->tracks[0], tick_of_cycle(midi, cycle), cps * midi->beats))
    midi->is_too_slow = true;
}

static void add_tempo(MidiRecording *midi, TempoChange tempo) {
  if (midi->tempo_count > 0 && midi->tempos[midi->tempo_count - 1].cps == tempo.cps)
    return;
  midi->tempos = with_room(midi, midi->tempos, midi->tempo_count, &midi->tempo_room, sizeof tempo);
  if (recording_has_failed(&midi->recording))
    return;
  midi->tempos[midi->tempo_count++] = tempo;
  if (tempo.cycle > midi->recording.excerpt.from)
    put_tempo(midi, tempo.cycle, tempo.cps);
}

static void midi_pass(Output *output, const Clock *clock, Span span) {
  recording_pass(output, clock, span);
  const Excerpt *excerpt = &((Recording *)output)->excerpt;
  if (frac_to_double(span.start) <= excerpt->from && excerpt->from < frac_to_double(span.stop))
    put_tempo((MidiRecording *)output, excerpt->from, excerpt->from_cps);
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

// NULL if the recording has failed.
static MidiPart *part_for(MidiRecording *midi, const char *name, MidiPart wanted) {
  wanted.stream = midi_score_stream(&midi->score, name);
  if (wanted.stream && !wanted.stream->track)
    wanted.stream->track = add_track(midi, name);
  MidiPart *part =
      wanted.stream && wanted.stream->track ? midi_part_for(&midi->score.parts, wanted) : NULL;
  check(midi, part ? 0 : ENOMEM);
  return part;
}

static void free_bytes(const Waiting *first, const Waiting *end) {
  for (; first < end; first++)
    if (first->message.part)
      free((void *)first->message.own.sysex.bytes);
}

static void keep(MidiRecording *midi, Waiting waiting) {
  midi->waiting =
      with_room(midi, midi->waiting, midi->waiting_count, &midi->waiting_room, sizeof waiting);
  waiting.serial = midi->serial++;
  if (recording_has_failed(&midi->recording))
    free_bytes(&waiting, &waiting + 1);
  else
    midi->waiting[midi->waiting_count++] = waiting;
}

static Waiting waiting_for(MidiPart *part, MidiRank rank, MidiMessage message, Moment onset) {
  return (Waiting){{.part = part, .own = {part->stream->track, rank, message}}, onset, onset};
}

static void keep_sysex(MidiRecording *midi, MidiPart *part, Sysex sysex, Moment onset) {
  uint8_t *bytes = malloc(sysex.size);
  check(midi, bytes ? 0 : ENOMEM);
  if (!bytes)
    return;
  Waiting waiting = waiting_for(part, RANK_SETUP, (MidiMessage){0}, onset);
  waiting.message.own.sysex = (Sysex){memcpy(bytes, sysex.bytes, sysex.size), sysex.size};
  keep(midi, waiting);
}

static void keep_settings(MidiRecording *midi, MidiPart *part, const MidiCue *read, Moment onset) {
  if (read->sysex.size > 0)
    keep_sysex(midi, part, read->sysex, onset);
  for (const MidiMessage *at = read->settings; at < read->settings + read->setting_count; at++) {
    part->has_settings |= at->bytes[0] < SYSEX;
    keep(midi, waiting_for(part, midi_rank_of(*at), *at, onset));
  }
  if (read->ends_note) {
    Waiting off = waiting_for(part, RANK_OFF, read->off, onset);
    part->has_settings = off.message.own.ends_note = true;
    keep(midi, off);
  }
}

static void keep_note(MidiRecording *midi, MidiPart *part, const PartCue *read, Moment onset,
                      double length) {
  Waiting on = waiting_for(part, RANK_ON, read->midi.on, onset);
  Waiting off = waiting_for(part, RANK_OFF, read->midi.off, onset);
  on.message.pan = read->pan;
  off.moment.cycle += fmin(read->midi.wholes * length, MAX_NOTE);
  off.moment.seconds += fmin(read->midi.seconds, MAX_NOTE);
  midi_part_add_note(part, onset.cycle, off.moment.cycle, read->midi.on.bytes[1], read->pan);
  keep(midi, on);
  keep(midi, off);
}

static void note_unknown_sound(MidiRecording *midi, const char *name) {
  if (!midi->unknown_sound[0])
    snprintf(midi->unknown_sound, sizeof midi->unknown_sound, "%s", name);
  midi->has_more_unknown |= strncmp(midi->unknown_sound, name, MAX_SHOWN_NAME) != 0;
}

// Of the notes before the excerpt, those that are held into it are struck at its start. A drum
// would be heard as a new stroke.
static bool is_note_left_out(const MidiRecording *midi, const Cue *cue, const PartCue *read) {
  double start = frac_to_double(cue->whole.start), length = frac_to_double(cue->whole.stop) - start;
  double end = start + read->midi.wholes * length + read->midi.seconds * cue->cps;
  return recording_is_before_excerpt(&midi->recording, cue) &&
         (read->part.instrument == GM_DRUMS || tick_of_cycle(midi, end) == 0);
}

static void midi_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  MidiRecording *midi = (MidiRecording *)output;
  PartCue read = midi_read_part_cue(w, cue);
  Moment onset = {frac_to_double(cue->whole.start),
                  recording_nudge(&midi->recording, w, cue, messages)};
  if (read.midi.has_note && is_note_left_out(midi, cue, &read)) {
    read.midi.has_note = false;
    if (read.midi.setting_count == 0 && read.midi.sysex.size == 0)
      return;
  }
  MidiPart *part = part_for(midi, cue->stream, read.part);
  if (!part)
    return;
  part->has_programs |= read.has_program;
  if (read.unknown_sound)
    note_unknown_sound(midi, read.unknown_sound);
  keep_settings(midi, part, &read.midi, onset);
  if (read.midi.has_note)
    keep_note(midi, part, &read, onset, frac_to_double(cue->whole.stop) - onset.cycle);
}

static bool midi_fade(Output *output, const Cue *moment, double start, double end) {
  MidiRecording *midi = (MidiRecording *)output;
  MidiStream *stream = midi_score_stream(&midi->score, moment->stream);
  check(midi, midi->score.error);
  if (!stream)
    return true;
  Moment from = {frac_to_double(moment->whole.start)};
  double missed = midi->recording.excerpt.from - from.cycle;
  if (missed > 0) // the file joins the fade on its way
    start += (end - start) * fmin(1, missed / (frac_to_double(moment->whole.stop) - from.cycle));
  FaderLine line = {tick_of_cycle(midi, from.cycle),
                    tick_of_cycle(midi, frac_to_double(moment->whole.stop)), start, end};
  stream->is_faded |= start != 1 || end != 1;
  keep(midi, (Waiting){{.stream = stream, .line = line}, from, from});
  return true;
}

// ---- Writing ----

static int compare_numbers(int64_t a, int64_t b) {
  return (a > b) - (a < b);
}

// The faders come first.
static int rank_of(const Waiting *waiting) {
  return waiting->message.part ? (int)waiting->message.own.rank : -1;
}

static int compare_waiting(const void *first, const void *second) {
  const Waiting *a = first, *b = second;
  if (a->message.tick != b->message.tick)
    return compare_numbers(a->message.tick, b->message.tick);
  return rank_of(a) != rank_of(b) ? compare_numbers(rank_of(a), rank_of(b))
                                  : compare_numbers(a->serial, b->serial);
}

static void sort_waiting(MidiRecording *midi) {
  for (size_t i = 0; i < midi->waiting_count; i++) {
    Waiting *waiting = &midi->waiting[i];
    PartMessage *message = &waiting->message;
    message->tick = tick_of(midi, waiting->moment);
    bool ends_own_note = rank_of(waiting) == RANK_OFF && !message->own.ends_note;
    if (ends_own_note && message->tick <= tick_of(midi, waiting->onset))
      message->tick = tick_of(midi, waiting->onset) + 1;
  }
  qsort(midi->waiting, midi->waiting_count, sizeof(Waiting), compare_waiting);
}

static void write_before(MidiRecording *midi, int64_t tick) {
  sort_waiting(midi);
  const Waiting *next = midi->waiting, *end = next + midi->waiting_count;
  for (; next < end && next->message.tick < tick; next++)
    midi_score_add(&midi->score, &next->message);
  free_bytes(midi->waiting, next);
  midi->waiting_count = (size_t)(end - next);
  memmove(midi->waiting, next, midi->waiting_count * sizeof(Waiting));
  check(midi, midi->score.error);
  check(midi, track_error(midi->tracks[0]));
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

static void remark_if(MidiRecording *midi, bool is_so, const char *text) {
  size_t used = strlen(midi->remarks);
  if (!is_so)
    return;
  snprintf(midi->remarks + used, REMARKS_SIZE - used, "%s%s", used ? "\n" : "", text);
  midi->recording.remark = midi->remarks;
}

// A line for each thing that the file could not say.
static void make_remarks(MidiRecording *midi) {
  const MidiScore *score = &midi->score;
  char unknown[REMARKS_SIZE / 4];
  snprintf(unknown, sizeof unknown,
           "General MIDI has nothing like '%s'%s, so a piano plays; `progNum` chooses a program",
           midi->unknown_sound, midi->has_more_unknown ? " and other sounds" : "");
  remark_if(midi, midi->unknown_sound[0] != '\0', unknown);
  remark_if(midi, midi->is_too_slow, "a MIDI file cannot be slower than 3.6 beats a minute");
  remark_if(midi, score->has_shared_channels,
            "the piece has more instruments than MIDI has channels, so some share one");
  remark_if(
      midi, score->mixer.has_lost_pan,
      "MIDI has one 'pan' for a channel, so drums or notes that differ in it stay in the centre");
  remark_if(midi, score->mixer.has_lost_volume,
            "a fader goes above MIDI's greatest volume, and is held there");
}

static void midi_commit(Recording *recording) {
  MidiRecording *midi = (MidiRecording *)recording;
  midi_score_write(&midi->score, tick_of_cycle(midi, recording->cycles));
  check(midi, midi->score.error);
  if (recording_has_failed(recording))
    return;
  make_remarks(midi);
  qsort((void *)&midi->tracks[1], midi->track_count - 1, sizeof(MidiTrack *), compare_tracks);
  tracks_write(&midi->atomic_file, midi->tracks, midi->track_count,
               tick_of_cycle(midi, recording->cycles));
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
  midi_score_free(&midi->score);
  free(midi->tempos);
  free(midi);
}

const OutputKind midi_file_output = {
    .name = "midi_file",
    .summary = "writes a Standard MIDI File",
    .open = recording_open,
    .heeds = midi_file_heeds,
    .advise = midi_advise,
    .title = "MIDI",
};

Recording *midi_recording_new(const char *path, int beats) {
  size_t size = strlen(path) + 1;
  MidiRecording *midi = calloc(1, sizeof *midi + size);
  if (!midi)
    return NULL;
  memcpy(midi->path, path, size);
  Output output = {midi->path,        "writing MIDI",    .fade = midi_fade,
                   .play = midi_play, .pass = midi_pass, .close = recording_close};
  midi->recording = (Recording){output, midi_write, midi_commit, midi_free, &midi_file_output};
  check(midi, atomic_file_open(&midi->atomic_file, path));
  midi->beats = beats;
  if (add_track(midi, NULL))
    track_put_metre(midi->tracks[0], beats);
  return &midi->recording;
}
