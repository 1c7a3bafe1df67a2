rockspec_format = "3.0"
package = "neap"
version = "scm-1"

-- For `luarocks make` in a checkout, which fetches nothing.
source = { url = "git+file://." }

description = {
  summary = "A pattern environment for music",
  detailed = "Patterns in the manner of TidalCycles: a C engine, played from Lua.",
  license = "GPL-3.0-or-later",
  maintainer = "The neap maintainers",
  labels = { "audio", "music", "love" },
}

supported_platforms = { "unix" }
dependencies = { "lua >= 5.1, < 5.5, ~= 5.2, ~= 5.3" }

-- CMake looks for GMP and liblo, and for the optional libraries.
build = {
  type = "cmake",
  variables = {
    NEAP_ROCK_DIR = "$(LIBDIR)",
    NEAP_ROCK_LUA_INCLUDE_DIR = "$(LUA_INCDIR)",
  },
  copy_directories = { "docs", "examples", "types" },
}
