# shellcheck shell=bash
# Debian's development packages for arm64, unpacked in $packages. Their headers suit macOS too.
# shellcheck disable=SC2154 # see target.sh

packages=$ports/arm64/packages
# shellcheck disable=SC2034
archives=$packages/usr/lib/aarch64-linux-gnu

# Debian 12's Lua can crash in `a .. b .. c` (see docs/embedding.md), so it is Debian 13's.
unpack_arm64_packages() {
  unpack_packages arm64 "$packages" liblua5.4-dev/trixie libluajit-5.1-dev libgmp-dev liblo-dev \
    libreadline-dev libncurses-dev libsndfile1-dev portaudio19-dev librtmidi-dev libkissfft-dev \
    libfluidsynth-dev libgmp10 liblo7 libreadline8 libtinfo6
}

# Puts the headers in $prefix, and describes the libraries. READLINE is how to link that one.
use_arm64_headers() {
  unpack_arm64_packages
  cp -Rp "$packages"/usr/include/{,aarch64-linux-gnu/}* "$prefix/include"
  describe gmp 6 -lgmp
  describe liblo 0.31 -llo
  describe lua5.4 5.4 "-llua5.4 -lm" lua5.4
  describe luajit 2.1 "" luajit-2.1
  describe readline 8 "$1"
  describe sndfile 1.2
  describe portaudio-2.0 19
  describe rtmidi 5 "" rtmidi
  describe kissfft-float 131 "" kissfft
  describe fluidsynth 2.3
}
