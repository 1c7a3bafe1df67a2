// Real-time priority for a device's callback, where the system allows it. A thread that has it can
// take a whole core from everything else, so it is watched: it gets none while its device takes
// frames faster than they could be played, and loses it while it cannot keep up.
#pragma once

#include <stdatomic.h>

#include "platform/platform.h"

// All zeroes is that of a stream which has yet to call back.
typedef struct Priority {
  PlatformThread thread; // the callback's; written once, before `played` is
  _Atomic double played; // seconds of sound
  _Atomic double busy;   // seconds of processor time
  double last_review, last_played, last_busy;
} Priority;

// For the callback, which is about to give so many seconds of sound. It takes no lock.
void priority_note(Priority *priority, double seconds);

// For another thread, every so often while the stream is open. The first call only measures.
void priority_review(Priority *priority);
