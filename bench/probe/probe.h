// The instruments that bench/speed.lua finds in `require "probe"`.
#pragma once

#include <lauxlib.h>

extern const luaL_Reg allocation_probes[], lateness_probes[], system_probes[];
