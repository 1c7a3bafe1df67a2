// Ableton Link, as C. link_session.cpp is built into a library of its own, which is loaded when
// Link is first enabled: nothing else of neap then needs C++. Times are platform_seconds.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct LinkSession LinkSession;

typedef struct LinkState {
  size_t peers;
  double beat, at, bpm; // a point on the timeline; only its place within the quantum is shared
  bool is_playing;
  double playing_at; // when that began or ended, or will
} LinkState;

// `open` and `close` start and stop a thread. The rest are quick, and for one thread at a time.
typedef struct LinkCalls {
  // It stays off the network until `enable`. NULL on failure.
  LinkSession *(*open)(double (*seconds)(void), double quantum);
  void (*close)(LinkSession *session);
  void (*enable)(LinkSession *session);
  void (*share_start_stop)(LinkSession *session);
  LinkState (*read)(LinkSession *session);
  // Lays the timeline anew. With peers, that would change their tempo, but never their phase.
  void (*set_timeline)(LinkSession *session, double beat, double at, double bpm);
  void (*set_tempo)(LinkSession *session, double bpm, double at);
  void (*set_playing)(LinkSession *session, bool is_playing, double at);
} LinkCalls;

// The library's one symbol, a function that returns its LinkCalls. The number rises with any change
// to this file.
#define LINK_ENTRY neap_link_calls_1

// Loads the library. On failure, returns NULL and sets `reason`.
const LinkCalls *link_calls(const char **reason);
