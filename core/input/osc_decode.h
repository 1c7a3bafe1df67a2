// What an OSC packet does to a player. It needs no socket, and is for any one thread.
#pragma once

#include "player/player.h"

enum { MOST_COMPLAINTS = 16 };

typedef struct Remote {
  Player *player;
  Work work;
  uint32_t complaints[MOST_COMPLAINTS]; // a hash of what each was about, so that none is repeated
  size_t complaint_count;
} Remote;

void remote_init(Remote *remote, Player *player);
void remote_free(Remote *remote);

// Takes any bytes. The messages of a bundle act at once, whatever its time tag.
void remote_handle(Remote *remote, const void *packet, size_t size);
