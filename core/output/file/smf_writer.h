// The bytes of a Standard MIDI File. A track waits in a temporary file until all are complete.
#pragma once

#include "output/midi/messages.h"
#include "platform/atomic_file.h"
#include "scheduler/clock.h"

enum { TICKS_A_BEAT = 960 };

typedef struct MidiTrack MidiTrack;

// `name` is NULL for the track of tempos. Returns NULL, with errno set, on failure.
MidiTrack *track_new(const char *name);
void track_free(MidiTrack *track);
const char *track_name(const MidiTrack *track);

// Ticks must come in order.
void track_put(MidiTrack *track, int64_t tick, MidiMessage message);
void track_put_sysex(MidiTrack *track, int64_t tick, Sysex sysex);

// The order of the streams' tracks in the file, as for qsort: the numbered ones come first.
int track_compare(const MidiTrack *a, const MidiTrack *b);

// So many quarter notes to a bar, with a click on each.
void track_put_metre(MidiTrack *track, int beats);

// Returns false if the tempo is slower than a file can say.
bool track_put_tempo(MidiTrack *track, int64_t tick, double beats_a_second);

// 0, or the errno of the first failure.
int track_error(const MidiTrack *track);

// Writes the whole file, in which no track ends before `end`. A failure is kept in the atomic file.
void tracks_write(AtomicFile *atomic_file, MidiTrack *const *tracks, size_t count, int64_t end);
