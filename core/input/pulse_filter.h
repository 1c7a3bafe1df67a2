// Finds the steady line behind the pulses of a clock that has jitter, loses some, and changes its
// tempo. It knows nothing of MIDI or of players, and reads no clock.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_PULSES = 768, MAX_STRAY_PULSES = 8 };

typedef struct Pulse {
  int64_t number; // counts the lost ones too
  double seconds;
} Pulse;

// Where the pulses would lie without jitter, around the last one that was used.
typedef struct PulseLine {
  Pulse pulse;
  double period;       // in seconds; 0 until it is known
  double period_error; // the standard error of that
} PulseLine;

// All zeroes is one that has seen nothing.
typedef struct PulseFilter {
  PulseLine line;
  Pulse last; // as it came

  Pulse history[MAX_PULSES]; // a ring, which holds the latest `count` of the `total`
  size_t count, total;
  Pulse strays[MAX_STRAY_PULSES]; // the latest, which lie off the line and are not yet explained
  size_t stray_count;
  double variance; // of the jitter
  size_t variance_count;
  double stalled_until; // pulses before then may all be late
} PulseFilter;

// A longer gap between pulses, in seconds, is a clock that went and came back.
#define MAX_PULSE_GAP 0.5

// A pulse that `may_jump`, as the first after a start, begins a new line at once if it is off the
// old one.
void pulse_filter_add(PulseFilter *filter, double seconds, bool may_jump);

// What carries the pulses has stalled. A delay of about a period looks just like a lost pulse, so
// for a moment none is taken to be lost.
void pulse_filter_note_stall(PulseFilter *filter, double seconds);

// Whether `line` is of the pulses that are coming now, and not of those before a gap or a jump.
bool pulse_filter_has_line(const PulseFilter *filter);

// When the line has that pulse.
static inline double pulse_line_seconds(const PulseLine *line, double number) {
  return line->pulse.seconds + (number - (double)line->pulse.number) * line->period;
}
