// What players.c and sounds.c share.
#pragma once

#include "audio/banks.h"
#include "binding.h"
#include "live/player.h"

// The userdata behind a player.
typedef struct Deck {
  Player *player;   // NULL once closed
  Output *queue;    // the player's, if it has one
  Banks *banks;     // NULL until they are needed
  bool is_querying; // so whoever calls is a pattern's callback
} Deck;

// The first argument, which must not have been closed.
Deck *check_open(lua_State *L);

// Makes them if need be. They outlive the player's outputs.
Banks *deck_banks(Work *w, Deck *deck);

int add_samples(lua_State *L);
int check_samples(lua_State *L);
int sound_names(lua_State *L);
