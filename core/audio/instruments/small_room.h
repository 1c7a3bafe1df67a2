// A reverb small enough for each voice to have one: four delay lines that feed each other.
#pragma once

#include "audio/instruments/parts.h"

enum { ROOM_FRAMES = 1024 };

typedef struct SmallRoom {
  Four lines[ROOM_FRAMES];
  Four gains, dulled;
  unsigned lengths[4], at;
} SmallRoom;

// It must be all zeroes before. `size` is from 0 to 1, and `ring` the frames to fall by 60 dB.
static inline void small_room_tune(SmallRoom *room, double size, double ring) {
  static const double SHARES[] = {0.997, 0.816, 0.707, 0.632};
  for (int i = 0; i < 4; i++) {
    room->lengths[i] = (unsigned)fmax(size * SHARES[i] * ROOM_FRAMES, 3 + 2 * i) | 1;
    room->gains[i] = (float)decayed(room->lengths[i], ring);
  }
}

// Returns the echoes alone. Each pass dulls them, and mixes them by a Hadamard matrix.
static inline float small_room_step(SmallRoom *room, float in) {
  Four heard;
  for (int i = 0; i < 4; i++)
    heard[i] = room->lines[(room->at - room->lengths[i]) % ROOM_FRAMES][i];
  Four x = room->dulled = 0.5F * (room->dulled + heard * room->gains);
  float a = x[0] + x[1], b = x[0] - x[1], c = x[2] + x[3], d = x[2] - x[3];
  room->lines[room->at++ % ROOM_FRAMES] =
      0.5F * (Four){a + c, b - d, c - a, b + d} + (in + (float)DENORMAL_GUARD);
  return 0.5F * (b + d);
}
