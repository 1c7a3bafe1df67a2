// The files of lua/, which the build compiles in.
#pragma once

#include <stddef.h>

// How the chunk name of each starts.
#define EMBEDDED_SOURCE "@[neap]/"

typedef struct Script {
  const char *name; // for `require`
  const char *chunk_name;
  const unsigned char *text;
  size_t size;
} Script;

// Ends in a row of zeroes.
extern const Script embedded_scripts[];
