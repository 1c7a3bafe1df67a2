# shellcheck shell=bash
# scripts/check-ports' checks of Linux on arm64, under qemu.
# shellcheck disable=SC2154 # that script sets the variables

runtime=$ports/arm64/runtime

# on_arm64 NAME PROGRAM writes a command that runs it. The specs start programs by their paths.
on_arm64() {
  printf '#!/bin/sh\nexec qemu-aarch64 -L "%s" "%s" "$@"\n' "$runtime" "$2" >"$work/$1"
  chmod +x "$work/$1"
}

# arm64_specs SPEC...
arm64_specs() {
  local modules=$runtime/usr/lib/aarch64-linux-gnu/lua/5.4
  NEAP_PROGRAM=$work/arm64-neap NEAP_BUILD=$bundle LUA_CPATH="$modules/?.so" \
    "$work/arm64-lua" "$(command -v busted)" --ignore-lua --output=plainTerminal "$@"
}

# The cross-compiler's folder has the C library and nothing else.
arm64_program_stands_alone() {
  qemu-aarch64 -L /usr/aarch64-linux-gnu "$bundle/neap" --version
}

arm64_module_pulls() {
  LUA_CPATH="$bundle/game/?.so" "$work/arm64-luajit" spec/ports/pull.lua
}

check_arm64() {
  local archive
  archive=$(scripts/package arm64)
  tar -xf "$archive" -C "$work"
  bundle=$work/$(basename "$archive" .tar.gz)
  need qemu-user
  unpack_packages --with-dependencies arm64 "$runtime" lua5.4 luajit lua-{filesystem,system,term,socket} \
    libsndfile1 libkissfft-float131 libfluidsynth3 libunistring2
  on_arm64 arm64-neap "$bundle/neap"
  on_arm64 arm64-lua "$runtime/usr/bin/lua5.4"
  on_arm64 arm64-luajit "$runtime/usr/bin/luajit"

  check "the program stands alone" arm64_program_stands_alone
  check "pulled sound in LuaJIT" arm64_module_pulls
  check "a render" renders_like_linux "$work/arm64-neap"
  check "the recorded cases" arm64_specs spec/conformance/conformance_spec.lua
  $full || return 0
  need lua-socket
  # Not those of devices and of OSC, which run in real time.
  check "the sound specs" arm64_specs \
    spec/output/{built_in_buses,built_in_names,dirt_effects,general_midi,heeding,limiter,mixing}_spec.lua \
    spec/output/{sample_folders,shaping,sound_files,spectral,superdirt_drums,superdirt_synths}_spec.lua
}
