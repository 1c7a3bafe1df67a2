-- Written by scripts/generate.
rockspec_format = "3.0"
package = "neap"
version = "0.2.0-1"

-- `git archive --prefix=neap-0.2.0/ -o neap-0.2.0.tar.gz HEAD` makes this. Whoever publishes the
-- rock puts the archive's address here.
source = { url = "file://neap-0.2.0.tar.gz" }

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
