// OSC for other programs than SuperDirt. All of a player's targets are one output.
#pragma once

#include "scheduler/output.h"

typedef enum TargetForm {
  TARGET_NAMED,   // key, value, key, value, as for SuperDirt
  TARGET_LISTED,  // the values of some keys
  TARGET_SOURCES, // a message for each place in the notation that the onset comes from
} TargetForm;

typedef struct TargetOptions {
  const char *host, *port, *path;
  TargetForm form;
  const Controls *listed; // in order, each with its default or VALUE_NONE
  bool is_bundled;        // sent ahead with a time tag, and not when due
  double latency;         // seconds later than the sound; may be a little below 0
} TargetOptions;

Output *targets_open(Work *w);

// These are for the host's thread. A target is known by its host, port and path, so setting one
// again replaces it.
void targets_set(Output *output, Work *w, const TargetOptions *options);
bool targets_remove(Output *output, const TargetOptions *options);
