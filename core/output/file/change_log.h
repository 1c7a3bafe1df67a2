// The fades and ducks of a recording so far, for a stem whose stream has yet to play.
#pragma once

#include "audio/engine.h"

typedef struct LoggedChange {
  ChannelChange change;
  int64_t frame;
} LoggedChange;

// All zeroes but `rate` is an empty one.
typedef struct ChangeLog {
  double rate;
  LoggedChange *items;
  size_t count, capacity;
} ChangeLog;

// No voice can start before the frame `settled` any more, so what has no effect after it may be
// dropped. Returns false when memory has run out.
bool change_log_add(ChangeLog *log, LoggedChange entry, int64_t settled);

// Gives an engine the changes to that stream and to the whole mix.
void change_log_replay(const ChangeLog *log, StreamId stream, AudioEngine *engine);

void change_log_free(ChangeLog *log);
