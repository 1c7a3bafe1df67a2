// An output that keeps its cues until the host comes for them.
#pragma once

#include "scheduler/output.h"

typedef struct QueuedCue {
  struct QueuedCue *next;
  Cue cue;
} QueuedCue;

// These take no lock, so they are for a stepped player, which has no thread.
const QueuedCue *queue_oldest(const Output *output); // or NULL
void queue_clear(Output *output);
