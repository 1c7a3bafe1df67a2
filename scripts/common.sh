# shellcheck shell=bash
# What the scripts share. None of it reads standard input or writes to standard output.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
cores=$(getconf _NPROCESSORS_ONLN)
# JACK 2 is named because apt would otherwise choose JACK 1, beside which SuperCollider cannot be installed.
# shellcheck disable=SC2034 # the scripts use it
build_packages=(gcc libc6-dev cmake ninja-build pkg-config libgmp-dev liblo-dev liblua5.4-dev
  libreadline-dev libsndfile1-dev libjack-jackd2-dev portaudio19-dev librtmidi-dev libkissfft-dev
  libfluidsynth-dev timgm6mb-soundfont g++ ableton-link-dev)

say() { echo "neap: $*" >&2; }

has() { command -v "$1" >/dev/null; }

# Looks for what a Debian package provides, so that one installed in any other way counts too.
is_installed() {
  case $1 in
    gcc) has "${CC:-cc}" ;;
    libc6-dev) "${CC:-cc}" -E -include stdio.h -x c /dev/null ;;
    ninja-build) has ninja || has make ;;
    libgmp-dev) pkg-config gmp ;;
    liblo-dev) pkg-config liblo ;;
    supercollider-server) has scsynth ;;
    liblua5.4-dev) pkg-config lua5.4 || pkg-config lua-5.4 || pkg-config lua54 ;;
    libluajit-5.1-dev) pkg-config luajit ;;
    libreadline-dev) pkg-config readline ;;
    libsndfile1-dev) pkg-config sndfile ;;
    libjack-jackd2-dev) pkg-config jack ;;
    portaudio19-dev) pkg-config portaudio-2.0 ;;
    librtmidi-dev) pkg-config rtmidi ;;
    libkissfft-dev) pkg-config kissfft-float ;;
    libfluidsynth-dev) pkg-config fluidsynth ;;
    timgm6mb-soundfont) [[ -e /usr/share/sounds/sf2/TimGM6mb.sf2 || -e /usr/share/soundfonts/default.sf2 ]] ;;
    mingw-w64-x86-64-dev) [[ -e /usr/x86_64-w64-mingw32/include/windows.h ]] ;;
    liblo-tools) has oscdump ;;
    lua-busted) has busted ;;
    lua-check) has luacheck ;;
    neovim) has nvim ;;
    lua-socket) lua5.4 -e 'require "socket"' ;;
    xvfb) has xvfb-run ;;
    libgl1-mesa-dri) compgen -G "/usr/lib*/dri/swrast_dri.so" || compgen -G "/usr/lib/*/dri/swrast_dri.so" ;;
    sonic-pi-samples) [[ -d /usr/share/sonic-pi/samples || -d /usr/local/share/sonic-pi/samples ]] ;;
    procps) has ps ;;
    man-db) has man ;;
    g++) has "${CXX:-c++}" ;;
    ableton-link-dev) [[ -e /usr/include/ableton/Link.hpp || -e /usr/local/include/ableton/Link.hpp ]] ;;
    iproute2) has ip ;;
    util-linux) has unshare ;;
    pulseaudio-utils) has parec ;;
    libasound2-plugins) compgen -G "/usr/lib/*/alsa-lib/libasound_module_pcm_pulse.so" ;;
    xz-utils) has xz ;;
    emscripten) has emcc ;;
    nodejs) has node ;;
    chromium) has "${CHROMIUM:-chromium}" || has chromium-browser || has google-chrome ;;
    binutils) has nm ;;
    gcc-aarch64-linux-gnu) has aarch64-linux-gnu-gcc ;;
    libc6-dev-arm64-cross) [[ -e /usr/aarch64-linux-gnu/include/stdio.h ]] ;;
    g??-mingw-w64-x86-64-posix) has "x86_64-w64-mingw32-${1%%-*}-posix" ;;
    qemu-user) has qemu-aarch64 ;;
    wine64) [[ -e /usr/lib/wine/wine64 ]] || has wine64 ;;
    bsdutils) has script ;;
    libghc-tidal-dev) ghc-pkg latest tidal ;;
    libclang-rt-dev) compgen -G "$(clang -print-resource-dir)/lib/*/libclang_rt.fuzzer*" ;;
    *) has "$1" ;;
  esac >/dev/null 2>&1
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 "$@"
}

# Runs a command, and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    echo "$output" >&2
    return 1
  }
}

# Installs those of the Debian packages that are missing, and never removes one. Where it cannot, the
# script carries on: some are optional, and whatever needs one of the others will say so.
need() {
  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if has apt-get && { ((EUID == 0)) || has sudo; }; then
    say "installing ${missing[*]}"
    quietly apt_get update || true # one unreachable source need not stop the rest
    quietly apt_get install -y --no-remove --no-install-recommends "${missing[@]}" && return
  fi
  say "please install these (Debian's names): ${missing[*]}"
}

# On macOS, installs the formulae that are missing. Homebrew keeps some out of pkg-config's sight.
need_from_homebrew() {
  local formula
  has brew || { say "please install Homebrew, or else: $*" && return; }
  for formula in "$@"; do
    if [[ ! -d $(brew --prefix)/opt/$formula ]]; then
      say "installing $formula"
      quietly brew install "$formula" || say "could not install $formula"
    fi
    PKG_CONFIG_PATH=${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$(brew --prefix)/opt/$formula/lib/pkgconfig
  done
  export PKG_CONFIG_PATH
}

# configure FOLDER [CMake options]. The folder remembers options, so the scripts can share one.
configure() {
  local folder=$1
  shift
  if [[ ! -e $folder/CMakeCache.txt ]]; then
    say "building in $folder"
    if has ninja; then set -- -G Ninja "$@"; fi
  fi
  quietly cmake -S "$root" -B "$folder" "$@"
}

# build FOLDER [targets]
build() {
  local folder=$1
  shift
  quietly cmake --build "$folder" --parallel "$cores" --target "${@:-all}"
}
