// The names of the banks in well-known packs of samples, for when one is missing.
#pragma once

// Says which pack has a bank of that name, and which command installs it. NULL if none has.
const char *known_pack_advice(const char *name);
