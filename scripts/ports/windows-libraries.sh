# shellcheck shell=bash
# How each library is built for Windows. Every DLL needs only those that Windows itself has.
# shellcheck disable=SC2154 # see target.sh
# shellcheck source=scripts/ports/libraries.sh
source "$root/scripts/ports/libraries.sh"

cc=$host-gcc-posix

build_gmp() {
  apply_patches
  # Debian leaves out the manual, which `configure` still looks for.
  mkdir -p doc && echo 'all install:' >doc/Makefile.in
  touch aclocal.m4 configure config.in && find . -name Makefile.in -exec touch {} +
  configure_static CC_FOR_BUILD=cc CC="$cc"
  make -j "$cores" SUBDIRS="mpn mpz mpq mpf printf scanf rand" install
}

# Debian's patches only adapt Lua to its own folders and tools.
build_lua5.4() {
  make -C src -j "$cores" CC="$cc" AR="$host-ar rc" RANLIB="$host-ranlib" LUA_T=lua.exe lua.exe
  mkdir -p "$prefix/include/lua5.4"
  cp src/{lua,luaconf,lualib,lauxlib}.h "$prefix/include/lua5.4"
  cp src/liblua.a "$prefix/lib/liblua5.4.a"
  cp src/lua.exe "$prefix/bin"
  describe lua5.4 5.4 "-llua5.4 -lm" lua5.4
}

# A game brings its own lua51.dll. This one is to link against, and for the checks.
build_luajit() {
  make -C src -j "$cores" HOST_CC=cc CROSS="$host-" CC=gcc-posix CCOPT=-O1 TARGET_SYS=Windows \
    TARGET_SHLDFLAGS="-static-libgcc -Wl,--out-implib,$prefix/lib/liblua51.dll.a"
  mkdir -p "$prefix/include/luajit"
  cp src/{lua,luaconf,lualib,lauxlib,luajit}.h "$prefix/include/luajit"
  cp src/{luajit.exe,lua51.dll} "$prefix/bin"
  describe luajit 2.1 -llua51 luajit
}

build_kissfft() {
  apply_patches
  $cc -O2 -shared -static -DKISS_FFT_SHARED -DKISS_FFT_BUILD kiss_fft.c \
    -o "$prefix/bin/libkissfft-float.dll"
  cp kiss_fft.h "$prefix/include"
  describe kissfft-float 131
}

build_rtmidi() {
  "$host-g++-posix" -O2 -shared -static -D__WINDOWS_MM__ -DRTMIDI_EXPORT RtMidi.cpp rtmidi_c.cpp \
    -lwinmm -o "$prefix/bin/librtmidi-6.dll"
  cp rtmidi_c.h "$prefix/include"
  describe rtmidi 5.0.0
}

# With MME and WASAPI. Its WASAPI code takes MinGW for one that lacks the headers.
build_portaudio19() {
  sed -i -e 's/^#if defined(_MSC_VER) && (_MSC_VER >= 1400)/#if 1/' -e 's/<Avrt.h>/<avrt.h>/' \
    -e 's/<Audioclient.h>/<audioclient.h>/' \
    -e 's/<functiondiscoverykeys.h>/<functiondiscoverykeys_devpkey.h>/' src/hostapi/wasapi/*.c
  $cc -O2 -shared -static -DPA_USE_WMME=1 -DPA_USE_WASAPI=1 -DPA_LITTLE_ENDIAN -DUNICODE -D_UNICODE \
    -Iinclude -Isrc/common -Isrc/os/win src/common/*.c src/hostapi/{wmme,wasapi}/*.c \
    src/os/win/pa_win_{coinitialize,hostapis,util,waveformat}.c -lwinmm -lole32 -luuid \
    -o "$prefix/bin/libportaudio-2.dll"
  cp include/*.h "$prefix/include"
  describe portaudio-2.0 19
}

# ---- libsndfile, with its codecs linked in ----

build_libogg() {
  apply_patches
  install_with_cmake -DINSTALL_DOCS=OFF
}

build_libvorbis() {
  apply_patches
  install_with_cmake
}

build_flac() {
  apply_patches
  install_with_cmake -DBUILD_{CXXLIBS,PROGRAMS,EXAMPLES,DOCS}=OFF -DINSTALL_MANPAGES=OFF \
    -DWITH_{FORTIFY_SOURCE,STACK_PROTECTOR,ASM}=OFF
}

build_opus() {
  configure_static CC="$cc" CFLAGS="-O2 -D_FORTIFY_SOURCE=0" \
    --disable-{doc,extra-programs,intrinsics,stack-protector,maintainer-mode}
  make -j "$cores" install
}

build_lame() {
  configure_static CC="$cc" --disable-{frontend,decoder,gtktest}
  make -j "$cores" -C libmp3lame install
  make -C include install
}

build_mpg123() {
  apply_patches
  cd ports/cmake || return
  install_with_cmake -DBUILD_{LIBOUT123,PROGRAMS}=OFF
}

build_libsndfile() {
  apply_patches
  install_with_cmake -DBUILD_SHARED_LIBS=ON -DBUILD_{PROGRAMS,EXAMPLES}=OFF -DENABLE_CPACK=OFF \
    -DENABLE_COMPATIBLE_LIBSNDFILE_NAME=ON -DCMAKE_REQUIRE_FIND_PACKAGE_{Vorbis,FLAC,Opus,mp3lame,Mpg123}=ON \
    -DCMAKE_SHARED_LINKER_FLAGS=-static -DCMAKE_C_FLAGS=-DFLAC__NO_DLL -DCMAKE_C_STANDARD_LIBRARIES=-lshlwapi
  describe sndfile 1.2
}
