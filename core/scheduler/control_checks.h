// Tells the user, once, of whatever an onset asks for that its output will not do.
//
// All of it is under the state lock, and none of it allocates unless it has something to say.
#pragma once

#include "controls/keys.h"
#include "scheduler/output.h"

enum { MAX_NOTED = 1024 };

// All zeroes has said nothing.
typedef struct ControlChecks {
  bool is_checked[MAX_OUTPUTS][KEY_COUNT]; // each slot's built-in controls
  uint64_t noted[MAX_NOTED];               // a set of hashes of all else; 0 is an empty place
  size_t noted_count, failure_count;
} ControlChecks;

// Names each control that the output of the slot at `index` does not heed, or cannot use as given.
void checks_report_ignored(ControlChecks *checks, size_t index, const Output *output,
                           const Controls *controls, MessageQueue *messages);

// For an onset that has no `s`, and that no output can do anything with.
void checks_report_no_sound(ControlChecks *checks, const Cue *cue, MessageQueue *messages);

// For an onset that an output has refused. Reasons that differ only in their numbers count as one.
void checks_report_failure(ControlChecks *checks, const Output *output, const char *stream,
                           const char *reason, MessageQueue *messages);

// The controls, with 0 for any level that looks like decibels, which would be very loud.
const Controls *checks_limit_levels(ControlChecks *checks, Work *w, const Controls *controls,
                                    MessageQueue *messages);

// Each says its piece once: that the output cannot choke, that `duck` names a stream which is not
// there, and that a duck's depth or release is out of range.
void checks_report_no_choke(ControlChecks *checks, const Output *output, MessageQueue *messages);
void checks_report_duck_target(ControlChecks *checks, const char *name, MessageQueue *messages);
void checks_report_duck_ranges(ControlChecks *checks, const Controls *controls,
                               MessageQueue *messages);

void checks_report_stem_counter(ControlChecks *checks, MessageQueue *messages);
