// What midi_port_test.c shares with its stand-in for RtMidi, which exports it as `fake`.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct Fake {
  const char *names[2];
  atomic_int count; // of the names that are listed, or -1 for a failure
  atomic_int opened;
  atomic_bool refuses, has_freed_open_input;
  bool is_windows, passes_clock;
  void (*receive)(double delay, const unsigned char *bytes, size_t size, void *data);
  void *data; // for that
} Fake;
