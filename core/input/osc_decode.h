// What an OSC packet does to a player. It needs no socket, and is for any one thread.
#pragma once

#include "player/player.h"

enum { MAX_COMPLAINTS = 16 };

typedef struct OscDecoder {
  Player *player;
  struct Udp *udp; // through which a command that asks is answered; may be NULL
  Work work;
  uint32_t complaints[MAX_COMPLAINTS]; // a hash of what each was about, so that none is repeated
  size_t complaint_count;
} OscDecoder;

void osc_decoder_init(OscDecoder *decoder, Player *player);
void osc_decoder_free(OscDecoder *decoder);

// Takes any bytes. The messages of a bundle act at once, whatever its time tag.
void osc_decoder_handle(OscDecoder *decoder, const void *packet, size_t size);
