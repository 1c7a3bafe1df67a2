// neap: TidalCycles' patterns as a C library, for C99 and C++11. Include this header alone.
//
// The library has no global state and needs no setting up. A function that fails says so in a
// neap_error. Every function takes NULL for a handle, and then fails or does nothing, so a run of
// calls can be checked once, at its end.
//
// Each function says which threads may call it. "The player's" or "the query's" is whichever thread
// is using that object: any one will do, but only one at a time. "Real time: yes" means that it
// takes no lock, allocates nothing and does no I/O, so that a sound device's callback may call it.
#pragma once

#include "neap/arg.h"
#include "neap/base.h"
#include "neap/pattern.h"
#include "neap/player.h"
#include "neap/query.h"
#include "neap/value.h"
