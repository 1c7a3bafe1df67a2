# shellcheck shell=bash
# scripts/check-ports' checks of the zip, under Wine.
# shellcheck disable=SC2154 # that script sets the variables

# A Wine of the checks' own, which reaches no display, sound card or sound server of the user's.
start_wine() {
  export WINEPREFIX=$ports/windows/wine WINEDEBUG=-all LC_ALL=C.UTF-8
  export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winealsa.drv,wineoss.drv="
  export PULSE_SERVER=unix:$work/pulse/native
  unset DISPLAY WAYLAND_DISPLAY WINEPATH
  [[ -e $WINEPREFIX/system.reg ]] || quietly wineboot --init
  wineserver --wait
}

neap_exe() { timeout 1200 wine "$bundle/neap.exe" "$@"; }

needs_only_windows() {
  local known='^(advapi32|avrt|bcrypt|kernel32|msvcrt|normaliz|ole32|shell32|shlwapi|user32|winmm|ws2_32)\.dll$'
  local file
  for file in "$bundle"/*.{exe,dll}; do
    x86_64-w64-mingw32-objdump -p "$file" | sed -n "s/.*DLL Name: \(.*\)/\L\1/p" | { grep -vE "$known" || true; } |
      sed "s/^/${file##*/} needs /"
  done | diff - <(echo "neap.dll needs lua51.dll")
}

exports_only_entry_points() {
  local names
  names=$(x86_64-w64-mingw32-objdump -p "$bundle/neap.dll" |
    sed -n '/^\[Ordinal\/Name Pointer\] Table/,/^$/s/^\t\[.*\] //p')
  echo "$names" | xargs
  grep -qx luaopen_neap <<<"$names"
  if grep -v '^luaopen_neap' <<<"$names"; then return 1; fi
}

module_stands_alone() {
  mkdir "$work/game" && cd "$work/game" || return
  cp "$bundle/neap.dll" "$ports"/windows/prefix/bin/{luajit.exe,lua51.dll} "$root/spec/ports/pull.lua" .
  timeout 300 wine luajit.exe pull.lua
}

# Writes each format, and then plays it as a sample, from a folder whose name is not ASCII.
writes_and_loads_formats() {
  local format folder=$WINEPREFIX/drive_c/Müsik peak
  cd "$work" || return
  for format in wav flac ogg opus mp3; do
    rm -rf "$folder" && mkdir -p "$folder/Open Hats/made"
    neap_exe render --cycles 1 -e 'd1(s"bd")' -o "C:\\Müsik\\Open Hats\\made\\0.$format"
    neap_exe render --cycles 1 --samples 'C:\Müsik\Open Hats' -e 'd1(s"made")' -o loaded.wav
    peak=$(sox loaded.wav -n stat 2>&1 | awk '/^Maximum amplitude/ { print $3 }')
    awk "BEGIN { exit !($peak > 0.02) }" || { echo "$format: a peak of $peak" && return 1; }
  done
}

# says TEXT ARGUMENTS...
says() {
  local text=$1
  shift
  cd "$work" || return
  { neap_exe "$@" 2>&1 || true; } | grep -- "$text"
}

# At 3 clicks a second, they are 16,000 frames apart.
plays_on_the_frame() {
  mkdir -p "$work"/{pulse,kit/click} && cd "$work" || return
  printf '\0\100' | sox -t s16 -L -r 48000 -c 1 - kit/click/0.wav
  trap 'jobs -p | xargs -r kill' EXIT
  HOME=$work XDG_RUNTIME_DIR=$work XDG_CONFIG_HOME=$work DBUS_SESSION_BUS_ADDRESS=disabled: \
    DBUS_SYSTEM_BUS_ADDRESS=disabled: pulseaudio -n --daemonize=no --exit-idle-time=-1 \
    --use-pid-file=no --disable-shm=yes --realtime=no --high-priority=no \
    -L "module-native-protocol-unix socket=$work/pulse/native auth-anonymous=1" \
    -L "module-null-sink sink_name=silent rate=48000 norewinds=1" 2>server.log &
  for _ in {1..100}; do [[ -S pulse/native ]] || sleep 0.1; done
  parec -d silent.monitor --latency-msec=200 --format=s16le --rate=48000 --channels=2 >heard &
  for _ in {1..100}; do [[ -s heard ]] || sleep 0.1; done
  # Wine's own buffer, between WASAPI and the server, is too short for a busy machine.
  PULSE_LATENCY_MSEC=200 neap_exe --out audio --audio-latency 0.25 --samples kit --cycles 10 \
    -e 'setcps(1) d1(s"click*3")'
  sleep 1
  lua5.4 "$root/spec/ports/onsets.lua" 30 16000 <heard
}

check_windows() {
  local archive
  archive=$(scripts/package windows)
  mkdir "$work/Mein Ördner"
  cmake -E chdir "$work/Mein Ördner" cmake -E tar xf "$root/$archive"
  bundle="$work/Mein Ördner/$(basename "$archive" .zip)"
  need wine wine64
  start_wine

  check "the zip needs only Windows" needs_only_windows
  check "neap.dll's exports" exports_only_entry_points
  check "pulled sound in luajit.exe" module_stands_alone
  check "a render" renders_like_linux neap_exe
  check "sound files" writes_and_loads_formats
  check "the lack of OSC is reported" says OSC --out none --listen 57399 --cycles 1 -e 'd1(s"bd")'
  check "the lack of FluidSynth is reported" says fluidsynth render --cycles 1 -e 'd1(s"gm_vibraphone")' -o gm.wav
  check "the specs" neap_exe --out none spec/portable/run.lua "$($full && echo full || echo short)"
  if $full; then
    need pulseaudio pulseaudio-utils
    check "playing in real time" plays_on_the_frame
  fi
  wineserver --wait
}
