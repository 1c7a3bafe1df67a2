// Control buses: numbers that events set, and that the controls of sounding voices follow.
#pragma once

#include "audio/effects/chain.h"

// As many as SuperDirt has. Higher numbers wrap.
enum { BUS_COUNT = 128, MAX_BUS_LINKS = 32 };

typedef struct BusMove {
  bool is_given;
  int bus;
  double value;
} BusMove;

// What item `index` of the controls asks of a bus, if anything.
BusMove bus_move_at(const Controls *controls, size_t index);

// Whether a key such as "^cutoff" is the mark of a control that can follow a bus.
bool buses_heed(const Key *mark);

typedef struct BusLink {
  uint8_t bus, effect, control;
} BusLink;

// The buses that one voice follows. All zeroes is none.
typedef struct BusLinks {
  const double *values; // BUS_COUNT of them, which only the thread that renders may touch
  bool has_pan, has_amp;
  uint8_t pan_bus, amp_bus;
  size_t count;
  BusLink items[MAX_BUS_LINKS];
} BusLinks;

// Fails if there are too many.
void bus_links_read(Work *w, BusLinks *links, const Controls *controls);

static inline bool bus_links_exist(const BusLinks *links) {
  return links->count > 0 || links->has_pan || links->has_amp;
}

// Gives a voice that is starting the buses' values, and turns on the effects that they will move.
void bus_links_start(const BusLinks *links, EffectSettings *settings);

// Takes each control a `share` of the way to its bus. Returns a bit for each effect that changed.
uint64_t bus_links_follow(const BusLinks *links, EffectSettings *settings, double share);
