// What the commands know of streams' names.
#pragma once

// The orbit of the stream that `d1` to `d12` play on, or NO_ORBIT for any other.
int stream_orbit(const char *name);
