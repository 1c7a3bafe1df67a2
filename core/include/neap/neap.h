// neap: TidalCycles' patterns as a C library, for C99 and C++11. Include this header alone.
//
// The library has no global state and needs no setting up. A function that fails says so in a
// neap_error. Every function takes NULL for a handle, and then fails or does nothing, so a run of
// calls can be checked once, at its end.
#pragma once

#include "neap/arg.h"
#include "neap/base.h"
#include "neap/pattern.h"
#include "neap/player.h"
#include "neap/query.h"
#include "neap/value.h"
